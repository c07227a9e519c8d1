"""The post that holds the foot of the load cell, and the two stops that the support meets if the cell is overloaded.

It is a U of plate in the plane of the support. Its own X runs out from the cell's line, and its Y up from the base.
"""

from dataclasses import dataclass
from functools import cached_property

from ...catalog import Material, Thread, bolt_grade
from ...checks import fitted
from ...checks.record import Check
from ...checks.structures import plates
from ...checks.subject import Subject
from ...parts.families.plate import Plate
from ...parts.geometry.features import Hole
from ...parts.geometry.outline import polygon
from ...parts.joints.bolting import Bolting, Tapped
from ...parts.space import Y, Z, reverse
from ...parts.strength import plate_checks
from ...sizing.trial import Trial, stage
from . import cradle
from .actuator import effort
from .duty import EASE_TORQUE, OVERLOAD
from .sizes import BASE, CALIPER, COUPLING, DISC_DIAMETER, LINK, POST_SCREW
from .stations import arm, up

STOP_GAP = 0.5  # as modelled; it is set on the machine
_CLEARANCE = 4.0
_CORNER = 4.0
_ADJUSTMENT = 4.0  # of a stop screw, either way
_UNDER_DISC = 15.0


@stage
def height(trial: Trial) -> float:
    """Of the axis above the base."""
    turning = max(DISC_DIAMETER(trial), COUPLING(trial).outer_diameter, 2 * CALIPER(trial).bolt_spacing) / 2
    return up(max(LINK.length + 2 * LINK.eye, turning + _UNDER_DISC), 5)


def axis_height(trial: Trial) -> float:
    return BASE(trial) + height(trial)


def sunk_screws(trial: Trial, name: str, size: Thread, into: Material) -> Bolting:
    """Up through the base, with their heads below its underside."""
    layer = BASE(trial) - size.socket_head_height - 1
    return Bolting(name, size, bolt_grade("8.8"), (layer,), Tapped(into), socket=True, washer=False)


@dataclass(frozen=True)
class Post:
    material: Material
    thickness: float
    screw: Thread
    pin: float
    pin_height: float
    window: float  # from the cell's line to each leg
    leg: float  # wide enough for the upper stop to be stiffer than the cell
    upper_stop: float  # heights of the stop screws' faces
    lower_stop: float
    jaw: float  # the underside of the jaw that the outer leg carries over the pin

    @property
    def leg_offset(self) -> float:
        """To the middle of each leg, where the base's screws and the lower stop stand."""
        return self.window + self.leg / 2

    @property
    def sill(self) -> float:
        return up(self.pin_height + 1.5 * self.pin)

    @property
    def riser(self) -> float:
        """The top of the inner leg."""
        return float(int(self.lower_stop - self.screw.head_height - self.screw.thin_nut_height - _ADJUSTMENT))

    @property
    def head(self) -> float:
        """The depth of the jaw."""
        return up(4 * self.screw.diameter)

    @cached_property
    def shape(self) -> Plate:
        inner, outer, top, tip = self.window, self.window + self.leg, self.jaw + self.head, -self.head / 2
        corners = (
            *((-outer, 0), (outer, 0), (outer, top), (tip, top), (tip, self.jaw), (inner, self.jaw)),
            *((inner, self.sill), (-inner, self.sill), (-inner, self.riser), (-outer, self.riser)),
        )
        size, t = self.screw, self.thickness
        holes = (
            Hole("pin", (0, self.pin_height, t), reverse(Z), self.pin, t, fit="H7"),
            Hole("upper stop", (0, top, t / 2), reverse(Y), size.tap_drill, self.head, thread=size),
        )
        outline = polygon(corners, (0, 0, 0, 0, 0, _CORNER, _CORNER, _CORNER, 0, 0))
        return Plate(material=self.material, outline=outline, thickness=t, holes=holes, milled_edges=((0, -1),))

    def stop_length(self, least: float) -> float:
        return next((each for each in self.screw.lengths if each >= least), self.screw.lengths[-1])

    @property
    def upper_length(self) -> float:
        return self.stop_length(self.jaw + self.head + self.screw.thin_nut_height + _ADJUSTMENT - self.upper_stop)

    @property
    def lower_length(self) -> float:
        return self.stop_length(self.lower_stop - self.screw.head_height - self.riser + 2 * self.screw.diameter)


@stage
def post(trial: Trial) -> Post:
    support, size, axis = cradle.SUPPORT.plate, POST_SCREW(trial), height(trial)
    window = up(max(LINK.cell.width / 2, support.eye(cradle.swing(trial))) + _CLEARANCE)
    leg = up(max(3 * size.diameter, 1.2 * window), 2)

    def edge(inboard: float) -> float:
        return support.width_at(inboard - arm(trial)) / 2 + STOP_GAP

    # The support's edge slopes, so each screw meets it on the side nearer the shaft.
    lower = edge(window + leg / 2 + 0.6 * size.head_width)
    return Post(
        material=support.material,
        thickness=support.thickness,
        screw=size,
        pin=cradle.swing(trial).pin,
        pin_height=axis - LINK.length,
        window=window,
        leg=leg,
        upper_stop=axis + edge(size.diameter / 2),
        lower_stop=axis - lower,
        jaw=up(axis + edge(2 * size.diameter) + _ADJUSTMENT),
    )


def post_screws(trial: Trial) -> Bolting:
    return sunk_screws(trial, "post screws", POST_SCREW(trial), trial.spec.materials["support"])


@stage
def post_checks(trial: Trial) -> list[Check]:
    """Whichever of the pin and the stop takes the load is given all of it."""
    it, part = post(trial), Subject("cell-post", trial.spec.safety, OVERLOAD, EASE_TORQUE)
    force, lever, t = cradle.cell_force(trial, effort(trial).torque), cradle.swing(trial).pin_lever, it.thickness
    strength, moment = it.material.yield_at(t), force * it.leg_offset
    depth = min(it.leg, it.head)
    leg = plates.bar_stress(depth, t, edgewise=plates.curved_factor(_CORNER, depth) * moment, axial=force).von_mises
    sill = plates.bar_stress(
        it.sill - it.pin, t, edgewise=moment / 2, torque=force * (lever + t / 2) / 2, shear=force / 2
    )
    given = (("F", force, "N"), ("t", t, "mm"))
    pried = force / 2 * (1 + (lever + t / 2) / (t / 3))
    return [
        part.static("leg", "the corner of the upper stop's jaw", leg, strength, plates.BAR, *given, ("b", depth, "mm")),
        part.static(
            "sill",
            "the sill beside the pin",
            fitted.CROWDING.at(width_over_thickness=(it.sill - it.pin) / t) * sill.von_mises,
            strength,
            fitted.CROWDING.after(plates.BAR),
            *given,
        ),
        *plate_checks.bolt_checks(part, post_screws(trial), pried, 0.0, "repeated"),
    ]


@stage
def link_room_checks(trial: Trial) -> list[Check]:
    support, it = cradle.SUPPORT.plate, post(trial)
    part = Subject("load-cell", trial.spec.safety, "fit", EASE_TORQUE)
    free, widest = LINK.shank, support.width_at(LINK.cell.width / 2 - arm(trial)) / 2
    return [part.fit("room", "clears the support and the post", max(widest, it.sill - it.pin_height) + 2, free)]
