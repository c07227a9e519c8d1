"""A part's pieces of metal, and where its load cases act on them."""
