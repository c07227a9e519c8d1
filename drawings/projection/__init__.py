"""From solids to the lines that are in sight."""
