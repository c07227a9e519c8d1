"""Sheet-steel hoods with a screw flange down each side. X runs along the hood, which stands on Z = 0."""

import math
from dataclasses import dataclass

from ..catalog import Material
from ..parts.families.bent import BentPlate
from ..parts.families.plate import Plate
from ..parts.families.weldment import Member, Weldment
from ..parts.geometry.features import Cutout, Weld
from ..parts.geometry.outline import Outline, polygon, rectangle, slot
from ..parts.space import Placement, X, Y

FLANGE = 30.0
SCREW_OFFSET = 20.0  # from the inside of the wall
_SLOT = 8.0  # no finger passes
_SLOT_PITCH = 16.0
_END_VENT, _END_VENT_PITCH = 40.0, 32


@dataclass(frozen=True)
class Hood:
    material: Material
    thickness: float
    length: float  # from X = 0; end plates lie beyond it
    half_width: float  # inside
    height: float  # inside
    vented: bool = False
    end_vents: bool = False  # low and high, for a draught that opens nothing in the plane of a disc
    shaft: float = 0.0  # Y of the shaft that its ends are notched for

    def _vents(self) -> tuple[Cutout, ...]:
        count = math.floor((self.length - 50) / _SLOT_PITCH) + 1
        first = (self.length - (count - 1) * _SLOT_PITCH) / 2
        rows = [(flange, 30.0, self.height - 30) for flange in (1, 3)] + [(2, 40.0, 2 * self.half_width - 40)]
        return tuple(
            Cutout("wall vent" if flange != 2 else "top vent", slot((start, z), (end, z), _SLOT), flange)
            for flange, start, end in rows
            for z in (first + index * _SLOT_PITCH for index in range(count))
        )

    def _end_vents(self, clear: float) -> tuple[Cutout, ...]:
        """They keep farther than `clear` to each side of the shaft."""
        offsets = range(math.ceil(clear + _SLOT), math.ceil(2 * self.half_width), _END_VENT_PITCH)
        places = (self.shaft + side * offset for side in (-1, 1) for offset in offsets)
        ys = sorted(y for y in places if abs(y) <= self.half_width - 20)
        starts = (20.0, self.height - 20 - _END_VENT)
        return tuple(Cutout("vent", slot((y, z), (y, z + _END_VENT), _SLOT)) for z in starts for y in ys)

    def sheet(self) -> Member:
        half = self.thickness / 2
        y, top = self.half_width + half, self.height + half
        edge = self.half_width + FLANGE
        path = ((-edge, half), (-y, half), (-y, top), (y, top), (y, half), (edge, half))
        shape = BentPlate(
            material=self.material,
            path=path,
            width=self.length,
            thickness=self.thickness,
            inner_radius=self.thickness,
            cutouts=self._vents() if self.vented else (),
        )
        return Member("hood", shape, Placement(x=Y, z=X))

    def _end_outline(self, notch: tuple[float, float] | None) -> Outline:
        y, top, corner = self.half_width + self.thickness, self.height + self.thickness, 2 * self.thickness
        points, radii = [(y, 0.0), (y, top), (-y, top), (-y, 0.0)], [0.0, corner, corner, 0.0]
        if notch:
            radius, centre = notch
            left, right = self.shaft - radius, self.shaft + radius
            points += [(left, 0.0), (left, centre + radius), (right, centre + radius), (right, 0.0)]
            radii += [0.0, radius, radius, 0.0]
        return polygon(points, radii)

    def closed(self, ends: tuple[float, ...], notch: tuple[float, float] | None = None, tray: float = 0.0) -> Weldment:
        """With a plate at each end named by its X, notched for a shaft by (radius, height).

        A tray of the given length closes the bottom at the far end, where the hood overhangs its frame.
        """
        vents = self._end_vents(notch[0] + 40 if notch else 0.0) if self.end_vents else ()
        plate = Plate(material=self.material, outline=self._end_outline(notch), thickness=self.thickness, cutouts=vents)
        members = [self.sheet(), *(Member("end", plate, Placement((x or -self.thickness, 0, 0), Y, X)) for x in ends)]
        seam = 2 * (self.half_width + self.height)
        welds = [
            Weld(
                "end weld",
                ("end", "hood"),
                (ends[0], 0, self.height),
                leg=self.thickness,
                length=seam,
                count=len(ends),
                stitch=(20, 80),
            )
        ]
        if tray:
            y = self.half_width + self.thickness
            floor = Plate(
                material=self.material,
                outline=rectangle(0, -y - 20, tray + self.thickness, y + 20),
                thickness=self.thickness,
            )
            members.append(Member("tray", floor, Placement((self.length - tray, 0, -self.thickness))))
            welds.append(
                Weld(
                    "tray weld",
                    ("tray", "end"),
                    (self.length, 0, 0),
                    leg=self.thickness,
                    length=2 * (y + tray),
                    stitch=(20, 80),
                )
            )
        return Weldment(material=self.material, members=tuple(members), welds=tuple(welds))
