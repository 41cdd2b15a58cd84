"""Sums the flights at many points, tile by tile on a pool of threads. Annex II, 2.7.23 to 2.7.25."""

from __future__ import annotations

import threading
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ..bands import PERIOD_COUNT
from ..kernel import IS_COMPILED, Records, new_record
from ..tile_pool import core_count, run_tiles
from .corrections import correction_tables
from .event import path_event
from .npd import NPD_DISTANCES_M, NoiseData
from .segmentation import FlightPath
from .traffic import FlownFlight
from .workspace import AIRBORNE, BLOCK, LANDING_ROLL, NODE, TAKEOFF_ROLL, WORK, NoiseTables

_POINTS_PER_TILE = 16 * BLOCK if IS_COMPILED else 16
_MIN_POINTS_PER_TILE = 4 * BLOCK
_TILES_PER_THREAD = 16
_NIGHT = 2


@dataclass(frozen=True)
class AirLevels:
    """Every array has a row a point."""

    #: [point, period]: the sum of 10^(SEL/10) over the movements of the average day.
    exposure_s: np.ndarray
    #: The part of it that the runways of major airports give; None if there are none.
    major_exposure_s: np.ndarray | None
    #: The greatest of all flights that have a movement; NaN if none has.
    lamax_db: np.ndarray
    #: [point, threshold, (24 hours, night)]
    number_above: np.ndarray
    #: [point, flight, (SEL, LAmax)] of one movement, where they were asked for.
    events_db: np.ndarray | None


def compile_kernel() -> None:
    """Compile or load the kernel by calling it without work."""
    tables = noise_tables(NoiseData(np.arange(2.0), np.zeros((2, 2, len(NPD_DISTANCES_M))), "prop", "piston"))
    path_event(np.zeros(0, NODE), tables, np.zeros((0, 3)), new_record(WORK), np.zeros(0), np.zeros(0))


def segment_count(flights: Sequence[FlownFlight]) -> int:
    return sum(len(subtrack.path.xyz) - 1 for flown in flights for subtrack in flown.paths)


def air_levels(
    flights: Sequence[FlownFlight],
    points_xyz: np.ndarray,
    thresholds_db: Sequence[float] = (),
    with_events: bool = False,
    threads: int | None = None,
    on_progress: Callable[[int, int], None] | None = None,
    is_cancelled: Callable[[], bool] | None = None,
) -> AirLevels:
    """The levels at points_xyz[n, 3], whose z is an elevation. The callbacks run in the calling thread."""
    job = _Job(flights, np.array(points_xyz, dtype=float, order="C"), thresholds_db, with_events)
    count = len(points_xyz)
    threads = threads or core_count()
    size = min(max(count // (threads * _TILES_PER_THREAD), _MIN_POINTS_PER_TILE), _POINTS_PER_TILE)
    run_tiles(job.compute, np.arange(count), size, threads, job.stop.set, on_progress, is_cancelled)
    return job.levels


def noise_tables(noise: NoiseData, delta_db: float = 0.0) -> NoiseTables:
    log_distances = np.log(NPD_DISTANCES_M)
    slope_db = np.diff(noise.levels_db, axis=2) / np.diff(log_distances)
    intercept_db = noise.levels_db[:, :, :-1] - slope_db * log_distances[:-1] + delta_db
    corrections_db = correction_tables(noise.directivity, noise.engine_type)
    return NoiseTables(noise.powers, log_distances, intercept_db, slope_db, corrections_db)


def path_nodes(path: FlightPath, is_departure: bool) -> Records:
    nodes = np.zeros(len(path.xyz), NODE)
    nodes["x"], nodes["y"], nodes["z"] = path.xyz.T
    for name in ("speed_m_s", "power", "bank_rad", "reverse_thrust_db"):
        nodes[name] = getattr(path, name)
    is_roll = path.is_on_ground[:-1] & path.is_on_ground[1:]
    nodes["phase"][:-1] = np.where(is_roll, TAKEOFF_ROLL if is_departure else LANDING_ROLL, AIRBORNE)
    return nodes


class _Job:
    """What the threads share. Each writes only its tile's rows, so the levels do not depend on the tiling."""

    def __init__(
        self,
        flights: Sequence[FlownFlight],
        xyz: np.ndarray,
        thresholds_db: Sequence[float],
        with_events: bool,
    ) -> None:
        self.stop = threading.Event()
        has_major = any(flown.flight.track.runway.is_major for flown in flights)
        self.levels = AirLevels(
            np.zeros((len(xyz), PERIOD_COUNT)),
            np.zeros((len(xyz), PERIOD_COUNT)) if has_major else None,
            np.full(len(xyz), np.nan),
            np.zeros((len(xyz), len(thresholds_db), 2)),
            np.zeros((len(xyz), len(flights), 2)) if with_events else None,
        )
        self._flights, self._xyz, self._thresholds_db = flights, xyz, np.array(thresholds_db, dtype=float)
        self._tables = [noise_tables(flown.noise, flown.flight.delta_db) for flown in flights]
        self._nodes = [
            [path_nodes(subtrack.path, flown.flight.track.is_departure) for subtrack in flown.paths]
            for flown in flights
        ]

    def compute(self, points: np.ndarray) -> None:
        tile = slice(points[0], points[-1] + 1)
        for index, flown in enumerate(self._flights):
            if any(flown.flight.movements) or self.levels.events_db is not None:
                shares = np.array([subtrack.share for subtrack in flown.paths])[:, None]
                exposure_s, lamax_db = self._subtrack_events(index, tile)
                if self.stop.is_set():
                    return
                self._add(index, tile, (shares * exposure_s).sum(axis=0), lamax_db, shares)

    def _subtrack_events(self, index: int, tile: slice) -> tuple[np.ndarray, np.ndarray]:
        """10^(SEL/10) and LAmax by [subtrack, point]."""
        xyz, work = self._xyz[tile], new_record(WORK)
        exposure_s, lamax_db = np.zeros((2, len(self._nodes[index]), len(xyz)))
        for subtrack, nodes in enumerate(self._nodes[index]):
            if not self.stop.is_set():
                path_event(nodes, self._tables[index], xyz, work, exposure_s[subtrack], lamax_db[subtrack])
        return exposure_s, lamax_db

    def _add(
        self, index: int, tile: slice, exposure_s: np.ndarray, lamax_db: np.ndarray, shares: np.ndarray
    ) -> None:
        levels, movements = self.levels, self._flights[index].flight.movements
        greatest_db = lamax_db.max(axis=0)
        if levels.events_db is not None:
            levels.events_db[tile, index] = np.column_stack([10.0 * np.log10(exposure_s), greatest_db])
        if any(movements):
            levels.exposure_s[tile] += np.outer(exposure_s, movements)
            if levels.major_exposure_s is not None and self._flights[index].flight.track.runway.is_major:
                levels.major_exposure_s[tile] += np.outer(exposure_s, movements)
            levels.lamax_db[tile] = np.fmax(levels.lamax_db[tile], greatest_db)
            for column, threshold_db in enumerate(self._thresholds_db):
                share = (shares * (lamax_db >= threshold_db)).sum(axis=0)
                levels.number_above[tile, column] += np.outer(share, (sum(movements), movements[_NIGHT]))
