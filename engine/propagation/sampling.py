"""Sum the pieces of line sources with as few exact paths as the tolerance allows.

The pieces are laid end to end, each as long as its estimated share of the level. That axis is cut
into strata, and one exact path from the middle of a stratum stands for all of it. Where neighbours
disagree about how good the estimate is, strata are cut in three, until the error is small enough.
Strong pieces thus get several paths and weak ones share one, and none is left out of the sum.
"""

from __future__ import annotations

import math

from ..bands import BAND_COUNT, PERIOD_COUNT
from ..kernel import Record, Records, inline_kernel, kernel
from ..scene.arrays import SceneArrays
from .path import SourcePoint, trace_path
from .source_arrays import SourceArrays
from .tally import a_weighted, add_path, read_rose
from .workspace import Workspace

_FEWEST_STRATA = 6
_FIRST_STRATA_PER_ERROR = 0.7  # times the estimated share of the level, over the relative error
_DOUBT = 0.1  # the scatter assumed within a stratum even if its neighbours agree with it
_ERROR_SHARE = 0.6  # the direct and the reflected sum each get this much of the standard error


@kernel
def sum_pieces(scene: SceneArrays, sources: SourceArrays, settings: Record, work: Workspace) -> None:
    """Add the waiting pieces to the tally, and empty the list."""
    count, work.state.piece_count = work.state.piece_count, 0
    if count == 0:
        return
    share = _rank_pieces(sources.records, work.pieces, count, work.tally, work.state)
    if settings.relative_error == 0.0 or count <= _FEWEST_STRATA * 3:
        for index in range(count):
            piece = work.pieces[index]
            source = sources.records[piece.source]
            _trace_piece(
                scene, source, settings, piece, 0.5 * (piece.start + piece.end), work, work.strata[0]
            )
            length_m = (piece.end - piece.start) * source.length_m * piece.weight
            _add_stratum(sources, work.tally, work.strata[0], length_m)
            if work.stop[0]:
                return
        return
    strata = work.strata
    used = min(
        max(math.ceil(share * _FIRST_STRATA_PER_ERROR / settings.relative_error), _FEWEST_STRATA),
        len(strata) // 2,
    )
    width = work.pieces[count - 1].rank / used
    for index in range(used):
        _place(strata[index], (index + 0.5) * width, width, index + 1 if index + 1 < used else -1)
    traced = work.state.first_stratum = 0
    while traced < used and not work.stop[0]:
        for index in range(traced, used):
            _sample(scene, sources, settings, count, work, strata[index])
        traced = used
        used = _refine(strata, used, work.tally, work.state, _ERROR_SHARE * settings.relative_error)
    for index in range(traced):
        _add_stratum(sources, work.tally, strata[index], strata[index].width * strata[index].metres_per_rank)


@inline_kernel
def _rank_pieces(records: Records, pieces: Records, count: int, tally: Record, state: Record) -> float:
    """Lay out the axis, on which all periods count alike; return the pieces' share of the level."""
    expected = state.by_period
    for period in range(PERIOD_COUNT):
        expected[period] = 0.0
    for index in range(count):
        for period in range(PERIOD_COUNT):
            expected[period] += pieces[index].estimate * records[pieces[index].source].loudness[period]
    share = 0.0
    for period in range(PERIOD_COUNT):
        whole = tally.total[period] + expected[period]
        per_whole = 1.0 / whole if whole > 0.0 else 0.0
        share, expected[period] = max(share, expected[period] * per_whole), per_whole
    rank = 0.0
    for index in range(count):
        for period in range(PERIOD_COUNT):
            rank += pieces[index].estimate * records[pieces[index].source].loudness[period] * expected[period]
        pieces[index].rank = rank
    return share


@inline_kernel
def _place(stratum: Record, middle: float, width: float, following: int) -> None:
    stratum.middle, stratum.width, stratum.following = middle, width, following


@kernel
def _trace_piece(
    scene: SceneArrays,
    source: Record,
    settings: Record,
    piece: Record,
    fraction: float,
    work: Workspace,
    stratum: Record,
) -> None:
    """Trace the path from a fraction of the piece's segment, and keep it in `stratum`."""
    x, y = source.x0 + fraction * (source.x1 - source.x0), source.y0 + fraction * (source.y1 - source.y0)
    is_draped = source.height_m >= 0.0
    z = source.height_m if is_draped else source.z0 + fraction * (source.z1 - source.z0)
    path = work.path
    is_heard = trace_path(
        scene, settings, piece.route, SourcePoint(x, y, z, is_draped, source.ground_factor), path, work.found
    )
    for condition in range(2):
        for band in range(BAND_COUNT):
            stratum.transfer[condition, band] = path.transfer[condition, band] if is_heard else 0.0
    read_rose(settings, path.profile.start_x - x, path.profile.start_y - y, stratum.favourable)
    stratum.spectrum = source.spectrum


@inline_kernel
def _sample(
    scene: SceneArrays, sources: SourceArrays, settings: Record, count: int, work: Workspace, stratum: Record
) -> None:
    """Trace the path at the middle of a stratum."""
    pieces = work.pieces
    index, remaining = 0, count
    while remaining > 1:
        half = remaining // 2
        index += half if pieces[index + half - 1].rank < stratum.middle else 0
        remaining -= half
    piece, before = pieces[index], pieces[index - 1].rank if index > 0 else 0.0
    source = sources.records[piece.source]
    fractions_per_rank = (piece.end - piece.start) / (piece.rank - before)
    _trace_piece(
        scene,
        source,
        settings,
        piece,
        piece.start + (stratum.middle - before) * fractions_per_rank,
        work,
        stratum,
    )
    stratum.metres_per_rank = fractions_per_rank * source.length_m * piece.weight
    for period in range(PERIOD_COUNT):
        energy = a_weighted(
            stratum.transfer, sources.power, source.spectrum, period, stratum.favourable[period]
        )
        stratum.density[period] = energy * stratum.metres_per_rank


@inline_kernel
def _add_stratum(sources: SourceArrays, tally: Record, stratum: Record, length_m: float) -> None:
    add_path(tally, stratum.transfer, stratum.favourable, sources.power, stratum.spectrum, length_m)


@kernel
def _refine(strata: Records, used: int, tally: Record, state: Record, allowed_error: float) -> int:
    """Cut the worst strata in three if the error is too large; return the new number of strata."""
    variance, worst = _estimate_variance(strata, used, tally, state)
    excess = variance - allowed_error**2
    for index in range(used):
        stratum = strata[index]
        if excess <= 0.0 or used + 2 > len(strata):
            break
        if stratum.variance >= 0.3 * worst:
            excess -= 0.6 * stratum.variance
            # The middle third keeps its path.
            width, middle = stratum.width / 3.0, stratum.middle
            _place(strata[used], middle - width, width, index)
            _place(strata[used + 1], middle + width, width, stratum.following)
            _place(stratum, middle, width, used + 1)
            if stratum.preceding >= 0:
                strata[stratum.preceding].following = used
            else:
                state.first_stratum = used
            if strata[used + 1].following >= 0:
                strata[strata[used + 1].following].preceding = used + 1
            used += 2
    return used


@inline_kernel
def _estimate_variance(strata: Records, used: int, tally: Record, state: Record) -> tuple[float, float]:
    """The relative variance of the sum, from the steps between neighbours, and the largest part of it."""
    per_total = state.by_period
    length = mean_density = 0.0
    for index in range(used):
        length += strata[index].width
    for period in range(PERIOD_COUNT):
        energy = 0.0
        for index in range(used):
            energy += strata[index].width * strata[index].density[period]
        per_total[period] = 1.0 / (tally.total[period] + energy) if energy > 0.0 else 0.0
        mean_density = max(mean_density, energy * per_total[period] / length)
    variance = worst = step_before = 0.0
    index, preceding = state.first_stratum, -1
    while index >= 0:
        stratum = strata[index]
        stratum.preceding, step_after = preceding, 0.0
        if stratum.following >= 0:
            for period in range(PERIOD_COUNT):
                step = strata[stratum.following].density[period] - stratum.density[period]
                step_after = max(step_after, abs(step) * per_total[period])
        scatter2 = 0.25 * (step_before**2 + step_after**2) + (_DOUBT * mean_density) ** 2
        stratum.variance = scatter2 * stratum.width**2
        variance, worst = variance + stratum.variance, max(worst, stratum.variance)
        index, preceding, step_before = stratum.following, index, step_after
    return variance, worst
