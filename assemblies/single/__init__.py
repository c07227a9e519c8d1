"""The kinds that size one component on its own."""
