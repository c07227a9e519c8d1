"""Solids as STEP, STL, GLB and pixels."""
