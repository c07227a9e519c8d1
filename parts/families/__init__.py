"""The families of shape. Each knows its solid, its stock and its shop time."""

from .bar import Bar
from .bent import BentPlate
from .envelope import Envelope, Prism, across_x, hollow_rod, keyed_bore, ring, rod
from .inertia import disc_inertia, ring_inertia, turned_inertia
from .plate import Plate, faced_disc, plate_for
from .shape import Shape
from .spring import Spring
from .turned import TURNING_ALLOWANCE, Step, Turned, bar_for, from_bar, sleeve
from .weldment import CutItem, Member, Weldment
