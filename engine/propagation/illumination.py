"""How much source power lies round each wall, which tells which reflections are worth a search."""

from __future__ import annotations

import numpy as np

from ..bands import PERIOD_COUNT
from ..kernel import Floats, Records
from ..scene.segments import divide, plan_length_m

_FINEST_CELL_M = 16.0
_SCALES = 8  # each twice as coarse as the one before
_TYPICAL_REACH_M = 60.0
_POINT_EMPHASIS = 30.0  # a point sends all its sound into one beam, so more beams must be searched


def wall_illumination(edges: Records, plan: Floats, length_m: Floats, loudness: Floats) -> Floats:
    """[edge, period]: the power that a strip 1 m wide, leaving the wall in any direction, may expect."""
    illumination = np.zeros((len(edges), PERIOD_COUNT))
    if not len(plan) or not len(edges):
        return illumination
    pieces, source = divide(plan, _FINEST_CELL_M)
    amount = np.where(length_m[source] > 0.0, plan_length_m(pieces), _POINT_EMPHASIS)
    power, position = amount[:, None] * loudness[source], pieces.mean(axis=1)
    walls = np.c_[edges["x0"] + edges["x1"], edges["y0"] + edges["y1"]] / 2.0
    for scale in range(_SCALES):
        cell_m = _FINEST_CELL_M * 2.0**scale
        density = _power_in_four_cells(position / cell_m, power, walls / cell_m) / (2.0 * cell_m) ** 2
        illumination += density * 0.5 * cell_m / (1.0 + (0.5 * cell_m / _TYPICAL_REACH_M) ** 2)
    # No wall may be ruled out, however far it is from every source.
    return illumination + 1e-12 * power.sum(axis=0)


def _power_in_four_cells(position: Floats, power: Floats, centres: Floats) -> Floats:
    """The power in the 2 x 2 unit cells nearest to each centre."""
    row = 1 << 32
    cell = np.floor(position).astype(np.int64) @ (1, row)
    corners, corner = np.unique(
        np.concatenate([cell + step for step in (0, 1, row, row + 1)]), return_inverse=True
    )
    sums = np.stack([np.bincount(corner, np.tile(column, 4)) for column in power.T], axis=1)
    wanted = np.round(centres).astype(np.int64) @ (1, row)
    place = np.minimum(np.searchsorted(corners, wanted), len(corners) - 1)
    return np.asarray(sums[place] * (corners[place] == wanted)[:, None])
