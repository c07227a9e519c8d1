"""design.json. Scripts depend on it: keys may be added, but none is renamed or removed within a format."""

import hashlib
import json
import math
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any

from ...assemblies.core.design import Design
from ...catalog import Material, printed
from ...catalog.quantities import significant
from ...checks import Check
from ...parts.cost import Cost
from ...parts.families import Shape
from ...parts.item import Item
from ...sizing.search import Sized
from ..factors import factor_pair
from .costs import summed, unpriced

if TYPE_CHECKING:
    from ...drawings import Finding
    from ...fitting import AssemblyFinding

FORMAT = 1
MARK = ".design"  # the file that holds `design_mark`
# The verdict, and all that qualifies it, come before the long lists.
_HEADING = ("format", "version", "kind", "name", "ok", "cautions", "in_doubt", "assembly_findings", "drawing_findings")
Record = dict[str, Any]


def design_json(
    design: Design,
    findings: "Iterable[Finding] | None" = None,
    assembly_findings: "Iterable[AssemblyFinding] | None" = None,
    verification: Record | None = None,
) -> str:
    """Strict JSON in ASCII, which any console and any reader's default encoding can take."""
    record = design_record(design, findings, assembly_findings)
    if verification:
        record["in_doubt"] = [part["id"] for part in verification["parts"] if part["in_doubt"]]
        record["verification"] = {key: value for key, value in verification.items() if key != "checks"}
        for check in record["checks"]:
            check["fea"] = verification["checks"].get(check["id"])
    record = {key: record[key] for key in _HEADING if key in record} | record
    return json.dumps(record, indent=2, allow_nan=False) + "\n"


def design_mark(design: Design) -> bytes:
    """Tells whether files that were written apart are of one design."""
    return hashlib.sha256(design_json(design).encode()).hexdigest().encode()


def design_record(
    design: Design,
    findings: "Iterable[Finding] | None" = None,
    assembly_findings: "Iterable[AssemblyFinding] | None" = None,
) -> Record:
    """`findings` are those of the drawings, and both kinds are None where nothing was built."""
    from ... import __version__

    record = {
        "format": FORMAT,
        "version": __version__,
        "kind": design.kind,
        "name": design.name,
        "ok": design.ok,
        "cautions": [each._asdict() for each in design.cautions],
        "mass_kg": significant(design.mass) if design.items else None,
        "cost": {
            "currency": design.currency,
            "total": design.cost if design.items else None,
            "split": _split(summed(design.items)) if design.items else None,
            "unpriced": [item.part.id for item in unpriced(design)],
            "prices_dated": design.spec.catalog.rates.dated,
        },
        "spec": _plain(design.spec.typed),
        "parts": [_part(item) for item in design.items],
        "checks": [_check(check) for check in design.checks],
        "sizing": [_size(sized) for sized in design.sizing],
        "load_cases": [{"name": name, "description": meaning} for name, meaning in design.load_cases],
        "tightenings": [
            {
                "joint": each.joint,
                "fastener": each.fastener,
                "size": each.size,
                "quantity": each.quantity,
                "torque_n_m": significant(printed(each.torque, "N·m")),
                "condition": each.condition,
            }
            for each in design.tightenings
        ],
        "not_checked": list(design.not_checked),
    }
    if findings is not None:
        record["drawing_findings"] = [
            {"sheet": each.sheet, "rule": each.rule, "message": each.message} for each in findings
        ]
    if assembly_findings is not None:
        record["assembly_findings"] = [
            {"parts": list(each.parts), "rule": each.rule, "message": each.message} for each in assembly_findings
        ]
    return record


def _plain(value: Any) -> Any:
    return {key: _plain(each) for key, each in value.items()} if isinstance(value, Mapping) else value


def _split(cost: Cost) -> Record:
    labour = {
        process: {"hours": significant(cost.hours[process]), "cost": money} for process, money in cost.labour.items()
    }
    return {"stock": float(cost.stock), "labour": labour, "bought": float(cost.bought)}


def _material(material: Material) -> Record:
    return {
        "name": material.name,
        "yield_mpa": significant(material.yield_strength),
        "ultimate_mpa": significant(material.ultimate_strength),
        "density_kg_m3": significant(material.density * 1e9),
    }


def _part(item: Item) -> Record:
    part = item.part
    return {
        "id": part.id,
        "part_number": item.part_number,
        "name": part.name,
        "source": part.source,
        "role": part.role,
        "quantity": item.quantity,
        "modelled": bool(item.placements),
        "mass_kg": significant(part.mass),
        "material": _material(part.shape.material) if isinstance(part.shape, Shape) else None,
        "description": part.description,
        "confirm_with_maker": part.typical,
        "unit_cost": round(item.cost.total, 2) if item.cost else None,
        "total_cost": item.total_cost,
        "unit_cost_split": _split(item.cost) if item.cost else None,
    }


def _check(check: Check) -> Record:
    factor, required = factor_pair(check, 4)
    return {
        "id": check.id,
        "part": check.part,
        "title": check.title,
        "factor": factor,
        "required": required,
        "ok": bool(check.ok),
        "demand": significant(check.demand),
        "capacity": significant(check.capacity),
        "unit": check.unit,
        "case": check.case,
        "formula": check.method.formula,
        "source": check.method.source,
        "terms": [
            {"symbol": symbol, "value": significant(value) if math.isfinite(value) else None, "unit": unit}
            for symbol, value, unit in check.terms
        ],
        "relax": check.relax,
    }


def _size(sized: Sized) -> Record:
    return {
        "key": sized.key,
        "title": sized.title,
        "value": sized.value,
        "next_smaller": sized.next_smaller,
        "governing": sized.governing,
        "pinned": sized.pinned,
    }
