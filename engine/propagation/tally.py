"""The running sums of one receiver."""

from __future__ import annotations

import math

from ..bands import A_WEIGHT_FACTORS, BAND_COUNT, PERIOD_COUNT
from ..kernel import Floats, Record, inline_kernel, kernel, record_type
from .path import FAVOURABLE, HOMOGENEOUS
from .settings import MAX_REFLECTION_ORDER

LONG_TERM = 2
# What is drawn for, at each reflection order.
WALL_DRAW, BEAM_DRAW, BRANCH_DRAW, POINT_DRAW = range(_DRAW_KINDS := 4)

TALLY = record_type(
    total=("f8", PERIOD_COUNT),  # A-weighted, long-term
    known=("f8", PERIOD_COUNT),  # the direct sound, or while it is collected the estimate so far
    per_total=("f8", PERIOD_COUNT),  # turns a period's energy into a share of its direct sound
    luck=("f8", _DRAW_KINDS * MAX_REFLECTION_ORDER),
    favourable=("f8", PERIOD_COUNT),
    power=("f8", (PERIOD_COUNT, BAND_COUNT)),
    spectra=("f8", (PERIOD_COUNT, 3, BAND_COUNT)),  # homogeneous, favourable, long-term
)


@inline_kernel
def clear_tally(tally: Record, x: float, y: float) -> None:
    """Start the receiver at (x, y). Its draws depend on that position alone, never on its tile."""
    for period in range(PERIOD_COUNT):
        tally.total[period] = tally.known[period] = 0.0
        for condition in range(3):
            for band in range(BAND_COUNT):
                tally.spectra[period, condition, band] = 0.0
    for index in range(len(tally.luck)):
        tally.luck[index] = (x * 7.548777 + y * 5.698403 + index * 0.618034) % 1.0


@inline_kernel
def set_yardstick(tally: Record) -> None:
    """Take the sound so far, which is the direct sound, as the measure of how much a reflection matters."""
    for period in range(PERIOD_COUNT):
        tally.known[period] = tally.total[period]
        tally.per_total[period] = 1.0 / tally.total[period] if tally.total[period] > 0.0 else 0.0


@inline_kernel
def read_rose(settings: Record, east_m: float, north_m: float, favourable: Floats) -> None:
    """Fill favourable[period] with p for the direction in which the receiver lies from the source."""
    turns = math.atan2(east_m, north_m) / (2.0 * math.pi) + 1.0 if settings.has_rose else 0.0
    for period in range(PERIOD_COUNT):
        sectors = settings.sector_count[period]
        favourable[period] = settings.favourable[
            period, int(turns * sectors + 0.5) % sectors if sectors > 1 else 0
        ]


@inline_kernel
def long_term(transfer: Floats, band: int, favourable: float) -> float:
    """The two conditions of a path, weighted by how often each holds. (2.5.9)"""
    return float(favourable * transfer[FAVOURABLE, band] + (1.0 - favourable) * transfer[HOMOGENEOUS, band])


@inline_kernel
def a_weighted(transfer: Floats, power: Floats, period: int, favourable: float) -> float:
    """The long-term energy of a path in one period. (2.5.11)"""
    energy = 0.0
    for band in range(BAND_COUNT):
        energy += A_WEIGHT_FACTORS[band] * power[period, band] * long_term(transfer, band, favourable)
    return energy


@kernel
def add_path(tally: Record, transfer: Floats, favourable: Floats, power: Floats, amount: float) -> None:
    """Add `amount` times a path: the metres of line, or the number of points, that it stands for. (2.5.10)"""
    for period in range(PERIOD_COUNT):
        tally.total[period] += amount * a_weighted(transfer, power, period, favourable[period])
        for band in range(BAND_COUNT):
            emitted = amount * power[period, band]
            tally.spectra[period, HOMOGENEOUS, band] += emitted * transfer[HOMOGENEOUS, band]
            tally.spectra[period, FAVOURABLE, band] += emitted * transfer[FAVOURABLE, band]
            tally.spectra[period, LONG_TERM, band] += emitted * long_term(transfer, band, favourable[period])


@inline_kernel
def loudness_share(tally: Record, loudness: Floats) -> float:
    """loudness[period] over the receiver's direct sound, in the period where that is largest."""
    share = 0.0
    for period in range(PERIOD_COUNT):
        share = max(share, loudness[period] * tally.per_total[period])
    return share


@inline_kernel
def draw(tally: Record, kind: int, order: int, chance: float) -> float:
    """Keep a weak contribution with the given chance: 0 if dropped, else the weight that makes up for it.

    Chances add up and every whole unit wins, so the draws are repeatable and even.
    """
    if chance >= 1.0:
        return 1.0
    luck, index = tally.luck, _DRAW_KINDS * (order - 1) + kind
    luck[index] += chance
    if luck[index] < 1.0:
        return 0.0
    luck[index] -= 1.0
    return 1.0 / chance
