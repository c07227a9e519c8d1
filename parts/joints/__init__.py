"""Bolted, pinned and welded joints, with their checks."""
