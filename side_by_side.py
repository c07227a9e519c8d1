"""Runs tasks on every core, in forked processes that inherit what is loaded, such as the kernel and its solids.

Where a process must be spawned, as on Windows and macOS, each would load the kernel and build the solids again, which
costs about what it saves. There, and wherever another thread makes a fork unsafe, the tasks run here in turn.
"""

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from typing import Any, TypeVar

T = TypeVar("T")

_MOST_WORKERS = 4  # the assembly's sheets are about a quarter of the work, and cannot be split
_FEWEST_TASKS = 4
_inherited: list[Callable[[], Any]] = []


def _workers() -> int:
    if sys.platform != "linux" or threading.active_count() > 1 or multiprocessing.current_process().daemon:
        return 1
    return min(len(os.sched_getaffinity(0)), _MOST_WORKERS)


def can_fork() -> bool:
    return _workers() > 1


def _start(tasks: Sequence[Callable[[], Any]]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent stops them
    os.nice(5)  # the parent's own share cannot be split, so it must not wait for a core
    _inherited[:] = tasks
    threading.Thread(target=_leave_with_the_parent, daemon=True).start()


def _leave_with_the_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _run(index: int) -> Any:
    return _inherited[index]()


@contextmanager
def side_by_side(tasks: Sequence[Callable[[], T]], fewest: int = _FEWEST_TASKS) -> Iterator[Iterator[T]]:
    """Starts them, and gives their results in order. On leaving, none is still running.

    Fewer tasks than `fewest` are not worth a process.
    """
    if not can_fork() or len(tasks) < fewest:
        yield (task() for task in tasks)
        return
    others = set(multiprocessing.active_children())
    workers = min(_workers(), len(tasks))
    with ProcessPoolExecutor(workers, multiprocessing.get_context("fork"), _start, (tasks,)) as pool:
        futures = [pool.submit(_run, index) for index in range(len(tasks))]
        try:
            yield (future.result() for future in futures)
        except BaseException:
            for process in set(multiprocessing.active_children()) - others:
                process.kill()
            raise
