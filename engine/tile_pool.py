"""Runs tiles of receivers on a pool of threads, with progress and Cancel."""

from __future__ import annotations

import os
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from typing import TypeVar

from .errors import Cancelled
from .kernel import Ints

POLL_S = 0.1
Result = TypeVar("Result")


def core_count() -> int:
    """The cores that this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def run_tiles(
    compute: Callable[[Ints], Result],
    points: Ints,
    tile_size: int,
    threads: int,
    stop: Callable[[], None],
    on_progress: Callable[[int, int], None] | None,
    is_cancelled: Callable[[], bool] | None,
) -> list[Result]:
    """Compute the points, given by their numbers, tile by tile. The callbacks run in the calling thread.

    `stop` must make the running tiles return soon. It is called at the end, however that comes.
    """
    tiles = [points[start : start + tile_size] for start in range(0, len(points), tile_size)]
    results = []
    with ThreadPoolExecutor(threads, "isophone") as pool:
        try:
            for future in [pool.submit(compute, tile) for tile in tiles]:
                is_done = False
                while not is_done:
                    if is_cancelled is not None and is_cancelled():
                        raise Cancelled
                    is_done = bool(wait([future], POLL_S).done)
                results.append(future.result())
                if on_progress is not None:
                    on_progress(min(len(results) * tile_size, len(points)), len(points))
        finally:
            stop()
            pool.shutdown(cancel_futures=True)
    return results
