"""What each of the stand's load cases means, for the report."""

from ...catalog import shown
from ...components.cases import LOADED, RUNNING
from ...components.frame.frame import PUSHED
from ...components.guard.ring import LEAN, LEANT_ON, SHAKEN
from ...components.isolators import TORN
from .duty import CALIBRATING, ON_THE_STOPS, THRUST_SWING, Duty
from .head_plates import CALIBRATION
from .stop_fork import JOLT


def load_cases(duty: Duty, on_rubber: bool) -> dict[str, str]:
    cases = {
        RUNNING: f"Rated thrust ±{shown(THRUST_SWING, '%')}, {shown(duty.off_axis, 'mm', 2)} off the axis, as "
        "a tractor or a pusher; rated torque either way, with its firing pulses; the weights; and the engine's "
        "shaking. Each swing is that at its worst speed from idle to rated, and all peak together.",
        TORN: "The engine's thrust, torque and weight drive it across its play, and the catch screws alone stop it.",
        SHAKEN: "The guard's weight, and its bouncing at the worst speed.",
        ON_THE_STOPS: f"The peak thrust on one stop rod, or {JOLT:g} times the peak torque on one stop screw.",
        CALIBRATING: f"Weights on the calibration pin, to {CALIBRATION:g} times the rated torque.",
        LEANT_ON: f"The guard's weight, and {LEAN:g} N down on one side of it, or into a panel or the mesh.",
        LOADED: "For the table, its weights alone. For the thrust anchor, the peak thrust either way.",
        PUSHED: "The table under its weights, the thrust, and the shaking at the worst speed for its own modes.",
    }
    return {case: text for case, text in cases.items() if on_rubber or case != TORN}
