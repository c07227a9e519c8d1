"""The search over stock sizes, and the components whose sizes it chooses."""
