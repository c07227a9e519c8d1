"""A welded ramp for one wheel."""
