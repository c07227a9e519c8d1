"""A shop's own currency, rates and lists."""
