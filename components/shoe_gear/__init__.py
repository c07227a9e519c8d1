"""The shoes, lever and rod of a drum brake."""
