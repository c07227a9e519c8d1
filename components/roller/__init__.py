"""A welded roller in two pillow blocks."""
