"""Writes output folders, each whole or not at all."""
