"""Beam models of weldments and springs, solved on PyNiteFEA."""
