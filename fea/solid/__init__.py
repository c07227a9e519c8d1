"""Solid models: meshed with netgen, and solved on ngsolve."""
