"""Part families: dimensions, named features, mass, cost and solids."""

from .cost import rough_cost
from .layout import Layout, Placed
from .part import JOINTS_BARE, PAINTED, Part, made
from .port import Port, grip
from .space import IN_PLACE, ORIGIN, Placement, Vec3, X, Y, Z, at_x, reverse
