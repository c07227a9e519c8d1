"""The families of shape. Each knows its solid, its stock and its shop time."""

from .bar import Bar
from .bent import BentPlate
from .envelope import Envelope, Prism, across_x, hollow_rod, rod
from .inertia import turned_inertia
from .plate import Plate, plate_for
from .turned import TURNING_ALLOWANCE, Step, Turned, bar_for, from_bar, sleeve
from .weldment import Member, Weldment
