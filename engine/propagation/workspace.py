"""The scratch memory of one thread. The kernels allocate nothing themselves."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..bands import BAND_COUNT, PERIOD_COUNT
from ..kernel import Ints, Record, Records, new_record, record_type
from ..scene.arrays import SceneArrays
from .beam import BEAM
from .lateral import LATERAL
from .path import PATH
from .pieces import PIECE
from .source_arrays import SourceArrays
from .tally import TALLY
from .view import COLUMN_CAPACITY, SEEN_WALL, VIEW

_PIECE_CAPACITY = 60_000
_STRATUM_CAPACITY = 12_000

# A range of the sampling axis and its one path. `density` is the energy for each unit of the axis.
STRATUM = record_type(
    middle="f8",
    width="f8",
    variance="f8",
    density=("f8", PERIOD_COUNT),
    preceding="i4",
    following="i4",
    metres_per_rank="f8",
    spectrum="i8",
    favourable=("f8", PERIOD_COUNT),
    transfer=("f8", (2, BAND_COUNT)),
)
STATE = record_type(
    piece_count="i8",
    beam_count="i8",
    first_stratum="i8",
    has_own_facade="i8",
    facade_x="f8",
    facade_y="f8",
    by_period=("f8", PERIOD_COUNT),
)


class Workspace(NamedTuple):
    """`stop[0]` is shared by all threads; setting it makes the kernels return early."""

    state: Record
    tally: Record
    path: Record
    lateral: Record
    beam_view: Record
    beams: Records  # the one being searched, then a stack of those that wait
    walls: Records
    pieces: Records
    strata: Records
    found: Ints
    found_sources: Ints
    seen: Ints
    stop: Ints


def new_workspace(scene: SceneArrays, sources: SourceArrays, reflection_order: int, stop: Ints) -> Workspace:
    """Room for the worst case. The system provides only the pages that get used."""
    edge_count = len(scene.edges)
    beam_count = 1 + (4 + reflection_order) * (edge_count + COLUMN_CAPACITY) if reflection_order else 1
    return Workspace(
        new_record(STATE),
        new_record(TALLY),
        new_record(PATH),
        new_record(LATERAL),
        new_record(VIEW),
        np.zeros(beam_count, BEAM),
        np.zeros(edge_count + 1, SEEN_WALL),
        np.zeros(_PIECE_CAPACITY, PIECE),
        np.zeros(_STRATUM_CAPACITY, STRATUM),
        np.zeros(len(scene.grid.entries) + 1, np.int32),
        np.zeros(len(sources.records) + 1, np.int32),
        np.zeros(max(edge_count, len(sources.records)), np.uint8),
        stop,
    )
