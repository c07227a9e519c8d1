"""Checks of the rings, shoulders and end plates that hold a seat's parts against thrust."""

from ...checks import Check, Checks, Subject
from ...checks.elements import retention
from .geometry import HUB_CORNER, SteppedShape, Stop
from .seating import MIDDLE, SeatPlan

_NO_THRUST = 1e-3


def retention_checks(subject: Subject, shape: SteppedShape, seat: SeatPlan, thrust: float) -> Checks:
    """Thrust may act either way. Parts that lean on each other may pass on all that there is."""
    leaning = [stop for stop in shape.stops if stop.neighbour and not stop.ring]
    if any(seat is stop.seat or seat is stop.neighbour for stop in leaning):
        thrust = sum(abs(hub.force_x) for hub in shape.seating.hubs)
    if thrust < _NO_THRUST:
        return
    for stop in shape.stops:
        if stop.seat is seat:
            yield from _stop_checks(subject, shape, stop, thrust)
    if seat.side != MIDDLE and not any(seat is stop.neighbour for stop in leaning):
        step, behind = shape.shoulder(seat)
        corner = shape.bearings[seat.name].corner_radius if seat.is_bearing else step.fillet
        outer = behind.diameter - 2 * behind.chamfer
        inner = step.diameter + 2 * corner
        if outer > inner:  # or else the seat behind it fails its check on rising
            yield _pressure(subject.feature(f"{seat.name} shoulder"), shape, thrust, outer, inner)


def _pressure(face: Subject, shape: SteppedShape, thrust: float, outer: float, inner: float) -> Check:
    pressure = retention.face_pressure(thrust, outer, inner)
    return face.static("pressure", "pressure on its face", pressure, shape.turned.yield_strength)


def _stop_checks(subject: Subject, shape: SteppedShape, stop: Stop, thrust: float) -> Checks:
    name = stop.seat.name
    diameter = shape.diameters[name]
    if ring := stop.ring:
        corner = shape.bearings[name].corner_radius if stop.seat.is_bearing else HUB_CORNER
        held = retention.dishing_load(diameter, ring.groove_diameter, ring.thickness, ring.radial_width, corner)
        yield _pressure(subject.feature(stop.naming("groove")), shape, thrust, diameter, ring.groove_diameter)
        yield subject.feature(stop.naming("ring")).static("dishing", "stays flat", thrust, held, unit="N")
    elif plate := shape.end_plate(stop):
        disc = plate.disc
        hole = plate.screw.thread.clearance_hole
        stress = retention.end_plate_stress(thrust, disc.diameter, hole, disc.length)
        yield subject.feature(f"{name} plate").static("yield", "bending", stress, disc.yield_strength)
        yield from plate.screw.checks(subject, thrust, 0.0)
