"""A hand brake with two long shoes, which bolts to a motor's flange. Start at `machine`."""

from .duty import MATERIALS, BrakeSafety, Duty
from .machine import ShoeBrake
from .manual import describe

KIND = ShoeBrake("shoe-brake").kind(
    summary="Hand brake with two long shoes, for the flange of a laboratory motor",
    example_name="Laboratory motor brake",
    duty=Duty,
    materials=MATERIALS,
    safety=BrakeSafety,
    describe=describe,
)
