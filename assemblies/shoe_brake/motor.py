"""The user's own motor: what the brake does to its shaft, key and bearing, and its stand-in for the model."""

import math
from collections.abc import Iterator

from ...catalog import find
from ...catalog.motors import BREAKDOWN
from ...catalog.quantities import mm
from ...checks.formula import formula
from ...checks.record import Check
from ...checks.sources import SHIGLEY
from ...checks.strength import notches
from ...checks.strength.sections import RoundSection
from ...components.motor import SHAFT_STEEL, foot_holes, foot_margin, key_checks, key_start, motor_envelope
from ...components.shoe_gear.gear import ShoeGear
from ...parts.families.envelope import Envelope, Prism, rod
from ...parts.geometry.outline import bolt_circle, rectangle
from ...parts.layout import Layout, Placed
from ...parts.part import Part
from ...parts.port import Port
from ...parts.space import ORIGIN, Placement, X, Y, reverse
from ...parts.strength import shafting
from ...sizing.component import Component, Walks, also, checks, derived
from .drum import Drum
from .duty import MORE_SPACE, ON_THE_STOP, OVERWOUND, Duty
from .limiter import Limiter

_BEARING_SPAN = 0.6  # of the body's length (typical)


@formula(
    "σ′ = √((Kf·M/Z)² + 3(Kfs·T/Zp)²); Z = π·d³/32; Zp = 2Z; the shaft is taken as normalised 1045",
    SHIGLEY,
    moment="M N·m",
    torque="T N·m",
    diameter="d mm",
    kf="Kf",
    kfs="Kfs",
)
def _keyseat_stress(moment: float, torque: float, diameter: float, kf: float, kfs: float) -> float:
    section = RoundSection(diameter)
    return math.hypot(kf * moment / section.section_modulus, 3**0.5 * kfs * torque / section.polar_modulus)


class UsersMotor(Component[Duty]):
    gear: ShoeGear
    drum: Drum
    limiter: Limiter

    def walks(self) -> Walks:
        return (also(self.drum.diameter, self.side_load_checks, helps=[self.key_checks, self.shaft_checks]),)

    @derived
    def flange(self) -> Port:
        """It is screwed from behind, so that no head stands under the shoes."""
        frame = self.duty.frame
        points = tuple((x, -y) for x, y in bolt_circle(frame.flange_bolt_circle, 4, math.pi / 4))
        return Port(Placement(x=Y, z=reverse(X)), points, frame.flange_thickness)

    @property
    def shaft_length(self) -> float:
        """The frame's own, unless that would leave the coupling less than one diameter of it."""
        return max(self.duty.frame.shaft_length, self.duty.axial_space + self.duty.shaft_diameter)

    @property
    def overhang(self) -> float:
        """From the shaft's shoulder to the middle of the linings."""
        return self.drum.linings_start + self.gear.width / 2

    def side_load(self, pull: float) -> float:
        """On the shaft, in the worse direction, with the drum's weight."""
        return max(abs(sum(action.on_shoes) + 1j * self.drum.weight) for action in self.gear.applied(pull))

    @derived
    def shaft_torque(self) -> float:
        """Its breakdown torque, and what it takes to slow all but the drum. It is never more than the brake's."""
        brake = max(action.torque for action in self.gear.applied(self.limiter.overwound))
        driving = min(BREAKDOWN * self.duty.torque, brake)
        return driving + (brake - driving) * self.duty.driven_inertia / self.drum.inertia

    @checks
    def side_load_checks(self) -> Iterator[Check]:
        """The rating is for the shaft end's middle, with the bearing taken as half its length behind the shoulder."""
        length = self.duty.frame.shaft_length
        rating, _ = self.duty.frame.permitted_loads(self.duty.speed)
        allowed = rating * min(1.0, length / (self.overhang + length / 2))
        load = self.side_load(self.limiter.strongest)
        given = ("from the shoulder", self.overhang, "mm")
        yield self.subject(ON_THE_STOP).check(
            "side-load", "side load on the shaft", load, allowed, "N", shafting.RATING, given
        )

    @checks
    def key_checks(self) -> Iterator[Check]:
        if self.drum.diameter:
            shaft = self.duty.shaft_diameter
            length = self.duty.axial_space - key_start(self.duty.frame) - self.standards.key(shaft).width / 2
            drum = self.subject(OVERWOUND, id=self.drum.id, advice=MORE_SPACE)
            yield from key_checks(drum, self.catalog, shaft, length, self.shaft_torque, self.drum.strength)

    @checks
    def shaft_checks(self) -> Iterator[Check]:
        frame = self.duty.frame
        diameter = self.duty.shaft_diameter
        motor = self.subject(OVERWOUND, advice="lower safety.torque or duty.load_inertia")
        steel = self.catalog.material(SHAFT_STEEL)
        load = self.side_load(self.limiter.overwound)
        kf, kfs = notches.fatigue_factors(notches.keyseat(diameter), steel.ultimate_at(diameter))
        stress = _keyseat_stress(load * self.overhang, self.shaft_torque, diameter, kf, kfs)
        yield motor.static("shaft", "shaft at its keyseat", stress, steel.yield_at(diameter))
        reaction = load * (1 + (self.overhang + frame.shaft_length / 2) / (_BEARING_SPAN * frame.body_length))
        bearing = find(self.catalog.ball_bearings, frame.bearing)
        yield shafting.bearing_static_check(motor.feature("bearing"), bearing, reaction, axial=0.0)

    def place(self, layout: Layout, height: float) -> Placed:
        """On a block, with the hub of the user's coupling on its shaft."""
        duty = self.duty
        frame = duty.frame
        (near, _), *_, (far, half) = foot_holes(frame)
        margin = foot_margin(frame)
        rise = height - frame.axis_height
        block = Envelope((Prism(rectangle(far - margin, -half - margin, near + margin, half + margin), rise),))
        text = f"Whatever holds the motor down, at least {mm(rise)} high unless the brake overhangs the bench"
        layout.place(Part("motor-base", "Motor base", "existing", "structure", block, text))
        layout.place(self._coupling(), Placement((duty.axial_space, 0, height)))
        key_from = key_start(frame) if self.drum.diameter else duty.axial_space
        body = motor_envelope(frame, (duty.shaft_diameter, self.shaft_length), key_from, flange=True)
        text = (
            f"Your motor, drawn as {frame.name} with feet and a B5 flange; compare its flange with the plate's drawing"
        )
        motor = Part(self.id, "Motor", "existing", "component", body, text, frame.mass, typical=True)
        return layout.place(motor, Placement((0, 0, height)))

    def _coupling(self) -> Part:
        shaft = self.duty.shaft_diameter
        key = self.standards.key(shaft)
        length = self.shaft_length - self.duty.axial_space
        keyway = Prism(
            rectangle(-key.width / 2, 0, key.width / 2, shaft / 2 + key.hub_depth), length, Placement(x=Y, z=X)
        )
        hub = Envelope((rod(self.duty.coupling, length, ORIGIN, X),), (rod(shaft, length, ORIGIN, X), keyway))
        return Part(
            "coupling", "Coupling hub", "existing", "component", hub, f"Your coupling, Ø{mm(self.duty.coupling)}"
        )
