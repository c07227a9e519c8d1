"""A stand that reads the thrust and the torque of an engine as it turns its propeller. Start at `machine`."""

from .duty import MATERIALS, Duty, StandSafety
from .machine import ThrustStand
from .manual import describe

KIND = ThrustStand("thrust-stand").kind(
    summary="Thrust and torque stand for a model or drone engine with its propeller",
    example_name="Model engine thrust and torque stand",
    duty=Duty,
    materials=MATERIALS,
    safety=StandSafety,
    describe=describe,
)
