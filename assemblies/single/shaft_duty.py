"""What a shaft on its own must do."""

from collections.abc import Iterator
from dataclasses import asdict
from itertools import combinations

from ...catalog import shown
from ...components.stepped_shaft.seating import SHORTEST_BODY, Hub
from ..core import Choice, Quantity, SpecError, Tables, Text, declare, quantity, spec_table
from ..core.inputs import Quantities

_NARROWEST_BEARING = 8.0
_TOUCHING = 1e-4  # mm of overlap that is only the rounding of a unit
_BALANCE = 1e-3  # of the largest torque, likewise
_MOST_FAULTS = 10


def _force(help: str) -> Quantity:
    return Quantity("force", "-200 kN", "200 kN", help, default="0 N")


def _offset(axis: str) -> Quantity:
    help = f"along {axis} from the axis to where force_x acts, as at a helical gear's teeth"
    return Quantity("length", "-1000 mm", "1000 mm", help, default="0 mm")


@spec_table
class HubEntry:
    name: str = declare(Text("what sits here"))
    at: float = quantity("length", "-10000 mm", "10000 mm", "middle of its seat, from the left end", "160 mm")
    width: float = quantity("length", "4 mm", "1000 mm", "of its hub", "40 mm")
    force_y: float = declare(_force("across the shaft"))
    force_z: float = declare(_force("across the shaft, square to force_y"))
    force_x: float = declare(_force("along the shaft, towards its right end"))
    offset_y: float = declare(_offset("Y"))
    offset_z: float = declare(_offset("Z"))
    torque: float = quantity("torque", "-5000 N*m", "5000 N*m", "gets a key; all must add up to zero", default="0 N*m")
    mass: float = quantity("mass", "0 kg", "2000 kg", "for its weight and the critical speed", default="0 kg")
    slope_limit: float | None = quantity(
        "angle", "0.005 deg", "1 deg", "here, such as 0.03 deg for uncrowned gears", derived="none"
    )


_EXAMPLE = (
    {"name": "pulley", "at": "160 mm", "width": "40 mm", "force_y": "-2400 N", "force_z": "900 N", "torque": "120 N*m"},
    {"name": "coupling", "at": "375 mm", "width": "50 mm", "torque": "-120 N*m"},
)


@spec_table
class Duty:
    length: float = quantity("length", "100 mm", "2000 mm", "overall", "400 mm")
    speed: float = quantity("speed", "10 rpm", "10000 rpm", "highest in service", "1200 rpm")
    bearings: tuple[float, ...] = declare(
        Quantities(
            Quantity("length", "-10000 mm", "10000 mm", "centres of the two, from the left end", "30 mm"),
            2,
            2,
            ("30 mm", "290 mm"),
        )
    )
    bearing_life: float = quantity("time", "50 h", "200000 h", "L10 life", "15000 h", default="20000 h")
    loads: tuple[HubEntry, ...] = declare(Tables(HubEntry, 1, 50, "hubs, with what each puts on the shaft", _EXAMPLE))
    locating_bearing: str = declare(Choice(("left", "right"), "takes the thrust; the other floats", "left"))
    peak_factor: float = quantity(
        "number", "1", "5", "on the torques at a start or a jam, for yield and the keys", default="1.0"
    )
    hub_yield: float = quantity("stress", "50 MPa", "1500 MPa", "of the softest keyed hub", default="300 MPa")
    sag_ratio: float = quantity("number", "100", "20000", "span over the greatest deflection", default="2000")
    slope_limit: float = quantity("angle", "0.01 deg", "0.3 deg", "at the bearings", default="0.17 deg")
    twist_limit: float = quantity("angle", "0.05 deg", "20 deg", "in a metre", default="1 deg")
    frequency_margin: float = quantity("number", "1.1", "5", "least first critical speed over speed", default="1.4")
    support_stiffness: float = quantity(
        "stiffness", "1 kN/mm", "10000 kN/mm", "of the housing and frame at a bearing", default="200 kN/mm"
    )

    def __post_init__(self) -> None:
        if faults := [*self._torque_faults(), *self._seat_faults()]:
            raise SpecError("\n".join(faults[:_MOST_FAULTS]))

    @property
    def hubs(self) -> list[Hub]:
        return [Hub(**asdict(load)) for load in self.loads]

    def _named(self) -> list[tuple[str, Hub]]:
        return [
            (f'"{hub.name}" (load {number})' if hub.name else f"load {number}", hub)
            for number, hub in enumerate(self.hubs, start=1)
        ]

    def _torque_faults(self) -> Iterator[str]:
        total = sum(load.torque for load in self.loads)
        if abs(total) > _BALANCE * max(abs(load.torque) for load in self.loads):
            each = ", ".join(f"{name} {shown(hub.torque, 'N·m', 5)}" for name, hub in self._named() if hub.torque)
            yield (
                f"duty.loads: the torques add up to {shown(total, 'N·m', 5)} and must balance: {each}; "
                "give those that drive one sign, and those that are driven the other"
            )

    def _seat_faults(self) -> Iterator[str]:
        half = _NARROWEST_BEARING / 2
        seats = [("duty.loads", name, hub.start, hub.end) for name, hub in self._named()]
        seats += [
            ("duty.bearings", f"even the narrowest bearing at {shown(x, 'mm', 6)}", x - half, x + half)
            for x in self.bearings
        ]
        spelled = [
            (key, f"{name}, from {shown(start, '', 6)} to {shown(end, 'mm', 6)},", start, end)
            for key, name, start, end in seats
        ]
        for key, seat, start, end in spelled:
            if start < -_TOUCHING or end > self.length + _TOUCHING:
                yield (
                    f"{key}: {seat} lies off the shaft, which runs from 0 to {shown(self.length, 'mm', 6)}; "
                    "positions are the middles of seats, so move it or raise duty.length"
                )
        for (key, one, start, end), (other_key, other, other_start, other_end) in combinations(spelled, 2):
            clear = SHORTEST_BODY if key == other_key == "duty.bearings" else 0.0
            if min(end, other_end) - max(start, other_start) > _TOUCHING - clear:
                fault = "leaves no room for a shoulder beside" if clear else "overlaps"
                yield f"{key}: {one} {fault} {other[:-1]}; positions are the middles of seats, so move them apart"
