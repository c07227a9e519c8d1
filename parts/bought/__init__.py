"""Bought parts as they appear in the assembly and the parts list."""
