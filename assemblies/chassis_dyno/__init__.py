"""A single-roller chassis dynamometer with a cradled eddy-current retarder. Start at `machine`."""

from .duty import MATERIALS, Duty, DynoSafety
from .machine import ChassisDyno
from .manual import describe

KIND = ChassisDyno("chassis-dyno").kind(
    summary="Roller chassis dynamometer, for anything from a kart to a saloon car",
    example_name="Formula SAE chassis dynamometer",
    duty=Duty,
    materials=MATERIALS,
    safety=DynoSafety,
    describe=describe,
)
