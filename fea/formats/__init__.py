"""Decks, load sheets and result files for other programs."""
