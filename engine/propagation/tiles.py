"""Compute receivers tile by tile on a pool of threads."""

from __future__ import annotations

import threading
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from ..bands import A_WEIGHT_FACTORS, BAND_COUNT, PERIOD_COUNT
from ..errors import InputError, Problem
from ..kernel import IS_COMPILED, Floats, Ints, Record, kernel_view
from ..plain_records import plain_record
from ..scene import Scene
from ..scene.segments import z_order
from ..text import tr
from ..tile_pool import core_count, run_tiles
from .receiver import compute_tile
from .settings import PropagationSettings, settings_record
from .sources import Sources
from .tally import LONG_TERM
from .workspace import Workspace, new_workspace

_FIRST_LOG_SIZE = 20_000
_RECEIVERS_PER_TILE = 64 if IS_COMPILED else 1
_TILES_PER_THREAD = 32  # at least, where there are enough receivers, so that the threads end together


@dataclass(frozen=True)
class Levels:
    """Energies 10^(L/10) at each receiver; 0 where no source reaches."""

    a_weighted: Floats  # [receiver, period], long-term
    spectra: Floats | None  # [receiver, period, (homogeneous, favourable, long-term), band], unweighted
    path_count: int


def propagate(
    scene: Scene,
    sources: Sources,
    receivers_xyz: Floats,
    settings: PropagationSettings,
    own_facades: Floats | None = None,
    spectra: bool = False,
    threads: int | None = None,
    on_progress: Callable[[int, int], None] | None = None,
    is_cancelled: Callable[[], bool] | None = None,
) -> Levels:
    """The sound of `sources` at receivers_xyz[n, 3], whose z is an elevation.

    own_facades[n, 2] is the point of the wall that a receiver stands in front of, or NaN; that
    wall's reflection is left out. The callbacks run in the calling thread.
    """
    job = _Job(scene, sources, settings, _receiver_rows(receivers_xyz, own_facades), spectra)
    count = len(receivers_xyz)
    threads = threads or core_count()
    size = min(max(count // (threads * _TILES_PER_THREAD), 1), _RECEIVERS_PER_TILE)
    order = np.argsort(z_order(job.receivers, 8.0), kind="stable")
    stop = partial(job.stop.fill, 1)
    path_counts = run_tiles(job.compute, order, size, threads, stop, on_progress, is_cancelled)
    return Levels(job.a_weighted, job.spectra, sum(path_counts))


def compute_empty_tile(scene: Scene, sources: Sources, settings: PropagationSettings) -> None:
    """Call the kernel in this thread with no receiver, which compiles it."""
    job = _Job(scene, sources, settings, np.zeros((0, 6)), spectra=False)
    job.run_kernel(job.receivers)


def log_paths(
    scene: Scene, sources: Sources, xyz: Floats, settings: PropagationSettings, own_facade: Floats | None
) -> list[Record]:
    """The samples that make up the level at one receiver."""
    rows = _receiver_rows(
        np.reshape(xyz, (1, 3)), None if own_facade is None else np.reshape(own_facade, (1, 2))
    )
    log_size = _FIRST_LOG_SIZE
    while True:
        job = _Job(scene, sources, settings, rows, spectra=False, log_size=log_size)
        work, _ = job.run_kernel(rows)
        if work.tally.sample_count <= log_size:
            samples = [work.log[index] for index in range(work.tally.sample_count)]
            return [plain_record(sample) for sample in samples] if IS_COMPILED else samples
        log_size = work.tally.sample_count


class _Job:
    """What the threads share. Each has a workspace of its own and writes only its tile's rows."""

    def __init__(
        self,
        scene: Scene,
        sources: Sources,
        settings: PropagationSettings,
        receivers: Floats,
        spectra: bool,
        log_size: int = 0,
    ) -> None:
        self.receivers = receivers
        self.a_weighted = np.zeros((len(receivers), PERIOD_COUNT))
        self.spectra = np.zeros((len(receivers), PERIOD_COUNT, 3, BAND_COUNT)) if spectra else None
        self.stop = np.zeros(1, np.uint8)
        self._sources, self._range_m = sources, settings.max_distance_m
        self._arguments = kernel_view(scene.arrays), kernel_view(sources.arrays), settings_record(settings)
        self._new_workspace = partial(
            new_workspace, scene.arrays, sources.arrays, settings.reflection_order, self.stop, log_size
        )
        self._local = threading.local()

    def compute(self, tile: Ints) -> int:
        """Compute the receivers of one tile, and return how many paths that took."""
        if not self._sources.may_reach(self.receivers[tile, :2], self._range_m):
            return 0
        work, spectra = self.run_kernel(self.receivers[tile])
        self.a_weighted[tile] = np.sum(spectra[:, :, LONG_TERM] * A_WEIGHT_FACTORS, axis=2)
        if self.spectra is not None:
            self.spectra[tile] = spectra
        return int(work.path.traced_count)

    def run_kernel(self, receivers: Floats) -> tuple[Workspace, Floats]:
        """This thread's workspace as the kernel leaves it, and the spectra."""
        if not hasattr(self._local, "work"):
            self._local.work = kernel_view(self._new_workspace())
        work = self._local.work
        work.path.traced_count = 0
        spectra = np.zeros((len(receivers), PERIOD_COUNT, 3, BAND_COUNT))
        compute_tile(*self._arguments, work, receivers, spectra)
        if work.path.profile.is_too_long:
            raise InputError([Problem(None, None, None, _too_detailed(receivers[0]))])
        return work, spectra


def _too_detailed(receiver: Floats) -> str:
    return tr(
        "A path to a receiver near ({x:.0f}, {y:.0f}) crosses more than 20,000 terrain cells, 4,000 walls "
        "or 60 overlapping polygons. Use a coarser terrain, simpler outlines or a shorter range."
    ).format(x=receiver[0], y=receiver[1])


def _receiver_rows(xyz: Floats, own_facades: Floats | None) -> Floats:
    rows = np.zeros((len(xyz), 6))
    rows[:, :3] = xyz
    if not np.isfinite(rows).all():
        raise ValueError("receivers must have finite coordinates")
    if own_facades is not None:
        rows[:, 3] = ~np.isnan(own_facades[:, 0])
        rows[:, 4:] = np.nan_to_num(own_facades)
    return rows
