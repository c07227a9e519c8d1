"""The families of shape. Each knows its solid, its stock and its shop time."""
