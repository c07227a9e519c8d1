"""Checks finished sheets against what they must tell."""
