"""What the linings rub on: a drum that is keyed to the motor's shaft, or else the bare shaft."""

import math

from ...catalog import mm
from ...catalog.motors import BREAKDOWN
from ...checks import FIT, GRAVITY, NEWTON, Checks, RoundSection
from ...checks.duty import heat
from ...checks.structures import shells
from ...components.linings import hot_share, hot_yield
from ...components.motor import SHAFT_STEEL
from ...components.shaft import burst_check
from ...components.shoe_gear.gear import ShoeGear
from ...parts import IN_PLACE, ORIGIN, Layout, Part, X, at_x, made
from ...parts.families import TURNING_ALLOWANCE, Envelope, Step, Turned, from_bar, keyed_bore, rod, turned_inertia
from ...parts.geometry import Keyway
from ...parts.loading import Bore, Spin, clamped
from ...sizing import Component, Walks, between, checks, derived, stock, walk
from .duty import DRAGGING, MORE_SPACE, Duty

OVERHANG = 0.5  # of its face beyond the linings, on each side
END_GAP = 0.5  # from there to the coupling
_LEAST_RIM = 2.0  # above the hub


class Drum(Component[Duty]):
    gear: ShoeGear

    @stock.lengths("drum, or 0 for none", (0, 500))
    def diameter(self) -> tuple[float, ...]:
        """Nothing at all comes first, where the linings may rub on the shaft."""
        turned = [bar - TURNING_ALLOWANCE for bar in self.catalog.round_bars]
        drums = between(turned, self.hub_diameter + 2 * _LEAST_RIM, math.inf)
        return (0.0, *drums) if self.duty.shaft_surface == "plain" else drums

    def walks(self) -> Walks:
        """The linings and the motor's bearing set its diameter."""
        return (walk(self.diameter, helps=[self.rim_checks]),)

    @property
    def hub_diameter(self) -> float:
        shaft = self.duty.shaft_diameter
        return float(math.ceil(shaft + 2 * self.standards.key(shaft).hub_depth + max(6.0, 0.35 * shaft)))

    @property
    def radius(self) -> float:
        return (self.diameter or self.duty.shaft_diameter) / 2

    @property
    def linings_start(self) -> float:
        """From the motor's flange."""
        return self.gear.back_plate + self.gear.standoff

    @derived
    def shape(self) -> Turned:
        """Its hubs fill the axial space, so that the coupling holds it against the shaft's shoulder."""
        shaft = self.duty.shaft_diameter
        hub = min(self.hub_diameter, self.diameter - 1)
        inner = Step("inner hub", self.linings_start - OVERHANG, hub)
        face = Step("face", self.gear.width + 2 * OVERHANG, self.diameter, fit="h9", roughness=1.6, runout=0.05)
        outer = Step("outer hub", max(round(self.duty.axial_space - inner.length - face.length, 6), END_GAP), hub)
        return from_bar(
            self.catalog,
            self.materials["drum"],
            inner,
            face,
            outer,
            bores=(Step("bore", inner.length + face.length + outer.length, shaft, fit="H7", chamfer=0.5, datum="A"),),
            keyway=Keyway("keyway", self.standards.key(shaft)),
        )

    @property
    def hot_strength(self) -> float:
        return hot_yield(self.shape, self.gear.lining)

    @property
    def weight(self) -> float:
        return GRAVITY * self.shape.mass if self.diameter else 0.0

    @derived
    def inertia(self) -> float:
        """Of all that turns."""
        return self.duty.driven_inertia + (turned_inertia(self.shape) if self.diameter else 0.0)

    @derived
    def stored_energy(self) -> float:
        return self.inertia * self.duty.speed**2 / 2 / NEWTON

    def side_load(self, pull: float) -> float:
        """On the motor's shaft, with that pull in the tie rod, in the worse direction and with its own weight."""
        return max(abs(sum(action.on_shoes) + 1j * self.weight) for action in self.gear.applied(pull))

    def shaft_torque(self, pull: float) -> float:
        """The motor's breakdown torque, and what slows all but the drum. It is never more than the brake's."""
        brake = max(action.torque for action in self.gear.applied(pull))
        driving = min(BREAKDOWN * self.duty.torque, brake)
        return driving + (brake - driving) * self.duty.driven_inertia / self.inertia

    def stopping_time(self, torque: float) -> float:
        return self.inertia * self.duty.speed / NEWTON / torque

    @derived
    def _hubs(self) -> list[tuple[float, float]]:
        """The section and the length of each."""
        hubs = map(self.shape.step, ("inner hub", "outer hub"))
        return [(RoundSection(hub.diameter, self.duty.shaft_diameter).area, hub.length) for hub in hubs]

    def lump(self, speed: float, duration: float) -> heat.Lump:
        """The drum, cooled on its two sides, or the bare shaft within the axial space.

        Of the hubs or the shaft beyond the rubbed face, only what the heat reaches in `duration` counts.
        """
        reached = heat.heated_depth(duration)
        if self.diameter:
            shape = self.shape
            cold = sum(area * max(length - reached, 0) for area, length in self._hubs)
            return heat.Lump.of_steel(shape.mass - cold * shape.material.density, math.tau * self.radius**2, speed)
        width = self.gear.width
        beyond = max(self.duty.axial_space - self.linings_start - width, 0.0)
        length = width + min(self.linings_start, reached) + min(beyond, reached)
        mass = math.pi * self.radius**2 * length * self.catalog.material(SHAFT_STEEL).density
        return heat.Lump.of_steel(mass, math.tau * self.radius * (length - width / 2), speed)

    @checks
    def rim_checks(self) -> Checks:
        shaft = self.duty.shaft_diameter
        if self.diameter:
            drum = self.subject(DRAGGING, advice=MORE_SPACE)
            hoop = shells.rotating_disc(self.shape.diameter, shaft, self.duty.speed, self.shape.material.density).hoop
            yield burst_check(drum, hoop, self.hot_strength)
            yield drum.fit("wall", "enough metal over the keyway", self.hub_diameter, self.shape.diameter)
        elif self.duty.shaft_surface != "plain":
            shoe = self.subject(FIT, id="shoe", advice='fit a drum, or set duty.shaft_surface = "plain" if it is so')
            yield shoe.fit("keyseat", "no keyseat runs under the linings", self.standards.key(shaft).width, 0.0)

    def place_coupling(self, layout: Layout, shaft_length: float) -> None:
        """A stand-in for the hub of the user's own, which holds the drum in place."""
        duty = self.duty
        shaft = duty.shaft_diameter
        length = shaft_length - duty.axial_space
        bore = keyed_bore(shaft, self.standards.key(shaft), length)
        hub = Envelope((rod(duty.coupling, length, ORIGIN, X),), bore)
        part = Part("coupling", "Coupling hub", "existing", "component", hub, f"Your coupling, Ø{mm(duty.coupling)}")
        layout.place(part, at_x(duty.axial_space))

    def place(self, layout: Layout) -> None:
        if not self.diameter:
            return
        notes = (
            "Turn the rim and the bore at one setting.",
            "Finish the length to the space between the motor's shoulder and the coupling, as you measure it.",
        )
        part = made(self.id, "Drum", "rotating", self.shape, "Bare: keep the rim free of oil", *notes)
        spin = Spin(self.duty.speed, X, ORIGIN)
        case = clamped(DRAGGING, Bore("bore"), hand=["burst"], spin=spin, hot_share=hot_share(self.gear.lining))
        layout.place(part, IN_PLACE, case)
