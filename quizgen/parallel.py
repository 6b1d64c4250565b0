"""Sharing work among the machine's cores.

A process pool takes longer to start than a hundred papers save by it, so this forks directly.
Where forking is not safe, the work is done in this process.
"""

import os
import pickle
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, suppress
from typing import BinaryIO, TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")

_MOST_PROCESSES = 8
_PIPE_BYTES = 1 << 20  # lets a worker run ahead of its reader


def parallel_map(
    work: Callable[[Item], Result], items: Sequence[Item], *, least_each: int
) -> Iterator[Result]:
    """Like `map`, with at least `least_each` items a process. Results must pickle.

    What a worker fails to deliver is done again here, so an error is raised just as by `map`.
    """
    processes = min(_usable_cores(), len(items) // max(least_each, 1), _MOST_PROCESSES)
    if processes < 2:
        yield from map(work, items)
        return
    yield work(items[0])  # what this loads and compiles, the workers then inherit
    rest = items[1:]
    with ExitStack() as workers:
        pipes = {n: _fork(work, rest[n::processes], workers) for n in range(1, processes)}
        for index, item in enumerate(rest):
            delivered: list[Result] = _receive(pipes.get(index % processes))
            yield delivered[0] if delivered else work(item)


def _usable_cores() -> int:
    if sys.platform != "linux" or threading.active_count() > 1:
        return 1
    return len(os.sched_getaffinity(0))


def _receive(pipe: BinaryIO | None) -> list[Result]:
    """The next result in a list, which is empty once the worker has stopped."""
    try:
        return [pickle.load(pipe)] if pipe else []
    except (EOFError, pickle.UnpicklingError):
        return []


def _fork(work: Callable[[Item], object], share: Sequence[Item], workers: ExitStack) -> BinaryIO:
    import fcntl

    reading, writing = os.pipe()
    with suppress(OSError):
        fcntl.fcntl(writing, fcntl.F_SETPIPE_SZ, _PIPE_BYTES)
    with suppress(OSError):  # out of processes: the pipe stays empty, and the work is done here
        if (child := os.fork()) == 0:
            try:
                os.close(reading)  # so that writing fails, and this ends, if the parent is killed
                with os.fdopen(writing, "wb") as pipe:
                    for item in share:
                        pipe.write(pickle.dumps(work(item)))
                        pipe.flush()
            finally:
                os._exit(0)
        workers.callback(os.waitpid, child, 0)
        workers.callback(os.kill, child, signal.SIGKILL)
    os.close(writing)
    return workers.enter_context(os.fdopen(reading, "rb"))
