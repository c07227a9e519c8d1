"""What machines are built from. A component owns its sizes, checks, shape, load cases and placement."""
