"""Marks on paper, and the figures and views that they make up."""
