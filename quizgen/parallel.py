"""Sharing work among the machine's cores."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ProcessPoolExecutor
from typing import TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")

_MOST_WORKERS = 8


def parallel_map(work: Callable[[Item], Result], items: Iterable[Item]) -> Iterator[Result]:
    """Like `map`. `work`, the items and the results must all pickle."""
    workers = min(os.cpu_count() or 1, _MOST_WORKERS)
    try:
        pool = ProcessPoolExecutor(workers, initializer=_follow_parent) if workers > 1 else None
    except (NotImplementedError, OSError):
        pool = None  # some systems, such as Android, lack the semaphores that a pool needs
    if pool is None:
        yield from map(work, items)
        return
    try:
        yield from pool.map(work, items, chunksize=4)
    finally:
        pool.shutdown(cancel_futures=True)


def _follow_parent() -> None:
    """A worker leaves Ctrl-C to its parent, and ends if that is killed."""

    def end_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=end_with_parent, daemon=True).start()
