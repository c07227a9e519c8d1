"""A bar takes the coupling's place, so that weights load the cell through the clamped brake."""

from ...components.calibration_bar import CalibrationBar
from ...sizing.bridge import from_trial
from ...sizing.trial import stage
from ..thrust_stand import Trial
from .duty import EASE_TORQUE, RATED
from .frame import base_plate
from .sizes import COUPLING
from .stations import coupling_seat, up

_BEYOND_BASE = 80.0  # for the weights to hang clear


@stage
def reach(trial: Trial) -> float:
    (_, left, _), (_, right, _) = base_plate(trial).bounds
    return up(max(-left, right) + _BEYOND_BASE, 50)


BAR = CalibrationBar(
    "calibration-bar",
    advice=EASE_TORQUE,
    case=RATED,
    material=from_trial(lambda trial: trial.spec.materials["support"]),
    torque=from_trial(lambda trial: trial.spec.duty.torque),
    seat=from_trial(coupling_seat),
    hub_length=from_trial(lambda trial: COUPLING(trial).hub_length),
    reach=from_trial(reach),
)
