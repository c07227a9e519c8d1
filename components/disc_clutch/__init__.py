"""A single-plate clutch on a motor's shaft, and the fork by which hung weights close it."""
