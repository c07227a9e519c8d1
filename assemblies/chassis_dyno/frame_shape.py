"""The frame's steelwork: a cross beam under each bearing, with a foot block on each end and rails between."""

import math
from functools import partial
from itertools import pairwise, product

from ...catalog import Material, PillowBlock
from ...checks.dynamics.whirl import SupportSpring
from ...components.retarder.cradle import SHIM
from ...components.retarder.torque_arm import LINK_PIN, SPACER_NOTE
from ...components.roller.model import Supports
from ...parts import Placement, Y, on_edge
from ...parts.families import Bar, Member, Plate, Weldment, plate_for
from ...parts.geometry import Weld, centred, rectangle
from ...sizing import Input, derived, stock
from .deck import Deck
from .roller_set import half_pad
from .skirt import Skirt, SkirtEnd
from .stations import LIP, PAD_END, DynoStations

SIDES = (-1, 1)
SUNDRIES = 60.0  # kg of hoods, fasteners and instruments, put on the cross beams
_SKIRT = 4.0
_SKIRT_GAP = 5.0  # from the skirt to a foot or the clevis
_BALANCE_WEIGHTS = 5.0  # beyond the end of the tube
_SEAT_INSET = 10.0  # from the far faces of the beams under the brake
_FACING = 2.0  # left on the pads until the frame is welded


class DynoFrameShape(DynoStations):
    material: Input[Material]
    deck: Deck

    weld = stock.weld("welds", lambda self: 1.5 * self.section.wall)

    def _pad(self, block: PillowBlock, shim: float = 0.0) -> Plate:
        thickness = self.across.axis - block.centre_height - shim - self.across.frame_top
        outline = centred(2 * half_pad(block, self.section), block.length + 2 * PAD_END)
        blank = plate_for(self.catalog, thickness + _FACING)
        return Plate(self.material, outline, thickness, stock_thickness=blank)

    @derived
    def roller_pad(self) -> Plate:
        return self._pad(self.roller.block)

    @derived
    def trunnion_pad(self) -> Plate:
        return self._pad(self.cradle.block, SHIM)

    @property
    def seat_lap(self) -> float:
        """Of the brake's seat, on the flat top of each beam."""
        return self.section.width - _SEAT_INSET - self.section.corner_radius

    @derived
    def brake_seat(self) -> Plate:
        """It bridges the two middle cross beams, from the first."""
        brake = self.roller_set.brake
        near, far = brake.foot_edges
        lap = self.section.width / 2 - _SEAT_INSET
        outline = rectangle(-lap, -far, self.beams.front - self.beams.drive + lap, -near)
        thickness = self.across.axis - brake.model.centre_height - self.across.frame_top
        return Plate(self.material, outline, thickness, stock_thickness=plate_for(self.catalog, thickness + _FACING))

    @derived
    def skirt(self) -> Skirt:
        x = self.beams
        y = self.across
        section = self.section
        retarder = self.cradle.stator
        flat = math.floor(section.width / 2 - section.corner_radius)  # of a beam's underside, from its middle
        half_width = math.floor(min(y.rail + flat, y.foot - self.feet.model.base_diameter / 2 - _SKIRT_GAP))
        idle = x.idle - flat
        rear = x.rear + flat
        to_clevis = math.floor(min(self.arm.length - self.arm.outer_face - _SKIRT_GAP, half_width))
        ends = (
            SkirtEnd(idle, -idle - self.duty.face / 2 - _BALANCE_WEIGHTS, y.radius, half_width),
            SkirtEnd(
                rear, rear - self.cradle.stations.flange - retarder.length, retarder.rotor_diameter / 2, to_clevis
            ),
        )
        sheet = plate_for(self.catalog, _SKIRT)
        return Skirt(self.material, sheet, y.frame_top - section.depth, y.axis, half_width, ends)

    @derived
    def foot_block(self) -> Plate:
        half = self.section.width / 2 + LIP
        outline = rectangle(-half, 0, half, self.across.frame_top + LIP - self.feet.height)
        return Plate(self.material, outline, self.across.block)

    @derived
    def deck_lug(self) -> Plate:
        outline = rectangle(0, 0, self.deck.plan.lug_width, self.section.depth)
        thickness = plate_for(self.catalog, 2 * self.deck.screw.diameter)
        return Plate(self.material, outline, thickness)

    @derived
    def shape(self) -> Weldment:
        section = self.section
        x = self.beams
        y = self.across
        z = y.frame_middle
        half = section.width / 2
        pad = self.roller_pad
        lug = self.deck_lug
        lugs = self.deck.plan.screws
        bar = partial(Bar, material=self.material, section=section)
        beam = bar(length=2 * y.beam_end)
        members = [Member("cross-beam", beam, Placement((station, -y.beam_end, z), Y)) for station in x]
        for start, end in pairwise(x):
            rail = bar(length=end - start - section.width)
            members += [Member("rail", rail, Placement((start + half, side * y.rail, z))) for side in SIDES]
        for station, plate in zip(x, (pad, pad, self.trunnion_pad, self.trunnion_pad), strict=True):
            members.append(Member("pad", plate, Placement((station, 0, y.frame_top))))
        for station, face in product(x, (-y.beam_end, y.beam_end + y.block)):
            upright = on_edge((station, face, self.feet.height))
            members.append(Member("foot-block", self.foot_block, upright))
        for station, side in product(lugs, SIDES):
            corner = (station - side * lug.thickness / 2, side * y.rail_outside, y.frame_top - section.depth)
            members.append(Member("deck-lug", lug, Placement(corner, (0, side, 0), (side, 0, 0))))
        members.append(Member("brake-seat", self.brake_seat, Placement((x.drive, 0, y.frame_top))))
        members += self.skirt.members
        seat_toe = (x.drive, self.brake_seat.bounds.high[1], y.frame_top)
        clevis, clevis_weld = self.arm.clevis(y.axis, y.frame_top, self.weld)
        all_round = partial(Weld, leg=self.weld, length=2 * (section.depth + section.width), all_round=True)
        beside = partial(Weld, leg=self.weld, length=2 * section.depth, both_sides=True)
        _, pad_end, _ = pad.bounds.high
        lug_x = lugs[1]  # their weld is marked on the first inner one
        pad_toe = (x.drive, pad_end, y.frame_top)
        joints = (
            all_round("rail weld", ("rail", "cross-beam"), (x.idle + half, -y.rail_outside, z), count=12),
            all_round("block weld", ("cross-beam", "foot-block"), (x.drive, -y.beam_end, y.frame_top), count=8),
            all_round("pad weld", ("pad", "cross-beam"), pad_toe, length=pad.outline.perimeter, count=4),
            beside("lug weld", ("deck-lug", "rail"), (lug_x, -y.rail_outside, z), count=2 * len(lugs)),
            beside("seat weld", ("brake-seat", "cross-beam"), seat_toe, length=2 * self.seat_lap, count=2),
            clevis_weld,
            *self.skirt.welds,
        )
        after = (
            SPACER_NOTE,
            "Where faces lie flush, fill the groove at the section's corner and grind it level.",
            "After welding, face the four pads and the brake's seat in one setting, flat and parallel within 0.1. "
            "With the shims, the pads set both bearing pairs on one axis.",
            "Then drill and tap the pads from one centre line, and drill and ream the clevis through both cheeks.",
            "Check the height and the holes of the brake's seat against the caliper as delivered, before machining it.",
        )
        return Weldment(
            self.material,
            (*members, *clevis),
            joints,
            after_welding=after,
            after_welding_hours=math.ceil(2 + (x.rear - x.idle) / 2000),
            drilled_last=(LINK_PIN,),
        )

    @derived
    def deck_mass(self) -> float:
        """Of one, with its lugs."""
        return self.deck.shape.mass + len(self.deck.plan.screws) * self.deck_lug.mass

    def _supports(self, pad: Plate, rail: float, carried: float = 0.0) -> Supports:
        """One cross beam on its own two feet, which also carry a length of rail and some more mass."""
        steel = self.material
        section = self.section
        y = self.across
        span = 2 * y.foot
        bending = steel.elastic_modulus * section.inertia_strong
        shearing = steel.shear_modulus * 2 * section.wall * section.depth
        per_length = section.area * steel.density
        seated = SupportSpring(steel.shear_modulus * pad.outline.area / pad.thickness, pad.mass + per_length * y.foot)
        ends = per_length * (y.foot + rail) + 2 * self.foot_block.mass + carried + SUNDRIES / 4
        upright, sideways = self.feet.stiffness
        sagged = span**3 / (48 * bending) + span / (4 * shearing)
        # A side load at the axis bends the beam into an S, and rocks the beam on its feet.
        below = y.frame_middle
        above = y.axis - below
        bent = span / (12 * bending) * (above**2 - above * below + below**2) + y.axis**2 / (span * shearing)
        stretched = span / (4 * steel.elastic_modulus * section.area)
        rocked = 2 * (y.axis / span) ** 2 / upright
        return (
            (seated, SupportSpring(1 / sagged, ends), SupportSpring(2 * upright)),
            (seated, SupportSpring(1 / (bent + stretched + rocked), ends), SupportSpring(2 * sideways)),
        )

    @derived
    def roller_supports(self) -> Supports:
        """Each carries half of both long rails and of both decks."""
        return self._supports(self.roller_pad, self.beams.front - self.beams.idle, self.deck_mass)

    @derived
    def cradle_supports(self) -> Supports:
        return self._supports(self.trunnion_pad, self.beams.rear - self.beams.drive)
