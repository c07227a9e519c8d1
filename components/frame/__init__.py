"""A welded table of box section."""
