"""What the brake must do, and the loads that follow from that alone."""

from ...catalog import shown
from ...checks import Case
from ...components.brake_disc import LONGEST_RUN
from ..core import MaterialRole, Safety, SpecError, quantity, spec_table

_ROUNDING = 1.05  # of the figures on a motor's plate


@spec_table
class Duty:
    torque: float = quantity("torque", "2 N*m", "300 N*m", "highest to be held and measured", "65 N*m")
    power: float = quantity("power", "0.25 kW", "30 kW", "highest to be absorbed", "10 hp")
    max_speed: float = quantity("speed", "100 rpm", "12000 rpm", "highest, in either direction", "12000 rpm")
    motor_shaft: float = quantity("length", "9 mm", "48 mm", "diameter of the motor's keyed shaft", "24 mm")
    run_time: float = quantity("time", "5 s", f"{LONGEST_RUN:g} s", "at full power, from cold", default="15 s")
    bearing_life: float = quantity("time", "50 h", "100000 h", "L10 life at full power", default="500 h")

    def __post_init__(self) -> None:
        most = self.torque * self.max_speed
        if self.power > _ROUNDING * most:
            raise SpecError(
                f"duty.power: {shown(self.power, 'kW')} is more than duty.torque gives at duty.max_speed, "
                f"{shown(most, 'kW')}; lower it, or raise one of them"
            )

    @property
    def base_speed(self) -> float:
        """The lowest at which full power is absorbed."""
        return min(self.power / self.torque, self.max_speed)

    def torque_at(self, speed: float) -> float:
        return min(self.torque, self.power / speed)


@spec_table
class PronySafety(Safety):
    whirl: float = quantity("number", "1.2", "5", "least critical speed over top speed", default="1.25")
    coupling: float = quantity("number", "1", "5", "service factor on the coupling's rated torque", default="1.25")


MATERIALS = (
    MaterialRole("shaft", "AISI 4140", "shaft, lead screw, pillars, plunger and pins", steel=True),
    MaterialRole("disc", "AISI 4140", "the disc", steel=True),
    MaterialRole("support", "S355", "caliper support, hub, cell post and calibration bar", welded=True, steel=True),
    MaterialRole("frame", "S235", "base, bearing plates and guard", welded=True, steel=True),
    MaterialRole("actuator", "6082-T6", "the actuator's plates"),
    MaterialRole("nut", "Phosphor bronze", "the lead screw's nut"),
)

RATED = Case("rated torque")
OVERLOAD = Case("overload")
ON_THE_STOP = Case("on the stop")

EASE_TORQUE = "lower duty.torque"
EASE_BOTH = "lower duty.torque or duty.max_speed"
EASE_SPEED = "lower duty.max_speed, or duty.torque, which sets the size of this part"
EASE_HEAT = "shorten duty.run_time, lower duty.power, or lower duty.max_speed so that the disc can be larger"
