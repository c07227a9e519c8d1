"""What sizing chooses for the shoe brake, and the shoe gear that it is built round."""

import math

from ...catalog import key_for
from ...components.shoe_gear.sizing import ShoeGearDuty, ShoeGearSizing
from ...parts.families.turned import TURNING_ALLOWANCE
from ...sizing.stock_sizes import between
from ...sizing.trial import Size, Trial, stage
from ..core.lining_input import lining_of
from .duty import EASE_HAND, Duty

OVERHANG = 0.5  # of the drum's face beyond the linings, on each side
END_GAP = 0.5  # from there to the coupling
GRIP = 25.0
_SOFT = 0.2  # MPa: such a lining needs a large drum and very little pull,
_SOFT_LEG = 50.0  # so the lever is given less advantage
_WIDEST = 60.0
_LEVERS = (*range(80, 200, 10), *range(200, 400, 20), *range(400, 601, 50))


def hub_diameter(duty: Duty) -> float:
    shaft = duty.shaft_diameter
    return float(math.ceil(shaft + 2 * key_for(shaft).hub_depth + max(6.0, 0.35 * shaft)))


def _drums(trial: Trial) -> tuple[float, ...]:
    """Nothing at all comes first, where the linings may rub on the shaft."""
    duty: Duty = trial.spec.duty
    turned = [bar - TURNING_ALLOWANCE for bar in trial.spec.catalog.round_bars]
    return (0.0,) * (duty.shaft_surface == "plain") + between(turned, hub_diameter(duty) + 4, math.inf)


def beside_shoes(trial: Trial) -> float:
    """What the plate, a washer and the running clearances take of the axial space."""
    return GEAR.plate(trial) + GEAR.standoff(trial) + OVERHANG + END_GAP


def _widths(trial: Trial) -> tuple[float, ...]:
    """Wide shoes keep the drum small, so they start in proportion to the duty, or as wide as the space allows."""
    duty, lining = trial.spec.duty, lining_of(trial)
    fitting = between(trial.spec.catalog.plates, 8, min(duty.axial_space - beside_shoes(trial), _WIDEST))
    swept = trial.spec.safety.torque * duty.torque / (lining.friction_low * lining.max_pressure)
    shafts = 1.8 if duty.shaft_surface == "plain" else 1.2  # a little more width may spare the drum
    return between(fitting, max(shafts * duty.shaft_diameter, 0.55 * swept ** (1 / 3)), _WIDEST)


DRUM = Size("drum.diameter", "drum, or 0 for none", _drums, (0, 500))
WIDTH = Size("shoe.width", "shoes and linings", _widths, (5, 100))
LEVER = Size("brake-lever.length", "from its pin to the grip", lambda _: tuple(map(float, _LEVERS)), (40, 1200))
SEAT = Size("spring-seat.thickness", "seats of the limiter", lambda _: tuple(map(float, range(2, 21))), (1, 30))


def radius(trial: Trial) -> float:
    """Of what the linings rub on."""
    return (DRUM(trial) or trial.spec.duty.shaft_diameter) / 2


@stage
def _gear_duty(trial: Trial) -> ShoeGearDuty:
    duty: Duty = trial.spec.duty
    return ShoeGearDuty(
        material=trial.spec.materials["brake"],
        pins=trial.spec.materials["pins"],
        lining=lining_of(trial),
        keep_clear=duty.frame.flange_diameter / 2,
        bore=max(duty.frame.spigot_diameter / 2, math.ceil(duty.coupling / 2) + 12),
        covered=True,
        least_short_leg=_SOFT_LEG * (lining_of(trial).max_pressure < _SOFT),
        give=0.25,
        spacer=GRIP,
    )


GEAR = ShoeGearSizing(
    _gear_duty,
    EASE_HAND,
    radius=radius,
    width=WIDTH,
    length=LEVER,
    force=lambda trial: trial.spec.duty.hand_force,
    case="full hand force",
    plate="flange-plate",
)
