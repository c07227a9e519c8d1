"""A teaching bench on which students time a disc clutch and a shoe brake against inertia discs. Start at `machine`."""

from .duty import MATERIALS, BenchSafety, Duty
from .machine import ClutchBrakeBench
from .manual import describe

KIND = ClutchBrakeBench("clutch-brake-bench").kind(
    summary="Teaching bench with a disc clutch, a shoe brake, a belt drive and inertia discs",
    example_name="Clutch and brake teaching bench",
    duty=Duty,
    materials=MATERIALS,
    safety=BenchSafety,
    describe=describe,
)
