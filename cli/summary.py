"""What the commands say about a design."""

from collections.abc import Sequence

from rich import box
from rich.table import Table
from rich.text import Text

from ..assemblies.core.design import Design
from ..catalog.quantities import counted, figure
from ..checks import Check
from ..exports.errors import remedy
from ..exports.factors import factor_texts
from ..exports.tables.costs import unpriced
from ..exports.tables.record import Record
from ..exports.tables.verification import REMEDY, doubt_in_words, enlargement_in_words, verdict_in_words

_MOST_FAILURES = 5
_PINNED = "*"


def sizing_table(design: Design) -> Table:
    """A row for each size, part by part, with the check that governs it."""
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, padding=(0, 1, 0, 0), caption_justify="left")
    for heading in ("Part", "Sized", "Size", "Governing check"):
        table.add_column(heading, overflow="fold")
    for heading in ("Factor", "Req.", "Margin"):
        table.add_column(heading, justify="right", no_wrap=True)
    checks = {check.id: check for check in design.checks}
    above = None
    parts = [sized.key.partition(".")[0] for sized in design.sizing]
    for sized in sorted(design.sizing, key=lambda sized: parts.index(sized.key.partition(".")[0])):
        part, _, what = sized.key.partition(".")
        cells = [part if part != above else "", what or sized.title, sized.value + (_PINNED if sized.pinned else "")]
        check = checks.get(sized.governing or "")
        if check:
            cells += [check.id.removeprefix(f"{part}.").replace(".", " "), *factor_texts(check), _margin(check)]
        table.add_row(*map(Text, cells), style="red" if check and not check.ok else None)
        above = part
    if any(sized.pinned for sized in design.sizing):
        table.caption = f"{_PINNED} pinned"
    return table


def fea_table(parts: Sequence[Record]) -> Table:
    """A row for each part that was solved."""
    table = Table("Part", "Model", box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, padding=(0, 1, 0, 0))
    columns = {"FEA MPa": "stress_mpa", "Hand MPa": "hand_stress_mpa", "Moves mm": "max_displacement_mm"}
    for heading in (*columns, "Factor", "Req."):
        table.add_column(heading, justify="right", no_wrap=True)
    for part in parts:
        figures = (
            *(figure(part[key], 3) for key in columns.values()),
            f"{part['factor']:.3f}",
            f"{part['required']:g}",
        )
        table.add_row(part["id"], part["model"], *figures, style=None if part["ok"] else "red")
    return table


def heading(design: Design) -> Text:
    return Text(f"{design.name} ({design.kind})", style="bold")


def verdict(design: Design) -> Text:
    if not design.ok:
        return Text(f"FAIL: {len(design.failures)} of {len(design.checks)} checks not met.", style="bold red")
    left_out = len(unpriced(design))
    cost = f"{design.cost:,.0f} {design.currency}" + (f" (unpriced parts left out: {left_out})" if left_out else "")
    line = f"PASS: all {len(design.checks)} checks met. Mass {figure(design.mass)} kg. Cost {cost}."
    cautions = (Text(f"caution: {each.message}", style="yellow") for each in design.cautions)
    return Text("\n").join([Text(line, style="bold green"), *cautions])


def found_in_assembly(count: int) -> list[Text]:
    """The warnings go to standard error, so the verdict says that there are some."""
    line = f"MAY NOT GO TOGETHER: the assembly check found {counted(count, 'fault')}. See the report."
    return [Text(line, style="bold yellow")] if count else []


def verified(verification: Record) -> list[Text]:
    """What finite elements add to the verdict."""
    lines = [Text(f"FEA: {verdict_in_words(verification)}", style="yellow" if verification["in_doubt"] else "green")]
    lines += [Text(f"enlarged: {enlargement_in_words(each)}") for each in verification["enlarged"]]
    if verification["hand_only"]:
        lines.append(Text(f"Not solved, so hand checks alone cover: {', '.join(verification['hand_only'])}."))
    if verification["pins"]:
        lines.append(Text(f"The folder's spec.toml pins {', '.join(verification['pins'])}, and so gives this design."))
    doubted = (part for part in verification["parts"] if part["in_doubt"])
    return lines + [
        Text(f"IN DOUBT: {part['id']}: {doubt_in_words(part)}; {REMEDY}", style="bold yellow") for part in doubted
    ]


def failure_report(design: Design) -> str:
    """The worst failing checks: by how much each fails, and what to change."""
    lines: list[str] = []
    for check in design.failures[:_MOST_FAILURES]:
        lines.append(f"failed: {check.id}: {check.title}")
        if check.capacity or check.unit:  # otherwise it is a refusal, and the title says it all
            demand, capacity = (f"{figure(value)} {check.unit}".strip() for value in (check.demand, check.capacity))
            lines.append(f"  demand {demand} against capacity {capacity} ({check.case})")
            factor, required = factor_texts(check)
            lines.append(f"  factor {factor} where {required} is required: margin {_margin(check)}")
        if fix := remedy(design, check):
            lines.append(f"  to pass: {fix}")
    if (more := len(design.failures) - _MOST_FAILURES) > 0:
        lines.append(f"and {more} more; `rigforge size --json` lists every check")
    return "\n".join(lines)


def _margin(check: Check) -> str:
    percent = check.margin * 100
    if percent > 999:
        return ">999%"
    return f"{percent:+.0f}%" if check.ok else f"{min(round(percent), -1)}%"
