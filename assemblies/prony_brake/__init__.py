"""A bench Prony brake: a disc, and a caliper that swings on the shaft against a load cell.

Read it in this order: `duty`, `stations`, `brake`, `actuator`, `cradle`, `rotor`, `post`, `frame` and `calibration`,
with their checks, are the calculation; `plan` sizes it; `assembly` and `brake_assembly` put it together.
"""

from ..core.machine import define_kind
from .assembly import assemble
from .duty import MATERIALS, Duty, PronySafety
from .manual import describe
from .plan import PLAN

KIND = define_kind(
    name="prony-brake",
    summary="Bench disc-brake dynamometer for motors up to 30 kW, applied by a stepper",
    example_name="10 hp Prony brake",
    duty=Duty,
    materials=MATERIALS,
    plan=PLAN,
    assemble=assemble,
    describe=describe,
    safety=PronySafety,
)
