"""A stepped shaft, with what sits on it."""
