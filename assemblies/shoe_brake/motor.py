"""What the brake does to the shaft of the user's own motor."""

from ...catalog import mm
from ...catalog.motors import BREAKDOWN
from ...components.motor import FlangedMotor
from ...components.shoe_gear.gear import ShoeGear
from ...parts import ORIGIN, Layout, Part, Placed, Placement, X, Y
from ...parts.families import Envelope, Prism, rod
from ...parts.geometry import rectangle
from ...sizing import Component, Walks, also, derived, wiring
from .drum import Drum
from .duty import EASE_LINING, MORE_SPACE, ON_THE_STOP, OVERWOUND, Duty
from .limiter import Limiter


class MotorLoads(Component[Duty]):
    gear: ShoeGear
    drum: Drum
    limiter: Limiter

    @wiring
    def motor(self) -> FlangedMotor:
        return FlangedMotor(
            self.id,
            given_frame=self.duty.frame,
            given_shaft=self.duty.shaft_diameter,
            speed=self.duty.speed,
            coupling_start=self.duty.axial_space,
            overhang=lambda: self.drum.linings_start + self.gear.width / 2,
            case=ON_THE_STOP,
            side_load=lambda: self.side_load(self.limiter.strongest),
            advice=EASE_LINING,
            peak_case=OVERWOUND,
            peak_side_load=lambda: self.side_load(self.limiter.overwound),
            peak_torque=self.shaft_torque,
            peak_advice="lower safety.torque or duty.load_inertia",
            hub=self.drum.id,
            has_hub=lambda: bool(self.drum.diameter),
            hub_strength=lambda: self.drum.strength,
            hub_advice=MORE_SPACE,
        )

    def walks(self) -> Walks:
        motor = self.motor
        return (also(self.drum.diameter, motor.side_load_checks, helps=[motor.key_checks, motor.shaft_checks]),)

    def side_load(self, pull: float) -> float:
        """On the shaft, in the worse direction, with the drum's weight."""
        return max(abs(sum(action.on_shoes) + 1j * self.drum.weight) for action in self.gear.applied(pull))

    @derived
    def shaft_torque(self) -> float:
        """Its breakdown torque, and what it takes to slow all but the drum. It is never more than the brake's."""
        brake = max(action.torque for action in self.gear.applied(self.limiter.overwound))
        driving = min(BREAKDOWN * self.duty.torque, brake)
        return driving + (brake - driving) * self.duty.driven_inertia / self.drum.inertia

    def place(self, layout: Layout, height: float) -> Placed:
        """The motor on a block, with the hub of the user's coupling on its shaft."""
        self.motor.place_block(layout, height)
        layout.place(self._coupling(), Placement((self.duty.axial_space, 0, height)))
        return self.motor.place(layout, height)

    def _coupling(self) -> Part:
        shaft = self.duty.shaft_diameter
        key = self.standards.key(shaft)
        length = self.motor.shaft_length - self.duty.axial_space
        keyway = Prism(
            rectangle(-key.width / 2, 0, key.width / 2, shaft / 2 + key.hub_depth), length, Placement(x=Y, z=X)
        )
        hub = Envelope((rod(self.duty.coupling, length, ORIGIN, X),), (rod(shaft, length, ORIGIN, X), keyway))
        return Part(
            "coupling", "Coupling hub", "existing", "component", hub, f"Your coupling, Ø{mm(self.duty.coupling)}"
        )
