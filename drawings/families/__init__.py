"""The sheets of each family of made part."""
