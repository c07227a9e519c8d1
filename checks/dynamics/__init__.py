"""Critical speeds, resonance, and starting and stopping."""
