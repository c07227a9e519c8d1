"""Runs a sweep into a folder. Rows reach the disk as they finish, and the same sweep goes on from where it stopped."""

import logging
import os
import shutil
import time
from collections.abc import Callable, Mapping
from contextlib import AbstractContextManager
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from ..assemblies.core import SpecError
from ..assemblies.core.kind import Spec
from ..catalog.quantities import counted
from ..exports.errors import writing
from ..exports.folders.swap import staging
from ..specs import to_toml
from ..specs.kinds import is_registered
from . import runners
from .grid import Values, grid_of
from .page import BASE, sweep_html
from .rows import Study, study_of
from .table import line_of, rows_kept

TABLE = "sweep.csv"
PAGE = "sweep.html"
_MANIFEST = ".rigforge-sweep.json"  # its own, so that a sweep and a build can share a folder
_UNFINISHED = "sweep.unfinished-{}.csv"
_TELL_EVERY = 2.0  # s
_log = logging.getLogger("rigforge")

Progress = Callable[[str], None]


class SweepResult(NamedTuple):
    folder: Path
    files: tuple[Path, ...]  # those written, each within `folder`
    verdicts: dict[str, int]  # how many variants have each


def sweep(
    spec: Spec,
    vary: Mapping[str, Values],
    folder: str | os.PathLike[str],
    jobs: int | None,
    scheduler: str | None,
    progress: Progress,
) -> SweepResult:
    study = study_of(spec, grid_of(vary))
    folder = Path(folder)
    base = {str(PurePosixPath(BASE).parent / name): data for name, data in spec.lists.items()}
    base[BASE] = to_toml(spec).encode()
    with (
        _runner(spec, study, jobs, scheduler, progress) as runner,
        writing(folder),
        staging(folder, _MANIFEST) as stage,
    ):
        stage.require_room([TABLE, PAGE, *base])
        stage.folder.mkdir(exist_ok=True)
        unfinished = stage.folder / _UNFINISHED.format(study.mark)
        try:
            _fill(unfinished, study, runner, progress)
        except KeyboardInterrupt:
            progress(f"Stopped. {runners.RESUME}")
            raise
        progress("Writing the page")
        html, verdicts = sweep_html(spec, study, unfinished)
        for name, data in (base | {PAGE: html.encode()}).items():
            (stage.new / name).parent.mkdir(parents=True, exist_ok=True)
            (stage.new / name).write_bytes(data)
        shutil.copyfile(unfinished, stage.new / TABLE)
        files, notes = stage.commit()
        unfinished.unlink()
    for note in notes:
        _log.warning(note)
    return SweepResult(folder, tuple(folder / name for name in files), dict(verdicts))


def _runner(
    spec: Spec, study: Study, jobs: int | None, scheduler: str | None, progress: Progress
) -> AbstractContextManager[runners.Runner | None]:
    if jobs is not None and jobs < 1:
        raise SpecError(f"--jobs: {jobs} is too few; give 1 or more, or leave it out to use every core")
    here_only = is_registered(spec.kind.name)
    if scheduler is None:
        return runners.local(1 if here_only else jobs, study.grid.count)
    if here_only:
        raise SpecError(
            f"--scheduler: only this process knows {spec.kind.name}; install it on each worker as a package"
        )
    return runners.cluster(scheduler, progress)


def _fill(path: Path, study: Study, runner: runners.Runner | None, progress: Progress) -> None:
    count = study.grid.count
    kept = rows_kept(path, study)
    progress(f"Sizing {counted(count, 'variant')}" + (f"; {kept:,} were done before" if kept else ""))
    for other in sorted(set(path.parent.glob(_UNFINISHED.format("*"))) - {path}):
        progress(f"{other.name} is from another spec or other values, so it is not used; delete it if you like")
    started = reported = time.monotonic()
    with path.open("ab", buffering=0) as file:
        for done, row in enumerate(runners.in_order(study, kept, runner), kept + 1):
            file.write(line_of(study, row))
            if done == kept + 1:  # the time that workers take to start says nothing of their pace
                started = reported = time.monotonic()
            elif (now := time.monotonic()) > reported + _TELL_EVERY * (1 + (now - started) / 60):
                reported = now
                left = (now - started) * (count - done) / (done - kept - 1)
                progress(
                    f"{done:,} of {count:,}; about {f'{left:.0f} s' if left < 120 else f'{left / 60:,.0f} min'} left"
                )
