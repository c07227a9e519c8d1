"""A bench Prony brake: a disc, and a caliper that swings on the shaft against a load cell. Start at `machine`."""

from .duty import MATERIALS, Duty, PronySafety
from .machine import PronyBrake
from .manual import describe

KIND = PronyBrake("prony-brake").kind(
    summary="Bench disc-brake dynamometer for motors up to 30 kW, applied by a stepper",
    example_name="10 hp Prony brake",
    duty=Duty,
    materials=MATERIALS,
    safety=PronySafety,
    describe=describe,
)
