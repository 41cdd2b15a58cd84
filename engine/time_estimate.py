"""How long a study takes uncompiled, from timing a few of its own points."""

from __future__ import annotations

import math
import time
from collections.abc import Callable

import numpy as np

from .calculation import propagation_settings
from .features import Findings
from .kernel import IS_COMPILED
from .progress import Progress
from .propagation import propagate
from .site import Points, Site
from .study import Study
from .text import tr

POINTS_PER_BATCH = 4
MAX_BATCHES = 6
ENOUGH_S = 4.0
_GOLDEN_RATIO = (1.0 + math.sqrt(5.0)) / 2.0


def warn_of_long_run(site: Site, study: Study, findings: Findings, progress: Progress) -> None:
    if duration := _timed_duration(site, study, progress):
        message = tr("Without Numba, this study will take {duration} on this computer.")
        findings.warn_layer(None, None, message.format(duration=duration))


def propagation_stage_text(site: Site, study: Study, progress: Progress) -> str:
    if duration := _timed_duration(site, study, progress):
        return tr("Computing the levels without Numba, in {duration}").format(duration=duration)
    return tr("Computing the levels")


def _timed_duration(site: Site, study: Study, progress: Progress) -> str:
    seconds = None if IS_COMPILED else uncompiled_seconds(site, study, progress.is_cancelled)
    return "" if seconds is None else duration_text(seconds)


def uncompiled_seconds(site: Site, study: Study, is_cancelled: Callable[[], bool]) -> float | None:
    """None if there are so few points that timing them would take as long as the run."""
    sets = [each.xyz[each.is_in_open_air] for each in vars(site).values() if isinstance(each, Points)]
    xyz = np.concatenate([np.zeros((0, 3)), *sets])
    if len(xyz) <= 2 * POINTS_PER_BATCH:
        return None
    settings = propagation_settings(study)
    sounding = [sources for sources, emission in zip(site.sources, site.emissions) if emission.power.any()]
    batch_count = min(MAX_BATCHES, len(xyz) // (2 * POINTS_PER_BATCH))
    # However early the timing stops, the points of this sequence lie all over the study.
    shares = (0.5 + _GOLDEN_RATIO * np.arange(batch_count * POINTS_PER_BATCH)) % 1.0
    start_s, timed_count = time.perf_counter(), 0
    for batch in np.split((shares * len(xyz)).astype(int), batch_count):
        # Plain Python gains nothing from more threads.
        for sources in sounding:
            propagate(site.scene, sources, xyz[batch], settings, threads=1, is_cancelled=is_cancelled)
        timed_count += len(batch)
        if time.perf_counter() - start_s > ENOUGH_S:
            break
    return (time.perf_counter() - start_s) * len(xyz) / timed_count


def duration_text(seconds: float) -> str:
    """No more exact than a few points allow."""
    if seconds < 45.0:
        return tr("less than a minute")
    if seconds < 90.0 * 60.0:
        minutes = round(seconds / 60.0)
        return tr("roughly {minutes} min").format(minutes=minutes if minutes < 15 else 5 * round(minutes / 5))
    if seconds < 48.0 * 3600.0:
        return tr("roughly {hours} h").format(hours=round(seconds / 3600.0))
    return tr("roughly {days} days").format(days=round(seconds / 86400.0))
