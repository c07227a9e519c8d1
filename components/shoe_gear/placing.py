"""Puts a sized shoe gear in a layout: shoes, linings, lever, rod, release spring and stops, with their load cases."""

import math
from dataclasses import replace

from ...catalog import Material, bolt_grade, thread
from ...catalog.quantities import mm
from ...parts.bought import fasteners
from ...parts.families.plate import Plate
from ...parts.families.turned import Step, Turned, bar_for, sleeve
from ...parts.geometry.features import Hole
from ...parts.joints.bolting import Bolting, Tapped
from ...parts.joints.pinning import HOLE_FIT
from ...parts.layout import Layout, Placed
from ...parts.loading import Bore, HandCheck, Load, LoadCase, Patch, Seat, ball, bearing, drive, pin, prop
from ...parts.part import PAINTED, Part, made
from ...parts.space import Placement, Vec3, X, Y, Z, reverse
from ...sizing.trial import Trial
from ..linings import bonding_note, shoe_lining
from .geometry import CLEARANCE, FAR, HALF_ARC, LINING, NEAR, SIDE_GAP, WEAR, ShoeGear
from .sizing import ROD_GRADE, ShoeGearSizing

_CAM_RADIUS = 9.0
_CAM_THROW = 2.0  # each way from where it is drawn, so more than the wear
_CAM_HEIGHT = 10.0


def plate_half_width(gear: ShoeGear) -> float:
    """What the back plate needs on each side of the axis, to carry the stops."""
    return float(math.ceil(gear.back + CLEARANCE + 2 * _CAM_RADIUS + _CAM_THROW))


def setting_steps(gear: ShoeGear) -> tuple[str, ...]:
    return (
        f"Bond each lining in the middle of its seat, clamped round a Ø{mm(2 * gear.radius)} former. Grease the pivots "
        "and screw both shoes to the plate with thread locker, a washer behind each. They must swing freely.",
        "Pin the lever's cheeks to one shoe, with the barrel and the spacer between them. Pass the tie rod through the "
        "other shoe, the release spring with its guide if it has one, and the first shoe. Screw it through the barrel "
        "and lock it with its nut.",
        f"Turn each eccentric stop until its shoe opens {CLEARANCE:g} mm at the middle of the lining, and tighten it.",
    )


def wear_note() -> str:
    return (
        f"As the linings wear, wind in the rod's nuts and turn the stops to keep the {CLEARANCE:g} mm gap. Renew both "
        f"linings when either is down to {LINING - WEAR:g} mm at its middle."
    )


class _Placer:
    def __init__(self, layout: Layout, sizing: ShoeGearSizing, trial: Trial, at: Placement) -> None:
        self.layout, self.sizing, self.trial, self.at = layout, sizing, trial, at
        self.gear, self.behind = sizing.gear(trial), sizing.standoff(trial)
        self.front, self.middle = self.behind + self.gear.width, self.behind + self.gear.width / 2
        self.inwards = at.direction(reverse(Z))

    def put(self, part: Part, origin: Vec3, x: Vec3 = X, z: Vec3 = Z) -> Placed:
        return self.layout.place(part, self.at.carrying(Placement(origin, x, z)))

    def turned(self, id: str, name: str, shape: Turned, origin: Vec3, *notes: str) -> Placed:
        """With its axis along Z."""
        return self.put(made(id, name, "structure", shape, "Oil", *notes), origin, Z, reverse(X))

    def shoes(self, plate: Placed) -> None:
        sizing, trial, gear = self.sizing, self.trial, self.gear
        lining, pivots = sizing.duty(trial).lining, sizing.pivots(trial)
        notes = (
            f"The centre of the R{mm(gear.seat)} seat is {mm(gear.drop)} along and {mm(gear.offset)} across from the "
            "pivot hole. Dress the seat true to that within 0.2, and square to the faces.",
            f"{bonding_note(lining)} It covers the middle {math.degrees(2 * HALF_ARC):g}° of the seat.",
        )
        shape = gear.shoe(pivots.diameter, sizing.pin(trial))
        shoe = made("shoe", "Shoe", "structure", shape, PAINTED.also(", but not the seat or the holes"), *notes)
        strip = shoe_lining("shoe-lining", lining, gear.radius, LINING, gear.width, 2 * HALF_ARC)
        self.put(shoe, (0, 0, self.front), Y, reverse(Z))
        self._load_shoe(self.put(shoe, (0, 0, self.behind), Y))
        for side in (NEAR, FAR):
            self.put(strip, (0, 0, self.behind), (side, 0, 0))
            self.layout.pin(
                pivots, self.at.point((side * gear.offset, -gear.drop, self.front)), self.inwards, [None], plate
            )

    def _load_shoe(self, far: Placed) -> None:
        """The lining's pressure is gathered on the middle of the seat, which overstates the shoe's bending."""
        gear, loads = self.gear, self.sizing.loads(self.trial)
        band = (0.6 * gear.seat, gear.width)
        seat = Patch("seat", (-gear.seat, 0, self.middle), X, band, Y, 0.06 * gear.seat)
        head = Patch("rod", (-gear.head, gear.rod_height, self.middle), reverse(X), (2 * gear.rod_hole, gear.width), Y)
        held, hand = (pin(Bore("pivot"), Z), prop(seat, X)), (HandCheck("seat.yield"), HandCheck("head.yield"))
        case = LoadCase(self.sizing.case, held, (Load(head, (loads.pull, 0, 0)),), hand)
        self.layout.load(far, case, axes=self.at)

    def stops(self, plate: Placed) -> None:
        gear, size, steel = self.gear, thread(5), self.gear.material
        tapped = Tapped(steel, self.sizing.plate(self.trial), self.sizing.plate(self.trial))
        screw = Bolting("stop screws", size, bolt_grade("8.8"), (_CAM_HEIGHT,), tapped, preload_share=0.5)
        cam = Turned(
            material=steel,
            steps=(Step("cam", _CAM_HEIGHT, 2 * _CAM_RADIUS),),
            stock_diameter=bar_for(self.trial.spec.catalog, 2 * _CAM_RADIUS),
            holes=(Hole("screw hole", (0, -_CAM_THROW, 0), X, size.clearance_hole, _CAM_HEIGHT),),
        )
        for x in (side * (gear.back + CLEARANCE + _CAM_RADIUS) for side in (NEAR, FAR)):
            self.turned("shoe-stop", "Eccentric shoe stop", cam, (x, 0, 0))
            self.layout.bolt(screw, [self.at.point((x, -_CAM_THROW, _CAM_HEIGHT))], self.inwards, [None], plate)

    def lever(self) -> None:
        sizing, trial, gear = self.sizing, self.trial, self.gear
        joint, screw, length = sizing.lever_pin(trial), sizing.tip_screw(trial), sizing.length(trial)
        cheek, down = joint.cheek, reverse(Z)
        holes = (
            Hole("lever pin", (0, 0, cheek), down, joint.diameter, cheek, fit=HOLE_FIT),
            Hole("barrel", (0, gear.short_leg, cheek), down, gear.barrel, cheek, fit=HOLE_FIT),
            Hole("lever screw", (length, 0, cheek), down, screw.thread.clearance_hole, cheek),
        )
        shape = Plate(material=gear.material, outline=gear.lever_outline(length), thickness=cheek, holes=holes)
        note = "Drill and ream both cheeks clamped together. Round every edge."
        part = made("brake-lever", "Brake lever cheek", "structure", shape, PAINTED.also(", but not the holes"), note)
        back, front = self.behind - SIDE_GAP - cheek, self.front + SIDE_GAP + cheek
        piece, _ = (self.put(part, (gear.offset, gear.fulcrum, z)) for z in (back, front - cheek))
        self.layout.pin(joint, self.at.point((gear.offset, gear.fulcrum, front)), self.inwards, [None] * 3)
        tip, catalog = (gear.offset + length, gear.fulcrum), trial.spec.catalog
        outer = sizing.duty(trial).spacer
        spacer = sleeve(catalog, gear.material, outer, screw.thread.clearance_hole, screw.layers[1])
        self.turned("lever-spacer", "Lever spacer", spacer, (*tip, back + cheek))
        self.layout.bolt(screw, [self.at.point((*tip, front))], self.inwards, [None] * 3)
        half = sizing.loads(trial).pull / 2
        held = (pin(Bore("lever pin"), Z), prop(Bore("barrel"), X))
        load = Load(Bore("lever screw"), (0, -half / sizing.ratio(trial), 0))
        self.layout.load(piece, LoadCase(sizing.case, held, (load,), (HandCheck("corner.yield"),)), axes=self.at)
        self._barrel(sizing.duty(trial).pins, back, joint.grip, cheek)

    def _barrel(self, steel: Material, start: float, length: float, cheek: float) -> None:
        gear, size = self.gear, self.gear.rod
        hole = Hole(
            "rod thread", (length / 2, 0, gear.barrel / 2), reverse(Z), size.tap_drill, gear.barrel, thread=size
        )
        shape = Turned(
            material=steel,
            steps=(Step("barrel", length, gear.barrel, fit="f9", chamfer=0.5),),
            stock_diameter=bar_for(self.trial.spec.catalog, gear.barrel),
            holes=(hole,),
        )
        piece = self.turned("barrel", "Barrel", shape, (gear.offset, gear.rod_height, start))
        near, far = (Seat("barrel", (x, 0, 0), cheek) for x in (cheek / 2, length - cheek / 2))
        load = Load(Bore("rod thread"), (0, 0, self.sizing.loads(self.trial).pull))
        case = LoadCase(self.sizing.case, (ball(near), drive(near, X), bearing(far, X)), (load,), (HandCheck("yield"),))
        self.layout.load(piece, case, axes=piece.placement)

    def rod(self, packing: float) -> None:
        gear, size, outwards = self.gear, self.gear.rod, reverse(X)

        def on_rod(part: Part, x: float, direction: Vec3) -> None:
            self.put(part, (x, gear.rod_height, self.middle), Y, direction)

        spring = self.sizing.spring.part(self.trial)
        applied = replace(self.sizing.spring.shape(self.trial), length=2 * gear.inside)
        piece = self.put(replace(spring, shape=applied), (-gear.inside, gear.rod_height, self.middle))
        self.layout.load(piece, self.sizing.spring.load_case(self.trial), axes=piece.placement)
        if tube := self.sizing.spring_guide(self.trial):
            guide = made("spring-guide", "Release spring guide", "structure", tube, "Oil")
            self.put(guide, (-gear.inside, gear.rod_height, self.middle))
        face, barrel = -gear.head - packing, gear.offset + gear.barrel / 2
        nut = face - size.washer_thickness
        on_rod(fasteners.washer(size), face, outwards)
        on_rod(fasteners.nut(size), nut, outwards)
        on_rod(fasteners.nut(size, thin=True), nut - size.nut_height, outwards)
        on_rod(fasteners.nut(size, thin=True), barrel, X)
        end = barrel + size.thin_nut_height + 2 * size.pitch
        length = 5.0 * math.ceil((end - nut + size.nut_height + size.thin_nut_height + gear.free_travel) / 5)
        on_rod(replace(fasteners.stud(size, length, ROD_GRADE), id="tie-rod"), end, outwards)


def place_shoe_gear(
    layout: Layout, sizing: ShoeGearSizing, trial: Trial, at: Placement, plate: Placed, packing: float = 0.0
) -> None:
    """`at` holds the gear's own axes. `packing` is the length of what lies on the rod beyond the far shoe."""
    placer = _Placer(layout, sizing, trial, at)
    placer.shoes(plate)
    placer.stops(plate)
    placer.lever()
    placer.rod(packing)


def pivot_loads(sizing: ShoeGearSizing, trial: Trial) -> list[tuple[Load, ...]]:
    """On the back plate, in the gear's own axes: one pair for each direction."""
    gear, loads = sizing.gear(trial), sizing.loads(trial)
    middle = sizing.standoff(trial) + gear.width / 2
    return [
        tuple(
            Load(
                Bore("pivot", (side * gear.offset, -gear.drop, 0)),
                (force.real, force.imag - loads.tip * (side == NEAR), 0),
                at=(side * gear.offset, -gear.drop, middle),
            )
            for side, force in zip((NEAR, FAR), action.on_pivots, strict=True)
        )
        for action in loads.actions
    ]
