"""What every kind shares: its inputs, its spec, and the design that it gives."""
