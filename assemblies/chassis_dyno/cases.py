"""What each load case means, in the words of the report."""

from ...catalog import shown
from ...checks import FIT
from ...checks.duty import vehicles
from ...components.cases import FULL_POWER, PEAK_TORQUE, RUNNING, TOP_SPEED
from ...components.guard.checked import PUSHED, PUSHED_MEANS
from ...components.ramp.ramp import BUMP, DRIVING_ON
from ...components.ramp.wheel_stop import CREEP, OVERRUN
from ...components.retarder.spring_brake import STOPPING
from .drive_line import RETARDER_RIPPLE, TYRE_RIPPLE
from .duty import LIFTING, MISREAD_FACTOR, RESONANCE, Duty
from .frame import LIFT, DynoFrame
from .roller_set import RollerSet


def load_cases(duty: Duty, roller_set: RollerSet, frame: DynoFrame) -> dict[str, str]:
    wheel = duty.driven_on(roller_set.safety).wheel
    kept = min(MISREAD_FACTOR, roller_set.safety.static)
    misread = f" With no axle_weight given, it leaves a factor of {kept:g} should axle_load stand there."
    wheels = vehicles.equivalent_mass(roller_set.car_inertia, roller_set.roller.diameter)
    return {
        RUNNING: f"{shown(duty.running_load, 'kN')} on the roller with the tyres at the limit of grip, "
        f"{shown(duty.grip, 'kN')}. The narrowest car stands in the middle or at either end. The torque, the "
        f"lesser of grip and the retarder's peak, goes from nothing to {shown(roller_set.torque, 'N·m')} in "
        "each run; bending reverses with each turn.",
        PEAK_TORQUE: f"The cold retarder's {shown(roller_set.peak_torque, 'N·m')}. It can reach this against the "
        "roller's inertia, whatever the grip.",
        FULL_POWER: f"{shown(duty.power, 'kW')} for {shown(duty.run_time, 's')} from cold, at the worst speed from "
        f"{shown(duty.rated_speed, 'km/h')} up, as far as grip allows.",
        TOP_SPEED: f"{shown(duty.top_speed, 'km/h')}, which is {shown(roller_set.top_speed, 'rpm', 4)}.",
        RESONANCE: "The drive line dwells on its first torsional mode at the running torque. That torque is assumed to "
        f"ripple by {shown(TYRE_RIPPLE, '%')} at the tyres and {shown(RETARDER_RIPPLE, '%')} at the retarder.",
        DRIVING_ON: f"A wheel of {shown(wheel, 'kN')}, the heavier axle's share times {BUMP:g} for "
        f"bumps, at its worst place on a ramp or deck.{'' if duty.axle_weight else misread}",
        OVERRUN: f"The car rolls over the crown at {shown(CREEP, 'km/h')}, drops onto the decks, and "
        "meets the wheel stops with both tyres.",
        STOPPING: "The spring brake alone stops all that turns from top speed, with the car's clutch down. The "
        f"car's wheels and drive line are assumed to add {shown(wheels, 'kg', 2)} at the tread. The brake's time is "
        "at the pads' least friction; its heat and its loads are at their greatest. The frame takes its drag on top "
        "of the running loads.",
        LIFTING: f"The machine without ramps, {shown(frame.mass, 'kg')}, times {LIFT:g} on four eyes with "
        "slings at 45°. The eyes' working loads allow for the jerk.",
        PUSHED: PUSHED_MEANS,
        FIT: "No load: whether the parts go together.",
    }
