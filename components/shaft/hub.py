"""Turned hubs that are keyed to a shaft. Each runs along X from 0."""

import math
from typing import Any

from ...catalog import Catalog, Material, Standards
from ...checks import Check, Result, Subject
from ...parts import Layout, Placement, X, Y, reverse
from ...parts.bought import fasteners
from ...parts.families import Step, Turned, from_bar
from ...parts.geometry import Hole, Keyway

DRY_FACE = "Oil, but keep the rubbing face dry"
LONG_TAP = "The set screw's hole needs a long-series drill and an extension tap, to reach past the rim."
HUB_FILLET = 3.0
_SET_SCREW = 6
_SET_SCREW_LENGTHS = (4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 16.0)
_NOTCH = 2.0


def over_keyway(standards: Standards, bore: float) -> float:
    """The diameter of a hub that has no wall left over its keyway."""
    return bore + 2 * standards.key(bore).hub_depth


def keyed_hub(
    catalog: Catalog,
    material: Material,
    bore: float,
    *steps: Step,
    pocket: Step | None = None,
    set_screw: float = 0.0,
    **features: Any,
) -> Turned:
    """Any pocket is in its far end. Any set screw is at that X, on the +Y side of the first step."""
    if set_screw:
        size = catalog.standards.thread(_SET_SCREW)
        radius = steps[0].diameter / 2
        depth = round(radius - math.sqrt(bore**2 - size.tap_drill**2) / 2, 2)  # until it is wholly in the bore
        features["holes"] = (Hole("set screw", (set_screw, radius, 0), reverse(Y), size.tap_drill, depth, thread=size),)
    length = sum(step.length for step in steps) - (pocket.length if pocket else 0.0)
    keyed = Step("bore", length, bore, fit="H7", chamfer=0.8, datum="A")
    keyway = Keyway("keyway", catalog.standards.key(bore))
    return from_bar(catalog, material, *steps, bores=(keyed, pocket) if pocket else (keyed,), keyway=keyway, **features)


def place_set_screw(layout: Layout, hub: Turned) -> None:
    """In the hub's own axes. It stays below the hub's surface."""
    (hole,) = hub.holes
    assert hole.thread
    x, outer, _ = hole.at
    inner = hub.keyed_bore / 2
    length = max((each for each in _SET_SCREW_LENGTHS if each <= outer - inner), default=min(_SET_SCREW_LENGTHS))
    layout.place(fasteners.set_screw(hole.thread, length), Placement((x, inner, 0), X, Y))


def burst_check(subject: Subject, hoop: Result, strength: float, notch: str = "keyway") -> Check:
    return subject.static("burst", f"hoop stress, doubled at the {notch}", hoop.times("Kt", _NOTCH), strength)
