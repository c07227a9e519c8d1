"""The disc and the pads: how hard they must press, how hot they get, and how fast the disc may turn."""

import math
from dataclasses import dataclass, replace

from ...catalog import Material
from ...catalog.actuation import Caliper
from ...checks import fitted
from ...checks.duty import friction, heat
from ...checks.record import Check, Method, OutOfRange
from ...checks.structures import shells
from ...checks.subject import Subject
from ...parts.families.plate import Plate, edge_allowance, plate_for
from ...parts.geometry.features import Hole
from ...parts.geometry.outline import circle
from ...parts.space import Z, reverse
from ...parts.strength.shafting import RATING
from ...sizing.trial import Trial, stage
from .duty import EASE_HEAT, EASE_TORQUE, FULL_POWER, LONGEST_RUN, RATED, TOP_SPEED, Duty
from .sizes import CALIPER, DISC_DIAMETER, DISC_GRINDING, DISC_THICKNESS
from .stations import hub, pad_radius

OVERSPEED = 1.2
HOT_STRENGTH = 0.7  # share of a steel's cold strengths that is left at 400 °C (assumed)
_EXPANSION = 12e-6

_FACE = Method(
    f"{heat.HEATING.formula}, over the rubbed band and 0.75·√(a·t) inside it; plus the face's excess over the mean",
    heat.LUMPED,
)
_BURST = Method(
    "mean hoop stress σ = ρ·ω²(ro² + ro·ri + ri²)/3, against the hot tensile strength", "Robinson's criterion"
)
_SHAKEDOWN = Method(
    "σθ at the bore + E·α·ΔT, with ΔT the disc's mean rise and the bore cold, against Sy cold + Sy hot",
    "Timoshenko and Goodier, Theory of Elasticity",
)


@dataclass(frozen=True)
class Disc:
    material: Material
    diameter: float
    thickness: float
    bore: float
    caliper: Caliper
    pad_radius: float

    def _face(self, inner_radius: float) -> float:
        return math.pi * (self.diameter**2 / 4 - inner_radius**2)

    @property
    def area(self) -> float:
        return self._face(self.bore / 2)

    @property
    def mass(self) -> float:
        return self.area * self.thickness * self.material.density

    def _lump(self, face: float, speed: float) -> heat.Lump:
        rim = math.pi * self.diameter * self.thickness
        return heat.Lump.of_steel(face * self.thickness * self.material.density, 2 * face + rim, speed)

    def whole(self, speed: float) -> heat.Lump:
        return self._lump(self.area, speed)

    def face_temperature(self, power: float, speed: float, duration: float) -> float:
        """In °C, from cold. In a short run the heat has no time to reach the middle of the disc."""
        band = self.caliper.pad_diameter
        reached = max(self.pad_radius - band / 2 - heat.heated_depth(duration), self.bore / 2)
        excess = heat.surface_excess(power, 2 * math.tau * self.pad_radius * band, self.thickness / 2, duration)
        return heat.ROOM + self._lump(self._face(reached), speed).rise(power, duration) + excess

    @property
    def shakedown_strength(self) -> float:
        return (1 + HOT_STRENGTH) * self.material.yield_at(self.thickness + DISC_GRINDING)

    def spin_stress(self, speed: float) -> float:
        steel = self.material
        return shells.rotating_disc(self.diameter, self.bore, speed, steel.density, poisson=steel.poisson).hoop

    def heat_stress(self, power: float, speed: float, duration: float) -> float:
        """At the bore, taken as cold."""
        return self.material.elastic_modulus * _EXPANSION * self.whole(speed).rise(power, duration)

    def run_time(self, power: float, speed: float, top_speed: float, start: float = 0.0) -> float:
        """From an even rise of `start`, until the pads are too hot, the bore overstressed, or the pads' rating ends."""
        warming, straining = self.caliper.max_temperature - start, self.shakedown_strength - self.spin_stress(top_speed)
        low, high = 0.0, LONGEST_RUN
        for _ in range(20):
            middle = (low + high) / 2
            is_cool = self.face_temperature(power, speed, middle) <= warming
            is_sound = self.heat_stress(power, speed, middle) <= straining
            low, high = (middle, high) if is_cool and is_sound else (low, middle)
        return high if high == LONGEST_RUN else low


@stage
def disc(trial: Trial) -> Disc:
    diameter, bore = DISC_DIAMETER(trial), hub(trial).body
    if diameter <= hub(trial).flange:
        raise OutOfRange("the disc is no larger than its hub")
    return Disc(trial.spec.materials["disc"], diameter, DISC_THICKNESS(trial), bore, CALIPER(trial), pad_radius(trial))


def disc_plate(trial: Trial) -> Plate:
    it = disc(trial)
    stock = plate_for(trial.spec.catalog, it.thickness + DISC_GRINDING)
    return Plate(
        material=it.material,
        outline=circle(it.diameter),
        thickness=it.thickness,
        stock_thickness=stock,
        rim_allowance=edge_allowance(stock),
        holes=(Hole("bore", (0, 0, it.thickness), reverse(Z), it.bore, it.thickness, fit="H7"),),
    )


def pad_force(trial: Trial) -> float:
    """On each pad, to hold the rated torque at the lowest friction."""
    return friction.pad_force(trial.spec.duty.torque, CALIPER(trial).friction_low, pad_radius(trial))


@stage
def pad_power_checks(trial: Trial) -> list[Check]:
    part = Subject("caliper", trial.spec.safety, FULL_POWER, "lower duty.power")
    return [part.check("power", "pads' power rating", trial.spec.duty.power, CALIPER(trial).max_power, "kW", RATING)]


@stage
def pad_pressure_checks(trial: Trial) -> list[Check]:
    caliper, force = CALIPER(trial), pad_force(trial)
    given = (("F", force, "N"), ("μ", caliper.friction_low, ""), ("r", pad_radius(trial), "mm"))
    part = Subject("caliper", trial.spec.safety, RATED, f"{EASE_TORQUE} or duty.max_speed")
    pressure = force / caliper.pad_area
    return [
        part.check("pressure", "pad pressure", pressure, caliper.max_pressure, "MPa", friction.PAD_PRESSURE, *given)
    ]


@stage
def speed_checks(trial: Trial) -> list[Check]:
    speed, steel, radius = trial.spec.duty.max_speed, trial.spec.materials["disc"], pad_radius(trial)
    part = Subject("disc", trial.spec.safety, TOP_SPEED, "lower duty.max_speed, or duty.power and duty.torque")
    outer, bore, stock = DISC_DIAMETER(trial), hub(trial).body, DISC_THICKNESS(trial) + DISC_GRINDING
    spun = (outer, bore, speed, steel.density)
    notch = fitted.DISC_HOLE.at(circle_over_bore=hub(trial).circle / bore, bore_over_diameter=bore / outer)
    at_holes = notch * shells.rotating_disc(*spun, min(hub(trial).circle, outer), steel.poisson).hoop
    ratio = bore / outer
    mean = shells.ring_hoop_stress(outer, OVERSPEED * speed, steel.density) * (1 + ratio + ratio**2) / 3
    given = (("D", outer, "mm"), ("n", speed, "rpm"), ("hot share of the strength", HOT_STRENGTH, "%"))
    return [
        part.static(
            "yield",
            "hoop stress at the bolt holes",
            at_holes,
            HOT_STRENGTH * steel.yield_at(stock),
            shells.ROTATING_DISC,
            *given,
            ("Kt", notch, ""),
        ),
        part.static(
            "burst",
            f"burst at {OVERSPEED:g} times top speed",
            mean,
            HOT_STRENGTH * steel.ultimate_at(stock),
            _BURST,
            *given,
        ),
        replace(part, id="caliper").check(
            "rubbing",
            "pads' rubbing speed",
            speed * radius / 1e3,
            CALIPER(trial).max_rubbing / 1e3,
            "m/s",
            RATING,
            ("r", radius, "mm"),
        ),
    ]


@stage
def heat_checks(trial: Trial) -> list[Check]:
    duty: Duty = trial.spec.duty
    it, part = disc(trial), Subject("disc", trial.spec.safety, FULL_POWER, EASE_HEAT)
    limit, spun = it.caliper.max_temperature - heat.ROOM, it.spin_stress(duty.max_speed)
    rise = it.face_temperature(duty.power, duty.base_speed, duty.run_time) - heat.ROOM
    mean = it.whole(duty.base_speed).rise(duty.power, duty.run_time)
    given = (("P", duty.power, "kW"), ("t", duty.run_time, "s"), ("m", it.mass, "kg"))
    return [
        part.check("temperature", "temperature rise of the rubbed faces", rise, limit, "K", _FACE, *given),
        replace(part, relax=f"choose a stronger materials.disc; or {EASE_HEAT}").check(
            "shakedown",
            "range of stress at the bore, from heat and speed",
            spun + it.heat_stress(duty.power, duty.base_speed, duty.run_time),
            it.shakedown_strength,
            "MPa",
            _SHAKEDOWN,
            ("ΔT", mean, "K"),
            ("σθ", spun, "MPa"),
        ),
        part.fit("thickness", "fits between the pads", it.thickness, it.caliper.thickest_disc),
    ]
