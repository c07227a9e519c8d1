"""A hand brake with two long shoes, which bolts to a motor's flange.

Read it in this order: `duty`, `sizes`, `brake` and `mounting` are the calculation; `plan` sizes it; `assembly` puts it
together. The shoes, lever and rod are those of `parts.shoe_gear`.
"""

from ..core.machine import define_kind
from .assembly import assemble
from .duty import MATERIALS, BrakeSafety, Duty
from .manual import describe
from .plan import PLAN

KIND = define_kind(
    name="shoe-brake",
    summary="Hand brake with two long shoes, for the flange of a laboratory motor",
    example_name="Laboratory motor brake",
    duty=Duty,
    materials=MATERIALS,
    plan=PLAN,
    assemble=assemble,
    describe=describe,
    safety=BrakeSafety,
)
