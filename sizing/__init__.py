"""The search over stock sizes, and the components whose sizes it chooses."""

from .component import Component, Walks, also, checks, derived, walk
from .omitted import OMITTED
from .stock_sizes import SEATS, between, round_up
from .wiring import Input, wiring
