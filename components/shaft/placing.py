"""Puts a sized shaft in a layout, with its bearings, keys, rings, spacers and end plates."""

from ...parts.bought.bearings import ball_bearing, retaining_ring
from ...parts.layout import Layout, Placed
from ...parts.part import made
from ...parts.space import IN_PLACE, Placement, X, scaled
from ...sizing.trial import Trial
from .seats import LEFT
from .sizing import ShaftSizing


def place_shaft(layout: Layout, sizing: ShaftSizing, trial: Trial, placement: Placement = IN_PLACE) -> Placed:
    """The hubs are the user's own, and are left out."""

    def at(x: float) -> Placement:
        return placement.carrying(Placement((x, 0.0, 0.0)))

    shaft, piece = sizing.shaft(trial), layout.place(sizing.part(trial), placement)
    layout.load(piece, sizing.load_case(trial), axes=placement)
    for seat in sizing.seating.seats:
        for keyseat in sizing.seats[seat.name].keyseats(trial):
            layout.key(placement, keyseat, shaft.diameters[seat.name])
        if item := shaft.bearings.get(seat.name):
            name = f"{seat.name.replace('-', ' ').capitalize()}, {item.name}"
            layout.place(ball_bearing(f"{sizing.id}-{seat.name}", name, item), at(shaft.faces(seat)[0]))
    for stop in shaft.stops:
        if stop.ring:
            layout.place(retaining_ring(stop.ring), at(stop.face - stop.ring.thickness * (stop.side == LEFT)))
    numbers = {shape: number for number, shape in enumerate(dict.fromkeys(each for _, each in shaft.spacers), start=1)}
    for x, shape in shaft.spacers:
        note = "Faces square to the bore. Finish the length on assembly, to leave at most 0.2 of end float."
        number = numbers[shape]
        layout.place(made(f"{sizing.id}-spacer-{number}", f"Spacer {number}", "rotating", shape, "Oil", note), at(x))
    for side, x, disc, screw in shaft.end_plates:
        end = "left" if side == LEFT else "right"
        part = made(f"{sizing.id}-{end}-plate", f"End plate, {end}", "rotating", disc, "Oil")
        layout.place(part, at(x - disc.length * (side == LEFT)))
        head = placement.point((x + side * disc.length, 0.0, 0.0))
        layout.bolt(screw, [head], placement.direction(scaled(X, -side)), [None], piece)
    return piece
