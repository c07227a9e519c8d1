"""The commands: thin layers over the public API."""

from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, NoReturn

import typer

from .. import build, export_fea, kinds, load, size, sweep, template
from ..assemblies.core import SpecError
from ..catalog.quantities import counted
from ..exports.errors import DesignFailed, MissingLibrary, OutputError
from ..fea.errors import MissingSolver
from . import terminal
from .interrupts import INTERRUPTED, on_ctrl_c, unwind

if TYPE_CHECKING:
    from ..assemblies.core.design import Design

CHECK_FAILED = 1
BAD_INPUT = 2

_TO_OPEN = {
    "report.html": "the calculation report; start here",
    "models/assembly.step": "the assembly, for CAD",
    "drawings/drawings.pdf": "the drawings",
    "bom.xlsx": "the parts list and costs",
}

app = typer.Typer(
    help="Sizes a test rig from its duty, and writes the models, drawings, parts list and report to build it.",
    epilog="Exit status: 0 every check passes, 1 a check fails, 2 bad input.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)

SpecArgument = Annotated[str, typer.Argument(metavar="SPEC", help="A TOML file, or a kind's name for its example.")]
Output = Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="The folder to write.")]
Settings = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="KEY=VALUE", help='Override a key, as in duty.power="90 kW". May be repeated.'),
]


def _print_version(asked: bool) -> None:
    if asked:
        from .. import __version__

        terminal.emit(f"rigforge {__version__}")
        raise typer.Exit


@app.callback()
def _start(
    version: Annotated[bool, typer.Option("--version", callback=_print_version, help="Print the version.")] = False,
) -> None:
    terminal.prepare()


@app.command("kinds")
def kinds_command() -> None:
    """List the machines and parts that can be sized."""
    from rich.table import Table

    table = Table.grid(padding=(0, 2))
    table.add_column(no_wrap=True, style="bold")
    table.add_column(overflow="fold")
    for name, summary in kinds().items():
        table.add_row(name, summary)
    with _refusals():
        terminal.show(table)


@app.command("new")
def new_command(kind: Annotated[str, typer.Argument(metavar="KIND", help="A name from `rigforge kinds`.")]) -> None:
    """Print a commented spec to start from."""
    with _refusals():
        terminal.emit(template(kind))


@app.command("lists")
def lists_command(
    folder: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="The folder to write them in.")],
    xlsx: Annotated[bool, typer.Option("--xlsx", help="Write workbooks in place of CSV files.")] = False,
) -> None:
    """Write starter lists of prices, stock, materials and bought parts, to edit for your own shop."""
    from ..exports.tables.starter_lists import write_starter_lists

    with _refusals():
        table = write_starter_lists(folder, xlsx)
        terminal.tell("Edit them, and name them in your spec, with paths that start from its folder:")
        terminal.emit(table)


@app.command("size")
def size_command(
    spec: SpecArgument,
    settings: Settings = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print design.json in place of the table.")] = False,
) -> None:
    """Size and check a design, and print the result."""
    with _refusals():
        design = size(load(spec, _overrides(settings)))
        if as_json:
            from ..exports.tables.record import design_json

            terminal.emit(design_json(design))
        else:
            from .summary import heading, sizing_table, verdict

            terminal.show(heading(design), "", sizing_table(design), "", verdict(design))
        if not design.ok:
            _fail(design)


@app.command("build")
def build_command(
    spec: SpecArgument,
    folder: Output,
    settings: Settings = None,
    verify: Annotated[
        bool,
        typer.Option("--verify", help="Solve each loaded part by FEA, enlarge what is too weak, and write DIR/fea."),
    ] = False,
) -> None:
    """Write the models, drawings, parts list and report."""
    from ..exports.models.solids import load_kernel
    from ..specs.messages import printable
    from .summary import found_in_assembly, heading, verdict, verified

    with _refusals():
        if verify:
            from ..fea.workers import require_solver

            require_solver()
        design = _passing(spec, settings)
        terminal.tell("Loading the CAD kernel")
        load_kernel()
        try:
            with on_ctrl_c(unwind):
                result = build(design, folder, terminal.tell, verify=verify)
        except DesignFailed as failure:
            _fail(failure.design, f"{verdict(failure.design)} Nothing was written.")
        for sheet, rule, message in result.findings:
            terminal.tell(f"warning: drawing {sheet}: {message} ({rule})")
        for _, rule, message in result.assembly_findings:
            terminal.tell(f"warning: assembly: {message} ({rule})")
        to_open = _TO_OPEN | ({"fea/results.html": "the stress in each part"} if verify else {})
        paths = {printable(str(folder / name)): what for name, what in to_open.items()}
        width = max(map(len, paths))
        listing = (f"  {path:{width}}  {what}" for path, what in paths.items())
        found = verified(result.verification) if result.verification else []
        found += found_in_assembly(len(result.assembly_findings))
        wrote = f"Wrote {len(result.files)} files. Open:"
        terminal.show(heading(result.design), verdict(result.design), *found, wrote, *listing)


@app.command("fea")
def fea_command(
    spec: SpecArgument,
    folder: Output,
    parts: Annotated[
        list[str] | None, typer.Option("--part", metavar="ID", help="Only this part. May be repeated.")
    ] = None,
    solve: Annotated[bool, typer.Option("--solve", help="Solve too, and compare with the hand checks.")] = False,
    settings: Settings = None,
) -> None:
    """Write a finite-element deck for each loaded part, in DIR/fea."""
    from ..exports.folders.fea_folder import PAGE, chosen_items
    from ..exports.models.solids import load_kernel
    from ..fea.workers import require_solver
    from ..specs.messages import printable
    from .summary import fea_table, heading

    with _refusals():
        design = _passing(spec, settings)
        chosen_items(design, parts or ())
        require_solver()
        terminal.tell("Loading the CAD kernel")
        load_kernel()
        with on_ctrl_c(unwind):
            result = export_fea(design, folder, parts=parts or (), solve=solve, progress=terminal.tell)
        wrote = f"Wrote {len(result.files)} files in {result.folder}."
        if solve:
            wrote += f" Open {result.folder / PAGE}"
        tables = [fea_table(result.parts)] if result.parts else []
        terminal.show(heading(design), *tables, printable(wrote))
        for id, error in result.errors.items():
            terminal.tell(f"error: {id}: {error}")
        for part in (part for part in result.parts if not part["ok"]):
            terminal.tell(
                f"FAIL: {part['id']} has a factor of {part['factor']:g}, and {part['required']:g} is required; "
                "`build --verify` enlarges it, or pin it one size larger, or choose a stronger material"
            )
        if not result.ok:
            raise typer.Exit(CHECK_FAILED)


@app.command("sweep")
def sweep_command(
    spec: SpecArgument,
    folder: Output,
    vary: Annotated[
        list[str] | None,
        typer.Option(
            metavar="KEY=VALUES", help='As in duty.power="60 kW..120 kW:7", or a list split by ;. May be repeated.'
        ),
    ] = None,
    settings: Settings = None,
    jobs: Annotated[
        int | None, typer.Option(metavar="N", help="Processes to use; one for each core by default.")
    ] = None,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Run on this Dask scheduler's workers.")
    ] = None,
) -> None:
    """Size many variants, and write sweep.csv and sweep.html. Run again, it resumes."""
    from ..specs.messages import printable
    from ..studies.sweep import PAGE, TABLE
    from ..studies.table import read_rows

    with _refusals():
        varied = _pairs("--vary", vary, 'duty.power="60 kW..120 kW:7"')
        if twice := [key for key, count in Counter(key for key, _ in varied).items() if count > 1]:
            raise SpecError(f"--vary {printable(twice[0])}: is given twice; join its values with ;")
        loaded = load(spec, _overrides(settings))
        with on_ctrl_c(unwind):
            result = sweep(loaded, dict(varied), folder, jobs=jobs, scheduler=scheduler, progress=terminal.tell)
        counts = ", ".join(f"{count:,} {verdict}" for verdict, count in result.verdicts.items())
        total = sum(result.verdicts.values())
        terminal.show(f"{counted(total, 'variant')}: {counts}.", printable(f"Open {folder / PAGE}"))
        if cautioned := sum(bool(row["cautions"]) for row in read_rows(folder / TABLE)):
            terminal.tell(f"caution: read the cautions of {counted(cautioned, 'variant')} in {TABLE} or {PAGE}")
        for verdict in ("invalid", "fault") if "pass" in result.verdicts else ("invalid", "fault", "fail"):
            if verdict in result.verdicts:
                row = next(row for row in read_rows(folder / TABLE) if row["verdict"] == verdict)
                if result.verdicts.get("invalid") == total:
                    raise SpecError(row["reason"])
                terminal.tell(f"variant {row['variant']}, {verdict}: {row['reason']}")
        if "pass" not in result.verdicts:
            raise typer.Exit(CHECK_FAILED)


def _passing(spec: str, settings: list[str] | None) -> "Design":
    from .head_start import sized_while_loading
    from .summary import verdict

    loaded = load(spec, _overrides(settings))
    terminal.tell("Sizing")
    design = sized_while_loading(size, loaded) or size(loaded)
    if not design.ok:
        _fail(design, f"{verdict(design)} Nothing was written.")
    return design


def _overrides(settings: list[str] | None) -> dict[str, str]:
    overrides: dict[str, str] = {}
    for key, value in _pairs("--set", settings, 'duty.power="90 kW"'):
        overrides.pop(key, None)  # they are laid on in order, and a list's entry may have been set in between
        overrides[key] = value
    return overrides


def _pairs(flag: str, given: list[str] | None, example: str) -> list[tuple[str, str]]:
    from ..specs.messages import shown, unquoted

    pairs = []
    for setting in given or ():
        key, equals, value = (part.strip() for part in setting.partition("="))
        if not (key and equals):
            raise SpecError(f"{flag}: {shown(setting)} is not KEY=VALUE; write it as {flag} {example}")
        pairs.append((key.replace('"', ""), unquoted(value)))
    return pairs


def _fail(design: "Design", *closing: str) -> NoReturn:
    from .summary import failure_report

    terminal.tell("\n".join((failure_report(design), *closing)))
    raise typer.Exit(CHECK_FAILED)


@contextmanager
def _refusals() -> Iterator[None]:
    """Turns what the user can put right into a message and an exit status."""
    try:
        yield
    except KeyboardInterrupt:
        raise typer.Exit(INTERRUPTED) from None
    except SpecError as refusal:
        terminal.tell("\n".join(f"error: {line}" for line in str(refusal).splitlines()))
        raise typer.Exit(BAD_INPUT) from None
    except (OutputError, MissingLibrary, MissingSolver, OSError) as refusal:
        terminal.tell(f"error: {refusal}")
        raise typer.Exit(BAD_INPUT) from None
