"""Where a sweep's rows are worked out: here, on this machine's cores, or on a Dask cluster. All give them in order."""

import os
import signal
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor
from contextlib import contextmanager
from typing import Any, NamedTuple

from ..assemblies.core import SpecError
from ..exports.errors import OutputError
from ..specs.messages import echo, shown
from .rows import Study, SweepRow

_AHEAD = 4  # tasks in hand for each worker: enough to keep it busy, and few enough to keep memory flat
_MOST_IN_A_TASK = 8
_IDLE_LIMIT = 30  # s, after which a worker whose parent was killed leaves too
_CONNECT_LIMIT = 10  # s
RESUME = "The finished rows are kept: run the same command again to go on."


class Runner(NamedTuple):
    submit: Callable[..., Any]  # returns something with a `result()`
    workers: Callable[[], int]


def in_order(study: Study, start: int, runner: Runner | None) -> Iterator[SweepRow]:
    """Every row from an index on."""
    count = study.grid.count
    if runner is None:
        for index in range(start, count):
            yield from study.rows(range(index, index + 1))
        return
    waiting: deque[Any] = deque()
    while waiting or start < count:
        workers = max(runner.workers(), 1)
        while start < count and len(waiting) < _AHEAD * workers:
            end = min(start + min(max((count - start) // (25 * workers), 1), _MOST_IN_A_TASK), count)
            waiting.append(runner.submit(study.rows, range(start, end)))
            start = end
        yield from waiting.popleft().result()


def _leave_ctrl_c_to_the_parent() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)


@contextmanager
def local(jobs: int | None, variants: int) -> Iterator[Runner | None]:
    """loky starts its workers afresh on every system, and needs no `__main__` guard in the caller's script."""
    import loky

    workers = min(jobs or loky.cpu_count(), variants)
    if workers <= 1:
        yield None
        return
    one_thread = {"OPENBLAS_NUM_THREADS": os.environ.get("OPENBLAS_NUM_THREADS", "1")}
    pool = loky.ProcessPoolExecutor(
        workers, timeout=_IDLE_LIMIT, initializer=_leave_ctrl_c_to_the_parent, env=one_thread
    )
    try:
        yield Runner(pool.submit, lambda: workers)
    except BrokenExecutor as error:
        raise OutputError(f"A worker was killed, perhaps for lack of memory. {RESUME}") from error
    finally:
        pool.shutdown(kill_workers=True)


@contextmanager
def cluster(address: str, progress: Callable[[str], None]) -> Iterator[Runner]:
    """The scheduler gives the work of a worker that is lost to another."""
    try:
        from distributed import Client, KilledWorker
        from distributed.client import FutureCancelledError
        from distributed.comm.core import CommClosedError
    except ImportError:
        raise SpecError(
            '--scheduler: needs Dask, which is not installed; in a clone of rigforge run pip install ".[cluster]"'
        ) from None
    if not address.strip():  # Dask would start a cluster of its own
        raise SpecError("--scheduler: is empty; give an address such as tcp://127.0.0.1:8786")
    try:
        client = Client(address, timeout=_CONNECT_LIMIT, set_as_default=False)
    except (OSError, ValueError, TypeError) as error:
        raise SpecError(
            f"--scheduler: cannot reach {shown(address)} ({echo(str(error))}); start `dask scheduler`, and give the "
            "address that it prints"
        ) from None

    def workers() -> int:
        threads: Any = client.nthreads()
        return sum(threads.values())

    with client:
        if not workers():
            progress("Waiting for a worker to join the scheduler")
        try:
            yield Runner(lambda *task: client.submit(*task, pure=False), workers)
        except (KilledWorker, FutureCancelledError, CommClosedError) as error:
            raise OutputError(f"The cluster failed ({echo(str(error))}). {RESUME}") from error
