"""The search over stock sizes, and the components whose sizes it chooses."""

from .component import Component, Walks, also, checks, derived, walk
from .omitted import OMITTED
from .stock_sizes import SEATS, between
from .wiring import Input, wiring
