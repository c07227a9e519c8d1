"""A part's pieces of metal, and where its load cases act on them."""

from .bodies import WHOLE, Array, Body, Indices, Mask, body_of, members_of, owners, within
from .cases import Hold, ModelCase, Push, Solution, case_of, imbalance, places_in, rigid_modes
from .zones import Cylinder, Place, Rectangle
