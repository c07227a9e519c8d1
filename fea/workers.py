"""Runs jobs side by side, each in its own process, and turns a crash or a hang into that part's error."""

import os
import pickle
import subprocess
import sys
import tempfile
import threading
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from importlib.util import find_spec
from types import TracebackType
from typing import Self

from .errors import MissingSolver
from .job import Draft, Job, JobResult, Progress

TIME_LIMIT = 900.0  # s for one part
_MOST_AT_ONCE = 2  # the largest solve takes about 2 GB
# One thread each gives the same mesh on every run.
_ONE_THREAD = dict.fromkeys(("NGS_NUM_THREADS", "OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS"), "1")


def require_solver() -> None:
    if missing := [name for name in ("ngsolve", "netgen") if find_spec(name) is None]:
        raise MissingSolver(
            f"Meshing and solving need the Python package {missing[0]}, which is not installed. It has no wheel for "
            "some machines, such as Linux on ARM. Try `pip install ngsolve`, or run this command on another machine. "
            "Every other command works without it."
        )


class Workers:
    def __init__(self, time_limit: float = TIME_LIMIT) -> None:
        self._time_limit = time_limit
        self._closed = False
        self._threads = ThreadPoolExecutor(min(_MOST_AT_ONCE, os.cpu_count() or 1))
        self._running: set[subprocess.Popen[bytes]] = set()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: type | None, error: BaseException | None, trace: TracebackType | None) -> None:
        self._closed = True
        for process in list(self._running):
            process.kill()
        self._threads.shutdown(cancel_futures=True)

    def submit(self, job: Job, progress: Progress) -> Future[JobResult]:
        return self._threads.submit(self._run, job, progress)

    def _run(self, job: Job, progress: Progress) -> JobResult:
        command = [sys.executable, "-P", "-m", f"{__package__}.worker"]
        with tempfile.TemporaryFile() as given, tempfile.TemporaryFile() as log:
            pickle.dump(job, given)
            given.seek(0)
            settings = os.environ | _ONE_THREAD
            with subprocess.Popen(command, stdin=given, stdout=subprocess.PIPE, stderr=log, env=settings) as process:
                self._running.add(process)
                late = threading.Event()
                drafts = list[Draft]()

                def stop() -> None:
                    late.set()
                    process.kill()

                # One that starts as the others are being stopped is stopped too.
                alarm = threading.Timer(0 if self._closed else self._time_limit, stop)
                alarm.start()
                try:
                    outcome = _listen(process, progress, drafts.append)
                finally:
                    alarm.cancel()
                    self._running.discard(process)
            if outcome:
                return outcome
            log.seek(0)
            last = "".join(log.read().decode(errors="replace").strip().splitlines()[-1:])
        if late.is_set():
            error = f"it was stopped after {self._time_limit:g} s"
        else:
            error = f"its process ended with status {process.returncode}: {last or 'memory may have run out'}"
        return JobResult(*drafts[-1], error=f"{error}; run its deck in CalculiX") if drafts else JobResult(error=error)


def _listen(process: subprocess.Popen[bytes], progress: Progress, keep: Callable[[Draft], None]) -> JobResult | None:
    with suppress(EOFError, pickle.UnpicklingError):
        while process.stdout:
            message = pickle.load(process.stdout)
            if isinstance(message, JobResult):
                return message
            if isinstance(message, Draft):
                keep(message)
            else:
                progress(message)
    return None
