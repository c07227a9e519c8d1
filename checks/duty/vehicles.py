"""A vehicle on a roller and its ramps. Speeds are in mm/s or rad/s, angles in rad and lengths in mm."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ..constants import NEWTON
from ..ranges import not_negative, positive, within
from ..result import formula
from ..sources import STATICS

_STEPS = np.linspace(0, 1, 65)
_STEEPEST = math.radians(30)
_TURNING_DENSITY = 0.25e-6  # kg at the tread for each mm³ of a wheel's envelope: 19 kg for 660 × 225 (assumed)


@formula("ω = 2v/D", "Rolling without slip", tread_speed="v km/h", roller_diameter="D mm")
def roller_speed(tread_speed: float, roller_diameter: float) -> float:
    """The roller's speed under a tread that does not slip.

    >>> round(roller_speed(213.67e6 / 3600, 323.85), 1)
    366.5
    """
    positive(tread_speed=tread_speed, roller_diameter=roller_diameter)
    return 2 * tread_speed / roller_diameter


@formula("T = μ·W·D/2", "Coulomb friction at the tread", axle_load="W N", friction="μ", roller_diameter="D mm")
def traction_torque(axle_load: float, friction: float, roller_diameter: float) -> float:
    """The most torque, N·mm, that tyres carrying `axle_load` N in all can put in; μ up to 2."""
    positive(axle_load=axle_load, roller_diameter=roller_diameter)
    within("tyre friction", friction, 0, 2)
    return friction * axle_load * roller_diameter / 2


def hook_leverage(*, behind: float, above: float, wheelbase: float, slope: float, splay: float, pitch: float) -> float:
    """How many times harder rear straps press the driven axle down than they would from its hubs.

    Their hooks are `behind` and `above` the hubs, in the axes of a car whose nose is down by `pitch`. Moments are
    taken about the other axle: the straps' downward pull has a longer lever, and their level pull gains one.

    >>> hook_leverage(behind=400, above=0, wheelbase=1600, slope=0.35, splay=0, pitch=0)
    1.25
    """
    positive(wheelbase=wheelbase, slope=slope)
    back = behind - above * math.tan(pitch)
    up = above + behind * math.tan(pitch)
    return 1 + (back + up * math.cos(splay) / math.tan(slope)) / wheelbase


@dataclass(frozen=True)
class StrappedAxle:
    """What presses a driven axle on its roller: its weight, the pull of two rear straps, and the weight that torque
    moves back. The straps hold the tyres' push, and the other axle as it tries to roll down its slope.

    It comes from moments about the other axle's hubs, with the centre of mass at hub height; a higher one eases it.

    >>> axle = StrappedAxle(slope=0, splay=0, pretension=0, pitch=0, other_share=1, transfer=0.2)
    >>> axle.at_grip(1000, friction=1.0), axle.weight_allowed(1250, effort=1250)
    (1250.0, 1000.0)
    """

    slope: float  # of the straps
    splay: float
    pretension: float  # in each strap, over the running load
    pitch: float  # of the car, nose down, and of the slope under the other axle
    other_share: float  # the other axle's weight, over the driven one's
    transfer: float  # the tyre's radius over the wheelbase
    leverage: float = 1.0  # see `hook_leverage`; at least 1, since less would add to the other axle's load

    @property
    def _down(self) -> float:
        """For each newton that the straps hold."""
        return self.leverage * math.tan(self.slope) / math.cos(self.splay)

    @property
    def _tightened(self) -> float:
        return 2 * self.leverage * self.pretension * math.sin(self.slope)

    @property
    def _rolling(self) -> float:
        """For each newton on the other axle, which pulls the straps from lower down."""
        return math.sin(self.pitch) * math.cos(self.pitch) * (self._down + math.tan(self.pitch))

    @property
    def _pushed(self) -> float:
        """For each newton of tractive effort. What the torque moves back is taken off the other axle."""
        return self._down + self.transfer / math.cos(self.pitch) * max(1 - self._rolling, 0.0)

    def feedback(self, friction: float) -> float:
        """More load gives more grip, which pulls the straps harder. This share of the load comes from itself."""
        return self._tightened + friction * self._pushed

    @formula(
        "N = W·(1 + q·c)/(1 − 2λ·p·sin α − μ·(k + (1 − c)·r/L/cos θ)); k = λ·tan α/cos β; "
        "c = sin θ·cos θ·(k + tan θ); λ is the hooks' leverage",
        STATICS,
        weight="W kgf",
        friction="μ",
        self={
            "slope": "α °",
            "splay": "β °",
            "pretension": "p",
            "pitch": "θ °",
            "other_share": "q",
            "transfer": "r/L",
            "leverage": "λ",
        },
    )
    def at_grip(self, weight: float, friction: float) -> float:
        """The load on the roller when the tyres are about to slip."""
        left = 1 - self.feedback(friction)
        positive(weight=weight, share_of_the_load_that_is_weight=left)
        return weight * (1 + self.other_share * self._rolling) / left

    def weight_allowed(self, load: float, effort: float) -> float:
        """The standing weight that gives a running load at a tractive effort. It is negative if none does."""
        return (load * (1 - self._tightened) - effort * self._pushed) / (1 + self.other_share * self._rolling)

    @formula(
        "U = μ·N·(r/L/cos θ + (λ − 1)·k); N = W·(1 + q)/(1 − μ·k); k = tan α/cos β",
        STATICS,
        weight="W kgf",
        friction="μ",
        self={"slope": "α °", "splay": "β °", "pitch": "θ °", "other_share": "q", "transfer": "r/L", "leverage": "λ"},
    )
    def nose_lift(self, weight: float, friction: float) -> float:
        """What the torque and the hooks take off the other axle as it is about to lift, at the limit of grip.

        The roller then carries the whole car. The push has slackened the front straps, so no pretension is left.
        """
        down = math.tan(self.slope) / math.cos(self.splay)
        left = 1 - friction * down
        positive(weight=weight, share_of_the_load_that_is_weight=left)
        push = friction * weight * (1 + self.other_share) / left
        return push * (self.transfer / math.cos(self.pitch) + (self.leverage - 1) * down)


@formula(
    "T = (W·sin θ + P)·D/2; cos θ = 1 − 2h/(D + d)",
    STATICS,
    weight="W N",
    pull="P N",
    rise="h mm",
    tyre_diameter="d mm",
    roller_diameter="D mm",
)
def mounting_torque(*, weight: float, pull: float, rise: float, tyre_diameter: float, roller_diameter: float) -> float:
    """What holds a roller still as an axle climbs onto it from a deck `rise` below its crown, against a `pull`."""
    positive(tyre_diameter=tyre_diameter, roller_diameter=roller_diameter)
    within("crown above the deck", rise, 0, roller_diameter / 2)
    angle = math.acos(1 - 2 * rise / (roller_diameter + tyre_diameter))
    return (weight * math.sin(angle) + pull) * roller_diameter / 2


def equivalent_mass(inertia: float, roller_diameter: float) -> float:
    """The mass at the tread, kg, that an inertia in kg·mm² stands for."""
    positive(inertia=inertia, roller_diameter=roller_diameter)
    return inertia / (roller_diameter / 2) ** 2


@formula(
    "J = 2·ρ·(π·d²·b/4)·(D/2)², for the driven wheels and the drive line up to the clutch",
    "Estimate from the tyres' size (assumed)",
    ("ρ", _TURNING_DENSITY, "kg/m³"),
    tyre_diameter="d mm",
    tyre_width="b mm",
    roller_diameter="D mm",
)
def wheels_inertia(tyre_diameter: float, tyre_width: float, roller_diameter: float) -> float:
    """What turns in the car with its clutch down, as an inertia at the roller in kg·mm²."""
    positive(tyre_diameter=tyre_diameter, tyre_width=tyre_width, roller_diameter=roller_diameter)
    envelope = math.pi * tyre_diameter**2 / 4 * tyre_width
    return 2 * _TURNING_DENSITY * envelope * (roller_diameter / 2) ** 2


def stored_energy(inertia: float, speed: float) -> float:
    """½·J·ω² in N·mm, from an inertia in kg·mm²."""
    positive(inertia=inertia)
    return inertia * speed**2 / (2 * NEWTON)


@formula(
    "greatest height of the crest above the line that touches both tyres from below",
    "Plane geometry",
    wheelbase="wheelbase mm",
    tyre_diameter="tyre mm",
    slope="slope °",
    deck_height="deck mm",
    deck_length="landing mm",
    crown_rise="crown mm",
    roller_diameter="roller mm",
)
def belly_clearance_needed(
    *,
    wheelbase: float,
    tyre_diameter: float,
    slope: float,
    deck_height: float,
    deck_length: float,
    crown_rise: float,
    roller_diameter: float,
) -> float:
    """The ground clearance with which a rigid car just touches the ramp's crest, at its worst position.

    The leading axle climbs a straight ramp (up to 30°) to `deck_height`, rolls `deck_length` from the crest to
    the roller's axis, and stops on the crown, `crown_rise` above the deck. The other axle follows on the floor or
    the ramp. Suspension travel and the tyre's dip into the deck's opening are not included.

    >>> round(belly_clearance_needed(wheelbase=1600, tyre_diameter=520, slope=math.radians(9.6), deck_height=400,
    ...                              deck_length=280, crown_rise=21.9, roller_diameter=323.85))
    25
    """
    positive(tyre_diameter=tyre_diameter, slope=slope, deck_height=deck_height, roller_diameter=roller_diameter)
    not_negative(deck_length=deck_length)
    within("wheelbase", wheelbase, tyre_diameter)
    within("ramp slope in rad", slope, 0, _STEEPEST)
    within("crown above the deck", crown_rise, 0, min(roller_diameter, tyre_diameter) / 2)
    tyre = tyre_diameter / 2
    reach = (tyre_diameter + roller_diameter) / 2

    def intrusion(x: NDArray[np.float64]) -> NDArray[np.float64]:
        """With the leading hub x past the crest, which is the origin."""
        on_roller = crown_rise - roller_diameter / 2 + np.sqrt(np.maximum(reach**2 - (deck_length - x) ** 2, 0))
        z = np.maximum(tyre, on_roller)
        # The other hub rests on the floor, or on the ramp or deck, whichever pitches the car less.
        lift = (z - tyre) / wheelbase
        floor = np.arcsin(np.minimum(lift + deck_height / wheelbase, 1))
        ramp = slope + np.arcsin(((z * math.cos(slope) - x * math.sin(slope) - tyre) / wheelbase).clip(-1, 1))
        pitch = np.minimum(floor, np.maximum(ramp, np.arcsin(lift)))
        return tyre + x * np.sin(pitch) - z * np.cos(pitch)

    coarse = _STEPS * min(deck_length, wheelbase)
    worst = int(intrusion(coarse).argmax())
    start = coarse[max(worst - 1, 0)]
    fine = start + _STEPS * (coarse[min(worst + 1, 64)] - start)
    return max(float(intrusion(fine).max()), 0.0)


@formula("h = overhang·tan(slope)", "Plane geometry", overhang="overhang mm", slope="slope °")
def overhang_clearance_needed(overhang: float, slope: float) -> float:
    """The height that a nose or tail, `overhang` beyond its axle, needs at the toe of a ramp.

    It holds for the end that meets the ramp first, and for the end that swings down toward the floor.
    """
    not_negative(overhang=overhang)
    within("ramp slope in rad", slope, 0, _STEEPEST)
    return overhang * math.tan(slope)
