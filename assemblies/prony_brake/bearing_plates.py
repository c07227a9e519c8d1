"""The two plates that hold the shaft's bearings. The front one's checks stand for both."""

from ...catalog import shown
from ...checks import Check, Checks, fitted
from ...checks.structures import plates
from ...components.caliper_support.geometry import wrapped
from ...parts import DOWN, JOINTS_BARE, Layout, Placed, Placement, X, Y, Z, at_x, made, reverse
from ...parts.bought.listing import accessory
from ...parts.families import Plate, across_x, hollow_rod
from ...parts.geometry import Hole, Outline
from ...parts.joints import Bolting
from ...parts.joints.dowelling import DOWEL_HOLES, dowel, dowel_length
from ...parts.loading import Bolts, Bore, Load, clamped
from ...parts.strength import bolt_checks
from ...sizing import Component, Walks, also, checks, derived, round_up, stock, walk
from .base import DOWEL, PLATE_SCREWS, PronyBase, edge_screw_check
from .duty import OVERLOAD, Duty
from .rotor import DiscRotor

_DOWEL_INSET = 7.5  # from the end of the foot
_DOWEL_DEPTH = 10.0  # in a plate
WAVE_WASHER = 2.0  # its working height
_SHOULDER = 3.0  # behind an outer ring: its thickness, and its depth on the radius
_RING = 12.0  # of plate round a bearing
_FOOT_TO_CELL = 35.0  # room for the post
_FLARE = 5.0  # the least by which the foot is wider than the ring, on each side
_SCREW_EDGE = 4.0  # beyond two diameters, from a screw to the end of the foot
_JOINT = 0.5  # of a plate's own stiffness, left after its screws and the base (assumed)
_NOTES = (
    "Bore the seat to Ra 1.6. Mill both plates' feet together, to bring their bores to one height within 0.02.",
    f"Leave the Ø{DOWEL:g} holes until assembly. Then drill and ream them H7 through the base.",
)


class BearingPlates(Component[Duty]):
    rotor: DiscRotor
    base: PronyBase

    thickness = stock.plate("both bearing plates", 15, 50)
    screw = stock.thread("bearing plates' screws", 8, 16)

    def walks(self) -> Walks:
        return (
            also(self.base.thickness, helps=[self.screw_checks]),
            walk(self.screw, self.screw_checks),
            walk(self.thickness, self.strength_checks, helps=[self.rotor.whirl_checks]),
        )

    @derived
    def radius(self) -> float:
        """Round the axis."""
        encoder = self.rotor.encoder.model
        return round_up(max(self.rotor.bearing.outer_diameter / 2 + _RING, encoder.hole_pitch / 2 + 2 * encoder.bolt))

    @derived
    def foot(self) -> float:
        """Half the width at the base."""
        return max(
            round_up(min(0.45 * self.base.height, self.rotor.cradle.arm - _FOOT_TO_CELL), 5), self.radius + _FLARE
        )

    @property
    def screw_offset(self) -> float:
        return self.foot - 2 * self.screw.diameter - _SCREW_EDGE

    @property
    def screws(self) -> Bolting:
        return self.base.sunk_screws(PLATE_SCREWS, self.screw, self.materials["frame"])

    @derived
    def stiffness(self) -> float:
        """Sideways, which is a plate's softer way: a cantilever of the width that it has a third of the way up."""
        steel = self.materials["frame"]
        slenderness = self.base.height / ((4 * self.foot + 2 * self.radius) / 3)
        give = 4 * slenderness**3 / steel.elastic_modulus + 1.2 * slenderness / steel.shear_modulus
        return _JOINT * self.thickness / give

    @derived
    def load(self) -> float:
        """The greater of the two bearings' loads, which is taken both upwards and sideways."""
        return self.rotor.bearing_load(self.rotor.peak_torque)

    @checks
    def strength_checks(self) -> Checks:
        plate = self.subject(OVERLOAD)
        bearing = self.rotor.bearing
        load = self.load
        t = self.thickness
        width = 2 * self.radius
        strength = self.materials["frame"].yield_at(t)
        eye = plates.lug(load, width, bearing.width, bearing.outer_diameter, self.radius).worst
        eye = fitted.CROWDING.times(eye, width_over_thickness=width / bearing.width)
        yield plate.static("eye", "the ring round the bearing", eye, strength)
        root = plates.bar_stress(width, t, edgewise=load * self.base.height, axial=load, shear=load).von_mises
        root = fitted.CROWDING.times(root, width_over_thickness=width / t)
        yield plate.static("yield", "bending, on the narrowest width", root, strength)
        yield plate.fit("seat", "holds the bearing and the wave washer", bearing.width + WAVE_WASHER + _SHOULDER, t)
        yield edge_screw_check(plate, self.screw, t)

    @checks
    def screw_checks(self) -> list[Check]:
        """Braking and weight act upright; only the coupling pushes sideways."""
        rotor = self.rotor
        front, rear = rotor.shaft.supports
        leverage = (rear - rotor.start - rotor.coupling.model.hub_length / 2) / (rear - front)
        side = rotor.coupling.side_load(rotor.peak_torque) * leverage
        pull = self.load / 2 + side * self.base.height / (2 * self.screw_offset)
        return bolt_checks(self.subject(OVERLOAD), self.screws, pull, side / 2, "repeated")

    def _place_one(self, layout: Layout, name: str, at: Placement, seat_depth: float, base: Placed) -> Placed:
        """Its origin is on the axis, and its seat opens towards +Z."""
        t = self.thickness
        floor = -self.base.height
        band = wrapped((0.0, 0.0, self.radius), (-self.foot, floor, 0.0), (self.foot, floor, 0.0))
        outline = Outline(tuple(dict.fromkeys((x, y, bulge if y > floor else 0.0) for x, y, bulge in band.vertices)))
        outer = self.rotor.bearing.outer_diameter
        seat = Hole(
            "bearing seat", (0, 0, t), DOWN, outer - 2 * _SHOULDER, t, fit="H7", counterbore=(outer, seat_depth)
        )
        shape = Plate(self.materials["frame"], outline, t, holes=(seat,), milled_edges=((0, -1),))
        part = made(f"{name}-plate", f"{name.capitalize()} bearing plate", "structure", shape, JOINTS_BARE, *_NOTES)
        piece = layout.place(part, at)
        x, _, _ = piece.point((0, 0, t / 2))
        self.base.screw_on(layout, self.screws, [(x, side * self.screw_offset) for side in (-1, 1)], base, piece)
        self._dowel(layout.on(base), x, base, piece)
        return piece

    def _dowel(self, layout: Layout, x: float, base: Placed, plate: Placed) -> None:
        """From below, outside each screw. The layout is the base's."""
        top = self.base.thickness
        length = dowel_length(top + _DOWEL_DEPTH)
        for y in (side * (self.foot - _DOWEL_INSET) for side in (-1, 1)):
            layout.drill(base, Hole(DOWEL_HOLES, (x, y, 0), Z, DOWEL, top))
            layout.drill(plate, Hole(DOWEL_HOLES, (x, y, top), Z, DOWEL, _DOWEL_DEPTH, through=False))
            layout.place(dowel(DOWEL, length), Placement((x, y, top + _DOWEL_DEPTH - length)))

    def place(self, layout: Layout, base: Placed) -> None:
        """With the wave washer in the front one, and the encoder on the rear one."""
        width = self.rotor.bearing.width
        front = self._place_one(layout, "front", across_x(-self.thickness), width + WAVE_WASHER, base)
        pushed = Load(Bore("bearing seat"), (0, self.load, self.load))
        layout.load(front, clamped(OVERLOAD, Bolts(PLATE_SCREWS), pushed))
        back = self.rotor.rear_face + self.thickness
        rear = self._place_one(layout, "rear", Placement((back, 0, 0), reverse(Y), reverse(X)), width, base)

        outer = self.rotor.bearing.outer_diameter
        order = f"for a Ø{outer:g} bore, about {shown(self.rotor.preload, 'N', 2)} at {WAVE_WASHER:g} mm high"
        washer = accessory(self.catalog, "wave washer", hollow_rod(outer - 0.5, outer - 8, WAVE_WASHER), order)
        layout.place(washer, at_x(-width - WAVE_WASHER))
        self.rotor.encoder.place(layout.within(across_x(back)), self.radius, rear)
