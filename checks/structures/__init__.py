"""Statics of beams, frames, plates, shells and columns, and whether a rig stays put."""
