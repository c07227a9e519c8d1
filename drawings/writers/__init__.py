"""Writes sheets as DXF and PDF, and cut files."""
