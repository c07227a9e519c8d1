"""The strength of a section: its properties, its notches and its fatigue."""
