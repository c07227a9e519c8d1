"""The hoods over the bearings, the coupling and the retarder."""

import math

from ...catalog import bolt_grade, thread
from ...components.guard import SCREW_OFFSET, Hood
from ...components.roller.geometry import shoulder_for
from ...parts.families.plate import plate_for
from ...parts.joints.bolting import SNUG, Bolting, Tapped
from ...parts.layout import Layout, Placed
from ...parts.part import PAINTED, made
from ...parts.space import Placement, X, Z, reverse
from ...sizing.trial import Trial
from .deck import END_GAP
from .frame import blocks
from .rotor import ROLLER, pad_half_width
from .sizes import COUPLING, RETARDER, SECTION
from .stations import CLEARANCE, across, along, cradle_heights, trunnion_block

_HOT_CLEARANCE = 30.0  # over the retarder, and from a vent to its rotors
_YELLOW = PAINTED.also(", safety yellow")


def place_guards(trial: Trial, layout: Layout, frame: Placed) -> None:
    steel, sheet, section = trial.spec.materials["frame"], plate_for(trial.spec.catalog, 2), SECTION(trial)
    x, y, roller, trunnion = along(trial), across(trial), ROLLER.roller(trial), trunnion_block(trial)
    half_width, above = y.rail_inside + 2, y.axis - y.frame_top
    screws = Bolting(
        "guard screws", thread(6), bolt_grade("8.8"), (sheet,), Tapped(steel, section.wall), preload_share=2 * SNUG
    )

    def fasten(guard: Placed, *stations: float) -> None:
        points = [
            (float(round(at)), side * (half_width + SCREW_OFFSET), y.frame_top + sheet)
            for at in stations
            for side in (-1, 1)
        ]
        layout.bolt(screws, points, reverse(Z), [guard], frame)

    inside = max(COUPLING(trial).outer_diameter / 2, *(block.height - block.centre_height for block in blocks(trial)))
    height = float(math.ceil(max(y.deck - y.frame_top - sheet, above + inside + CLEARANCE)))
    start = trial.spec.duty.face / 2 + END_GAP + 2

    length = roller.bearing_x + roller.tail + 30 - start
    shape = Hood(steel, sheet, length, half_width, height).closed((length,), tray=roller.tail + 29 - section.width / 2)
    guard = layout.place(
        made("end-guard", "End guard", "guard", shape, _YELLOW), Placement((-start, 0, y.frame_top), reverse(X))
    )
    fasten(guard, x.beams[0] - 15, x.beams[0] + 15)

    front, rear = (
        at + side * (math.ceil(pad_half_width(trial, trunnion)) + 5) for at, side in ((x.beams[2], 1), (x.beams[3], -1))
    )
    hood = Hood(steel, sheet, front - sheet - 1 - start, half_width, height).sheet()
    placement = Placement((start, 0, y.frame_top)).carrying(hood.placement)
    fasten(
        layout.place(made("coupling-guard", "Coupling guard", "guard", hood.shape, _YELLOW), placement),
        x.beams[1],
        x.beams[2],
    )

    tall = float(
        math.ceil(max(above + max(RETARDER(trial).height, cradle_heights(trial)[1]) / 2 + _HOT_CLEARANCE, height))
    )
    shape = Hood(steel, sheet, rear - front, half_width, tall, vented=True).closed(
        (0.0, rear - front), (shoulder_for(trunnion) / 2 + 6, above)
    )
    part = made(
        "retarder-guard",
        "Retarder guard",
        "guard",
        shape,
        "Heat-resisting paint",
        "Mark it: hot surface. Keep the vents clear.",
    )
    fasten(layout.place(part, Placement((front, 0, y.frame_top))), front + 30, rear - 30)
