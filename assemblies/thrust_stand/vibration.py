"""The head as masses on springs, and the loads in those springs at the worst speed from rest to rated.

There are four models: `turning` about the shaft under the firing pulses, `sliding` along it under the pulses of thrust,
and `nodding` and `yawing` across it under the shaking. The cylinder may point any way, so the worse plane counts.
Rubber scatters, so each load is the worst of its softest, nominal and hardest batches. Frequencies are nominal.
"""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from ...checks import GRAVITY
from ...checks.dynamics.lumped import DampedSpring, Excitation, Harmonic, Lumped, SpringLoad, SupportModes
from ...components.isolators import BATCHES, NOMINAL, RUBBER_DAMPING, IsolatedPlate, MountLoads, Rubber
from ...parts.strength.pulsing import Pulsing
from ...sizing import Input, derived
from .loads import StandPart
from .yaw import HeadInPlan

DAMPING = 0.05  # of critical, in bolted steel (assumed)
IDLE_PULSE = 0.1  # of the rated pulse, which compression leaves at any speed (assumed)
HEAD = "head"  # the name of the spring that is not rubber
_SCREWED = 1000  # the stiffness in shear of a rigid mount, over that of the pivot


class Oscillator(NamedTuple):
    """What the engine stands on, as one mass on one spring."""

    mass: float
    stiffness: float


Models = dict[Rubber, Lumped]
SpringLoads = dict[str, SpringLoad]


def _worst(batches: Iterable[SpringLoads]) -> SpringLoads:
    """On each spring, with the speed of its worst force."""
    loads = list(batches)

    def on(spring: str) -> SpringLoad:
        each = [batch[spring] for batch in loads]
        hardest_hit = max(each, key=lambda load: load.worst)
        return hardest_hit._replace(rated=max(load.rated for load in each), heat=max(load.heat for load in each))

    return {spring: on(spring) for spring in loads[0]}


def _on_support(models: Models, excitation: Excitation, support: SupportModes) -> float:
    return max(model.support_load(excitation, support) for model in models.values())


class HeadVibration(StandPart):
    rubber: IsolatedPlate
    about: Input[Oscillator]  # the engine plate on the torque cell
    across: Input[Oscillator]  # that plate on the pivot and the rods, as felt at `centre`
    tilt_radius: Input[float]  # from `centre` back to the point about which the plate tilts
    in_plan: Input[HeadInPlan]
    along: Input[Oscillator]  # the head and the carriage on the thrust cell

    def _excitation(self, *harmonics: Harmonic, least: float = 0.0) -> Excitation:
        return Excitation(harmonics, self.duty.idle, self.duty.speed, self.safety.resonance, least, from_rest=True)

    @derived
    def shaking(self) -> Excitation:
        return self._excitation(*self.duty.unbalance)

    @derived
    def firing(self) -> Excitation:
        duty = self.duty
        pulse = Harmonic(duty.firing_order, duty.peak_torque - duty.torque)
        return self._excitation(pulse, least=0.0 if duty.engine == "electric" else IDLE_PULSE)

    @derived
    def surging(self) -> Excitation:
        return self._excitation(Harmonic(self.duty.firing_order, self.duty.thrust_pulse))

    @property
    def mass(self) -> float:
        """Of the engine, with any mount plate."""
        return self.duty.engine_mass + self.rubber.mass

    @derived
    def centre(self) -> float:
        """From the engine plate to the centre of that mass."""
        duty = self.duty
        standoff = self.rubber.standoff
        return standoff + duty.engine_overhang * duty.engine_mass / self.mass

    def _in_line(self, engine: float, head: Oscillator, rubber: float) -> Lumped:
        if not rubber:
            return Lumped((engine + head.mass,), (DampedSpring(HEAD, head.stiffness, (1,), DAMPING),), (1,), (1,))
        springs = (
            DampedSpring("rubber", rubber, (1, -1), RUBBER_DAMPING),
            DampedSpring(HEAD, head.stiffness, (0, 1), DAMPING),
        )
        return Lumped((engine, head.mass), springs, (1, 0), (1, 1))

    def _for_each_batch(self, model: Callable[[Rubber], Lumped]) -> Models:
        return {batch: model(batch) for batch in (BATCHES if self.rubber.fitted else [NOMINAL])}

    def _turning(self, batch: Rubber) -> Lumped:
        if not self.rubber.fitted:
            return self._in_line(self.duty.engine_inertia, self.about, 0.0)
        return self._in_line(self.duty.engine_inertia + self.rubber.inertia, self.about, self.rubber.rates(batch).roll)

    def _sliding(self, batch: Rubber) -> Lumped:
        return self._in_line(self.mass, self.along, self.rubber.rates(batch).axial if self.rubber.fitted else 0.0)

    @property
    def _ahead(self) -> float:
        """From `centre` to the engine's own, where it shakes."""
        return self.rubber.standoff + self.duty.engine_overhang - self.centre

    @derived
    def _tilting_inertia(self) -> float:
        """Of `mass`, about its centre."""
        rubber = self.rubber
        engine = self.duty.engine_inertia + self.duty.engine_mass * self._ahead**2
        if not rubber.fitted:
            return engine
        return engine + rubber.inertia / 2 + rubber.mass * (self.centre - rubber.standoff) ** 2

    def _nodding(self, batch: Rubber) -> Lumped:
        """On rubber, the freedoms are the engine's travel, its tilt and the head's travel, all at `centre`."""
        rubber = self.rubber
        if not rubber.fitted:
            return self._in_line(self.mass, self.across, 0.0)
        rates = rubber.rates(batch)
        lever = self.centre - rubber.model.height / 2
        springs = (
            DampedSpring("rubber", rates.shear, (1, -lever, lever / self.tilt_radius - 1), RUBBER_DAMPING),
            DampedSpring("tilt", rates.tilt, (0, 1, -1 / self.tilt_radius), RUBBER_DAMPING),
            DampedSpring(HEAD, self.across.stiffness, (0, 0, 1), DAMPING),
        )
        return Lumped((self.mass, self._tilting_inertia, self.across.mass), springs, (1, self._ahead, 0), (1, 0, 1))

    def _yawing(self, batch: Rubber) -> Lumped:
        """In plan. The freedoms are the engine's travel and tilt, the plate's travel, its hub's tilt and each wing's.

        Rubber stands part of the way along the wings, and a rigid engine on the hub.
        """
        rubber = self.rubber
        head = self.in_plan
        tail, arm = head.wings
        if rubber.fitted:
            rates = rubber.rates(batch)
            joint = rubber.model.height / 2
            shear = (1, joint - self.centre, -1, head.middle - joint, 0, 0)
            tilt = (0, 1, 0, (tail.at_mounts + arm.at_mounts) / 2 - 1, -tail.at_mounts / 2, -arm.at_mounts / 2)
            mount = (
                DampedSpring("rubber", rates.shear, shear, RUBBER_DAMPING),
                DampedSpring("tilt", rates.tilt, tilt, RUBBER_DAMPING),
            )
        else:
            shear = (1, -self.centre, -1, head.middle, 0, 0)
            mount = (
                DampedSpring("screws", _SCREWED * head.pivot.across, shear, DAMPING),
                DampedSpring("seat", head.seat, (0, 1, 0, -1, 0, 0), DAMPING),
            )
        springs = (
            *mount,
            DampedSpring("tail", tail.stiffness, (0, 0, 0, -1, 1, 0), DAMPING),
            DampedSpring("arm", arm.stiffness, (0, 0, 0, -1, 0, 1), DAMPING),
            DampedSpring(HEAD, head.pivot.across, (0, 0, 1, head.pivot.x - head.middle, 0, 0), DAMPING),
            DampedSpring("pivot", head.pivot.tilt, (0, 0, 0, 1, 0, 0), DAMPING),
        )
        masses = (self.mass, self._tilting_inertia, head.mass, head.hub_inertia, tail.inertia, arm.inertia)
        return Lumped(masses, springs, (1, self._ahead, 0, 0, 0, 0), (1, 0, 1, 0, 0, 0))

    @derived
    def _turnings(self) -> Models:
        return self._for_each_batch(self._turning)

    @derived
    def _slidings(self) -> Models:
        return self._for_each_batch(self._sliding)

    @derived
    def _noddings(self) -> Models:
        return self._for_each_batch(self._nodding)

    @derived
    def _yawings(self) -> Models:
        return self._for_each_batch(self._yawing)

    @property
    def turning(self) -> Lumped:
        return self._turnings[NOMINAL]

    @property
    def sliding(self) -> Lumped:
        return self._slidings[NOMINAL]

    @property
    def nodding(self) -> Lumped:
        return self._noddings[NOMINAL]

    @property
    def yawing(self) -> Lumped:
        return self._yawings[NOMINAL]

    @property
    def yaw_frequency(self) -> float:
        """The first of the steel's, above the engine's two on any rubber."""
        return float(self.yawing.frequencies[2 if self.rubber.fitted else 0])

    @derived
    def _turned(self) -> dict[Rubber, SpringLoads]:
        return {batch: model.loads(self.firing) for batch, model in self._turnings.items()}

    @derived
    def _nodded(self) -> dict[Rubber, SpringLoads]:
        return {batch: model.loads(self.shaking) for batch, model in self._noddings.items()}

    @derived
    def _yawed(self) -> dict[Rubber, SpringLoads]:
        return {batch: model.loads(self.shaking) for batch, model in self._yawings.items()}

    @derived
    def turned(self) -> SpringLoads:
        return _worst(self._turned.values())

    @derived
    def nodded(self) -> SpringLoads:
        return _worst(self._nodded.values())

    @derived
    def yawed(self) -> SpringLoads:
        return _worst(self._yawed.values())

    @property
    def surged(self) -> SpringLoads:
        return _worst(model.loads(self.surging) for model in self._slidings.values())

    def _shaken(self, spring: str) -> float:
        """Its worst load in either plane."""
        return max(self.nodded[spring].worst, self.yawed[spring].worst)

    @property
    def wing_moment(self) -> float:
        """On the hub, from the worse wing as it bends."""
        return max(self.yawed[wing].worst for wing in ("tail", "arm"))

    @property
    def _yawing_moment(self) -> float:
        """On the pivot's flange. The loads on either side of that each bound it, with their peaks added."""
        head = self.in_plan
        from_plate = sum(self.yawed[wing].worst for wing in ("tail", "arm"))
        from_engine = self.yawed["tilt" if self.rubber.fitted else "seat"].worst
        if self.rubber.fitted:
            from_engine += self.yawed["rubber"].worst * (self.rubber.model.height / 2 - head.middle)
        shifted = self.yawed["pivot"].worst + self.yawed[HEAD].worst * (head.middle - head.pivot.x)
        return min(from_plate + from_engine, shifted)

    def _steady(self, mass: float, lever: float, swings: tuple[float, float, float]) -> MountLoads:
        """The swings of torque, of force across the shaft and of moment, on the engine's steady loads."""
        duty = self.duty
        torque, across, moment = swings
        weight = GRAVITY * mass
        bending = Pulsing(weight * lever, moment) + duty.axial * duty.off_axis
        return MountLoads(duty.axial, Pulsing(duty.torque, torque), Pulsing(weight, across), bending)

    def _through_rubber(self, turned: SpringLoads, *planes: SpringLoads) -> MountLoads:
        across, moment = (max(plane[spring].worst for plane in planes) for spring in ("rubber", "tilt"))
        lever = self.centre - self.rubber.model.height / 2
        return self._steady(self.mass, lever, (turned["rubber"].worst, across, moment))

    @derived
    def on_rubber(self) -> MountLoads:
        return self._through_rubber(self.turned, self.nodded, self.yawed)

    @derived
    def on_each_rubber(self) -> dict[Rubber, MountLoads]:
        motions = self._turned, self._nodded, self._yawed
        return {batch: self._through_rubber(*(loads[batch] for loads in motions)) for batch in BATCHES}

    @derived
    def on_head(self) -> MountLoads:
        """At the engine plate's face. A rigid head gets no credit where it would isolate the engine by itself.

        On rubber, the torque swings by at least its mean, as when the throttle is snapped open or shut.
        """
        torque = self.turned[HEAD].worst
        across = self._shaken(HEAD)
        if not self.rubber.fitted:
            across = max(across, self.shaking.total)
            moment = max(across * self.centre, self._yawing_moment)
            return self._steady(self.mass, self.centre, (max(torque, self.firing.total), across, moment))
        rubber = self.on_rubber
        through = self._shaken("tilt") + rubber.across.swing * self.rubber.model.height / 2
        moment = max(across * self.centre, through, self._yawing_moment)
        least = min(self.duty.torque, self.firing.total)
        swings = max(torque, rubber.torque.swing, least), max(across, rubber.across.swing), moment
        return self._steady(self.mass, self.centre, swings)

    @derived
    def on_engine_screws(self) -> MountLoads:
        """On rubber they shake the mount plate too."""
        if not self.rubber.fitted:
            return self.on_head
        duty = self.duty
        rubber = self.rubber
        across = self.on_rubber.across.swing + self.shaking.total * rubber.mass / self.mass
        share = rubber.inertia / (rubber.inertia + duty.engine_inertia)
        torque = self.on_rubber.torque.swing + self.firing.total * share
        moment = max(across * duty.engine_overhang, self._shaken("tilt"))
        return self._steady(duty.engine_mass, duty.engine_overhang, (torque, across, moment))

    @property
    def passed(self) -> float:
        """The share of the shaking that gets through the rubber at the rated speed."""
        return max(each["rubber"].rated for each in (self.nodded, self.yawed)) / self.shaking.total

    @property
    def heat(self) -> float:
        """The most that the rubber absorbs, as if the worst speed of each motion were the same."""
        shaken = max(each["rubber"].heat + each["tilt"].heat for each in (self.nodded, self.yawed))
        return self.turned["rubber"].heat + shaken

    def support_load(self, support: SupportModes) -> float:
        """That the shaking puts on what the head stands on, in the worse plane."""
        return max(_on_support(models, self.shaking, support) for models in (self._noddings, self._yawings))

    def rocking_load(self, support: SupportModes) -> float:
        """Likewise from the firing pulses."""
        return _on_support(self._turnings, self.firing, support)

    def surging_load(self, support: SupportModes) -> float:
        """And from the pulses of thrust."""
        return _on_support(self._slidings, self.surging, support)
