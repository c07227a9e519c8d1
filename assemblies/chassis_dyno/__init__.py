"""A single-roller chassis dynamometer with a cradled eddy-current retarder.

Read it in this order: `duty`, `rotor`, `stations`, `drive_shaft`, `cradle`, `torque_arm`, `deck`, `frame`,
`supports`, `frame_model`, `frame_checks`, `feet` and `approach` are the calculation;
`plan` sizes it; `assembly` puts it together.
"""

from ...sizing.trial import Trial
from ..core.machine import Manual, define_kind
from . import manual
from .assembly import assemble, spans
from .duty import MATERIALS, Duty, DynoSafety
from .plan import PLAN


def _describe(trial: Trial) -> Manual:
    return Manual(
        manual.load_cases(trial), manual.NOT_CHECKED, manual.topics(trial), manual.assembly_steps(trial), spans(trial)
    )


KIND = define_kind(
    name="chassis-dyno",
    summary="Roller chassis dynamometer, for anything from a kart to a saloon car",
    example_name="Formula SAE chassis dynamometer",
    duty=Duty,
    materials=MATERIALS,
    plan=PLAN,
    assemble=assemble,
    describe=_describe,
    safety=DynoSafety,
)
