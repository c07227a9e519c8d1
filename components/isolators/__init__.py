"""A plate on rubber mounts, for anything that shakes."""

from .plate import CATCH_PARTS, TORN, IsolatedPlate
from .rubber import BATCHES, NOMINAL, RUBBER_DAMPING, MountLoads, Rubber

__all__ = ["BATCHES", "CATCH_PARTS", "NOMINAL", "RUBBER_DAMPING", "TORN", "IsolatedPlate", "MountLoads", "Rubber"]
