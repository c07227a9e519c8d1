"""A teaching bench on which students time a disc clutch and a shoe brake against inertia discs.

Read it in this order: `duty`, `sizes`, `stations`, `rotors`, `clutch`, `fork`, `brake`, `drive`, `shafts`,
`supports`, `guards` and `support_checks` are the calculation; `plan` sizes it; `assembly` puts it together.
"""

from ..core.machine import define_kind
from .assembly import assemble
from .duty import MATERIALS, BenchSafety, Duty
from .manual import describe
from .plan import PLAN

KIND = define_kind(
    name="clutch-brake-bench",
    summary="Teaching bench with a disc clutch, a shoe brake, a belt drive and inertia discs",
    example_name="Clutch and brake teaching bench",
    duty=Duty,
    materials=MATERIALS,
    plan=PLAN,
    assemble=assemble,
    describe=describe,
    safety=BenchSafety,
)
