"""Outlines, named features, and the few kernel operations that build them."""
