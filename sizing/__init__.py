"""The search over stock sizes, and the components whose sizes it chooses."""

from .component import Component, Walks, also, checks, derived, walk
from .inputs import Input, wiring
from .series import SEATS, between, round_up
from .stock import OMITTED
