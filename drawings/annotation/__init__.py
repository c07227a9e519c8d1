"""Dimensions, callouts, symbols and tables, and the words in them."""
