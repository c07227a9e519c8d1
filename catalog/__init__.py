"""Data: materials, stock sizes, sections, bought parts, fasteners, keys, fits and rates."""

from .bought import (
    Accessory,
    Anchor,
    BallBearing,
    BoughtItem,
    Coupling,
    EyeBolt,
    Foot,
    LoadCell,
    PillowBlock,
    Retarder,
    RodEnd,
    Shackle,
    Strap,
)
from .fasteners import BOLT_LENGTHS, THREADS, BoltGrade, Thread, bolt_grade, fastener_price, thread
from .fits import limits
from .keys import KeySize, key_for
from .linings import Lining
from .lookup import UnknownItem, find
from .materials import Electrode, Material, StrengthStep, weld_electrode
from .quantities import mm, printed, shown
from .sections import Section, Tube, box_section
from .standards import Standards
from .stock import Catalog, Rates, builtin
