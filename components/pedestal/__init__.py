"""Welded pedestals that carry bearings or a motor on a base."""
