"""Sheets: their frame and title block, and how views are packed onto them."""
