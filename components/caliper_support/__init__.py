"""A plate that carries a brake caliper."""
