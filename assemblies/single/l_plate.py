"""An L-plate on its own, bolted between stand-ins for the user's support and load."""

from typing import Any, cast

from ...catalog import shown
from ...components.cases import LOADED
from ...components.l_plate.geometry import LEGS, Form, Leg, LegName
from ...components.l_plate.l_plate import LPlate
from ...components.l_plate.model import LPlateDuty
from ...parts import Layout, Part, Placed, at_z, rough_cost
from ...parts.families import Envelope, Prism
from ...parts.geometry import rectangle
from ...parts.strength import Cycle
from ...sizing import derived
from ..core import Choice, Machine, Manual, MaterialRole, SpecError, declare, quantity, spec_table, topic


def _length(example: str) -> Any:
    return quantity("length", "25 mm", "1000 mm", "of this leg, from the outside of the corner", example)


def _centre(example: str) -> Any:
    return quantity("length", "15 mm", "1000 mm", "of its holes, from the outside of the corner", example)


def _count(way: str, example: str, default: str) -> Any:
    return quantity("count", "1", "6", f"of holes, {way} the leg", example, default)


def _pitch(between: str, example: str) -> Any:
    return quantity("length", "0 mm", "800 mm", f"between {between}, if there are two or more", example, "0 mm")


def _mate(what: str) -> Any:
    return quantity("length", "2 mm", "80 mm", f"of the {what}, which the bolts pass through", default="10 mm")


def _force(way: str, example: str | None = None) -> Any:
    return quantity("force", "-200 kN", "200 kN", f"at the centre of the load holes, {way}", example, "0 N")


def _moment(axis: str) -> Any:
    return quantity("torque", "-20000 N*m", "20000 N*m", f"about {axis}, right-handed", default="0 N*m")


@spec_table
class Duty:
    form: str = declare(Choice(("bent", "welded", "flat"), "one bent plate, two welded, or an L cut flat", "bent"))
    width: float = quantity("length", "20 mm", "600 mm", "of both legs", "120 mm")
    fixed_length: float = _length("140 mm")
    fixed_centre: float = _centre("85 mm")
    fixed_rows: int = _count("along", "2", "1")
    fixed_row_pitch: float = _pitch("rows", "60 mm")
    fixed_columns: int = _count("across", "2", "2")
    fixed_column_pitch: float = _pitch("columns", "56 mm")
    load_length: float = _length("150 mm")
    load_centre: float = _centre("100 mm")
    load_rows: int = _count("along", "2", "1")
    load_row_pitch: float = _pitch("rows", "50 mm")
    load_columns: int = _count("across", "2", "2")
    load_column_pitch: float = _pitch("columns", "56 mm")
    support_thickness: float = _mate("support")
    load_thickness: float = _mate("load's flange")
    force_x: float = _force("along the fixed leg, away from the corner", "-1300 N")
    force_y: float = _force("square to both legs", "200 N")
    force_z: float = _force("along the load leg, away from the corner", "-800 N")
    moment_x: float = _moment("X")
    moment_y: float = _moment("Y")
    moment_z: float = _moment("Z")
    cycle: str = declare(Choice(("steady", "repeated", "reversed"), "repeated is from nothing to full", "repeated"))
    deflection_limit: float = quantity("length", "0.005 mm", "20 mm", "at the load holes", default="0.5 mm")
    gusset_above: float = quantity(
        "length", "3 mm", "50 mm", "a plate that would be thicker gets a gusset, if one helps", default="12 mm"
    )
    bolt_grade: str = declare(Choice(("8.8", "10.9", "12.9"), "property class of the bolts", "8.8"))

    def leg(self, name: LegName) -> Leg:
        keys = ("length", "centre", "rows", "row_pitch", "columns", "column_pitch")
        onto = self.support_thickness if name == "fixed" else self.load_thickness
        return Leg(**{key: getattr(self, f"{name}_{key}") for key in keys}, onto=onto)

    def __post_init__(self) -> None:
        if not any((self.force_x, self.force_y, self.force_z, self.moment_x, self.moment_y, self.moment_z)):
            raise SpecError("duty.force_x: every force and moment is zero; give at least one")
        for name in LEGS:
            leg = self.leg(name)
            key = f"duty.{name}"
            if leg.rows * leg.columns < 2:
                raise SpecError(f"{key}_columns: a leg could turn about one hole; give it two rows or two columns")
            for way, count, pitch in (("row", leg.rows, leg.row_pitch), ("column", leg.columns, leg.column_pitch)):
                if count > 1 and pitch < 10:
                    raise SpecError(f"{key}_{way}_pitch: {count} {way}s need a pitch; give one of 10 mm or more")
            if leg.spread >= self.width:
                raise SpecError(
                    f"{key}_column_pitch: the holes span {shown(leg.spread, 'mm')} and run off the side; "
                    "close them up, or raise duty.width"
                )
            root = self.width if self.form == "flat" else 0.0
            if not root < leg.first_row <= leg.last_row < leg.length:
                raise SpecError(
                    f"{key}_centre: the rows lie from {leg.first_row:g} to {leg.last_row:g} mm, but the leg runs from "
                    f"{root:g} to {leg.length:g} mm; move them, or raise {key}_length"
                )


class SingleLPlate(Machine[Duty]):
    def load_cases(self) -> dict[str, str]:
        return {
            LOADED: f"The force and moment together, {self.duty.cycle}, at the centre of the load holes.",
        }

    def wire(self) -> None:
        advice = "lower the load, bring it nearer the corner, or widen the plate and its holes"
        self.bracket = LPlate(self.id, service=self.service, advice=advice)

    @derived
    def service(self) -> LPlateDuty:
        duty = self.duty
        return LPlateDuty(
            material=self.materials["plate"],
            width=duty.width,
            fixed=duty.leg("fixed"),
            load=duty.leg("load"),
            force=(duty.force_x, duty.force_y, duty.force_z),
            moment=(duty.moment_x, duty.moment_y, duty.moment_z),
            form=cast("Form", duty.form),
            cycle=cast("Cycle", duty.cycle),
            deflection_limit=duty.deflection_limit,
            gusset_above=duty.gusset_above,
            bolt_grade=duty.bolt_grade,
        )

    @derived
    def price(self) -> float:
        return rough_cost([self.bracket.plate.body.shape], (), self.catalog)

    def _stand_in(self, layout: Layout, name: LegName, id: str, thickness: float) -> Placed:
        """It covers what the checks take to be backed."""
        plate = self.bracket.plate
        leg = plate.legs[name]
        before_holes = leg.first_row - self.bracket.model.threads[name].washer_outer
        if name == "load":
            start = max(before_holes, plate.root + plate.weld)
        else:
            start = max(before_holes, plate.width / 2) if plate.form == "flat" else 0.0
        outline = rectangle(start - leg.centre, -plate.width / 2, leg.length - leg.centre, plate.width / 2)
        shape = Envelope((Prism(outline, thickness, at_z(-thickness)),))
        description = f"Flat and stiff, {thickness:g} mm thick at the bolts"
        return layout.place(Part(id, f"Your {id}", "existing", "component", shape, description), plate.face(name))

    def place(self, layout: Layout) -> None:
        duty = self.duty
        below = 0.0 if duty.form == "flat" else duty.support_thickness + self.bracket.bolting("fixed").reach
        raised = at_z(below)
        support = self._stand_in(layout.within(raised), "fixed", "support", duty.support_thickness)
        load = self._stand_in(layout.within(raised), "load", "load", duty.load_thickness)
        self.bracket.place(layout, raised, support=support, load=load)


def _describe(machine: SingleLPlate) -> Manual:
    model = machine.bracket.as_bent
    facts = {"Gusset": shown(model.plate.gusset, "mm") if model.plate.gusset else "none"}
    for name in LEGS:
        facts[f"Worst bolt of the {name} leg: tension, with prying"] = shown(model.tension(name), "kN")
        facts[f"Worst bolt of the {name} leg: shear"] = shown(model.shear(name), "kN")
    text = (
        "X runs along the fixed leg and Z along the load leg. The plate is checked as two beams, held at the first row "
        "of bolts with no help from the support. A gusset takes the load in its plane, and the legs then bend "
        "sideways from it to the bolts. Friction carries the shear."
    )
    return machine.manual(
        not_checked=(
            "The support and the load: both are taken as flat, stiff steel that backs the plate round the bolts.",
            "Components of the load that cycle out of step with each other, impact and vibration.",
            "Residual stress from bending or welding, fretting and corrosion.",
        ),
        topics=[topic("Load path", text, facts=facts)],
        steps=("Clean and dry the joint faces.", "Fit every bolt, then tighten each to its listed torque."),
    )


KIND = SingleLPlate("l-plate").kind(
    summary="L-shaped bracket, bent, welded or flat, with its bolts and a gusset where it needs one",
    example_name="Motor bracket",
    duty=Duty,
    materials=(MaterialRole("plate", "S275", "legs and gusset", welded=True, steel=True),),
    describe=_describe,
)
