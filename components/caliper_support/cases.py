"""Load cases of a caliper's support and of its reaction pin, in the support's own coordinates."""

from ...parts.loading import Bolts, Bore, HandCheck, Load, LoadCase, Seat, ball, bearing, clamp
from ...parts.space import Z
from .geometry import Swing
from .model import CaliperModel


def support_case(model: CaliperModel) -> LoadCase:
    pads = (0.0, model.pad_radius, model.support.thickness + model.offset)
    drag, hand = (
        Load(Bolts("caliper bolts"), (model.drag, 0, 0), at=pads),
        HandCheck("[arl]*.yield"),
    )  # arm, root and lugs
    if not (swing := model.support.swing):
        return LoadCase("braking", (clamp(Bolts("mount bolts")),), (drag,), (hand,))
    link = Load(Bore("reaction pin"), (model.reaction(swing), 0, 0), at=(0, -swing.arm, -swing.pin_lever))
    return LoadCase("braking", (ball(Bore("front seat")), bearing(Bore("back seat"), Z)), (drag, link), (hand,))


def pin_case(id: str, model: CaliperModel, swing: Swing) -> LoadCase:
    """`id` is the support's, under which the pin is checked."""
    thickness = model.support.thickness
    seat, eye = (
        Seat("shank", (0, -swing.arm, thickness / 2), thickness),
        Seat("shank", (0, -swing.arm, -swing.pin_lever), swing.pin),
    )
    return LoadCase(
        "braking", (clamp(seat),), (Load(eye, (model.reaction(swing), 0, 0)),), (HandCheck("pin.yield", part=id),)
    )
