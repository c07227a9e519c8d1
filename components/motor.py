"""The outer form of an IEC cage motor. Its shaft runs along X from a shoulder at the origin; its feet are down -Z."""

import math

from ..catalog import Catalog, key_for, thread
from ..catalog.motors import CageMotor, MotorFrame
from ..checks.constants import SHEAR_YIELD_RATIO
from ..checks.elements import keys
from ..checks.record import Check
from ..checks.subject import Subject
from ..parts.bought.listing import bought
from ..parts.families.envelope import Envelope, Prism, ring, rod
from ..parts.geometry.outline import Vec2, centred, rectangle, slot
from ..parts.part import Part
from ..parts.space import ORIGIN, Placement, X, reverse

SHAFT_STEEL = "AISI 1045"  # (assumed)
_INVERTERS = (1.5, 4, 7.5, 15, 30)  # kW, as among the catalogue's accessories


def inverter(catalog: Catalog, motor: CageMotor) -> Part:
    rating = next(each for each in _INVERTERS if 1e6 * each >= motor.power - 1)
    return bought("inverter", f"Inverter, {rating:g} kW", catalog.accessory(f"inverter {rating:g} kW"))


def key_start(frame: MotorFrame) -> float:
    """From the shoulder to the key, which stops as far short of the shaft's tip (typical)."""
    return float(math.ceil(0.1 * frame.shaft_length))


def foot_holes(frame: MotorFrame) -> list[Vec2]:
    rows = (-frame.foot_setback, -frame.foot_setback - frame.foot_length)
    return [(x, side * frame.foot_width / 2) for x in rows for side in (-1, 1)]


def foot_margin(frame: MotorFrame) -> float:
    """From a hole's centre to the edge of the foot."""
    return thread(frame.foot_bolt).washer_outer / 2 + 2


def motor_envelope(frame: MotorFrame, shaft: tuple[float, float], key_from: float, *, flange: bool) -> Envelope:
    """`shaft` is a diameter and a length. The body is drawn slim enough to leave room for the screws in its feet."""
    (diameter, length), key, back = shaft, key_for(shaft[0]), reverse(X)
    margin, radius, neck = foot_margin(frame), frame.body_diameter / 2, frame.foot_setback - foot_margin(frame)
    far, half = -frame.foot_setback - frame.foot_length - margin, frame.foot_width / 2
    floor = Placement((0, 0, -frame.axis_height))
    radius = min(radius, math.hypot(half - margin, frame.axis_height - frame.foot_thickness - 1.5 * frame.foot_bolt))
    slim = frame.flange_bolt_circle - 2.4 * frame.flange_bolt if flange else 1.4 * radius
    plan = slot((key_from + key.width / 2, 0), (length - key_start(frame) - key.width / 2, 0), key.width)
    lid = Placement((-frame.foot_setback - radius / 2, 0, 0))
    bodies = [
        rod(diameter, length, ORIGIN, X),
        Prism(plan, key.height, Placement((0, 0, diameter / 2 - key.shaft_depth))),
        rod(min(slim, 1.6 * radius), frame.foot_setback, ORIGIN, back),
        rod(2 * radius, frame.body_length - frame.foot_setback, (-frame.foot_setback, 0, 0), back),
        Prism(centred(0.9 * radius, 0.9 * radius), radius + 30, lid),
        Prism(rectangle(far, -half - margin, -neck, half + margin), frame.foot_thickness, floor),
        Prism(rectangle(far, -radius / 3, -frame.foot_setback, radius / 3), frame.axis_height, floor),
    ]
    if flange:
        spigot = ring(frame.spigot_diameter, frame.spigot_diameter - 10, frame.spigot_height, ORIGIN, X)
        bodies += [rod(frame.flange_diameter, frame.flange_thickness, ORIGIN, back), *spigot]
    return Envelope(tuple(bodies))


def key_checks(part: Subject, catalog: Catalog, shaft: float, length: float, torque: float, hub: float) -> list[Check]:
    """Of the motor's own key, `length` of which bears in a hub whose yield strength is `hub`."""
    key, keyed = key_for(shaft), part.feature("key")
    own = catalog.material("Key steel").yield_at(key.height)
    softest = min(own, hub, catalog.material(SHAFT_STEEL).yield_at(shaft))
    shear = keys.shear_stress(torque, shaft, key.width, length)
    crushing = keys.crushing_stress(torque, shaft, key.height, length)
    given = (("T", torque, "N·m"), ("d", shaft, "mm"), ("l", length, "mm"))
    return [
        keyed.static("shear", "shear", shear, SHEAR_YIELD_RATIO * own, keys.KEY_SHEAR, *given),
        keyed.static("crushing", "crushing", crushing, softest, keys.KEY_CRUSHING, *given),
    ]
