"""The parts list, the JSON records and the shop's starter lists."""
