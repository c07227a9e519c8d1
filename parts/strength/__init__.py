"""Checks that parts of one form share: shafts, plates and box members."""
