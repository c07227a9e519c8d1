"""Machine elements: bolts, welds, keys, pins, bearings, belts, springs, screws and guides."""
