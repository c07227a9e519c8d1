"""A guard of sheet steel, screwed to what it stands on."""

from typing import Protocol

from ...catalog import Material
from ...parts.families.plate import plate_for
from ...parts.families.shape import Shape
from ...parts.joints.bolting import SNUG, Bolting, Tapped
from ...parts.layout import Layout, Placed
from ...parts.part import PAINTED, Paint, Part, made
from ...parts.port import Port, grip
from ...parts.space import Placement
from ...sizing.component import Component, derived
from ...sizing.wiring import Input

YELLOW = PAINTED.also(", safety yellow")
HEAT_RESISTING = "Heat-resisting paint"
PRELOAD = 2 * SNUG


class Form(Protocol):
    """The geometry of a guard, whatever its sheet."""

    def shape(self, material: Material, sheet: float) -> Shape: ...

    def fixing(self, sheet: float) -> Port:
        """Its screw holes, on the face that it stands on."""
        ...


class Guard(Component):
    name: str
    form: Input[Form]
    material: Input[Material]
    into: Input[Tapped]  # what its screws go into
    least_sheet: float = 2.0
    screw: float = 6.0
    joint: str = "guard screws"
    finish: Paint | str = YELLOW
    notes: tuple[str, ...] = ()

    @derived
    def sheet(self) -> float:
        return plate_for(self.catalog, self.least_sheet)

    @derived
    def shape(self) -> Shape:
        return self.form.shape(self.material, self.sheet)

    @property
    def part(self) -> Part:
        return made(self.id, self.name, "guard", self.shape, self.finish, *self.notes)

    @property
    def fixing(self) -> Port:
        return self.form.fixing(self.sheet)

    @property
    def screws(self) -> Bolting:
        size = self.standards.thread(self.screw)
        grade = self.standards.usual_grade
        return Bolting(self.joint, size, grade, grip(self.fixing), self.into, preload_share=PRELOAD)

    def place(self, layout: Layout, at: Placement, onto: Placed) -> Placed:
        """With its fixing port `at` that place."""
        piece = layout.place(self.part, at.carrying(self.fixing.frame.inverse()))
        layout.join(self.screws, piece.port(self.fixing), into=onto)
        return piece
