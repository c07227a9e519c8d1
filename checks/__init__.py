"""Engineering formulas on plain floats, and the record of a check."""
