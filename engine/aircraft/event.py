"""The kernel: SEL and LAmax of one movement along one flight path. Annex II, 2.7.16 to 2.7.19.

A receiver is behind, alongside or ahead of a segment. Behind and ahead it hears the aircraft as it is at the
segment's nearer end, so those two states are worked out once for all receivers.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..kernel import Floats, Record, Records, entry_kernel, inline_kernel, kernel, record_type

SEL, LAMAX = 0, 1
AIRBORNE, TAKEOFF_ROLL, LANDING_ROLL = 0, 1, 2
START, END, ALONGSIDE = 0, 1, 2
INSTALLATION, LONG_RANGE, START_OF_ROLL = 0, 1, 2
NO_LEVEL_DB = -1000.0

REFERENCE_SPEED_M_S = 160.0 * 1852.0 / 3600.0
_SCALED_DISTANCE_M = 2.0 / math.pi * REFERENCE_SPEED_M_S  # d0 of Appendix E
_MIN_NPD_DISTANCE_M = 30.0
_MIN_SPEED_M_S = 0.01
_MIN_ENERGY_FRACTION = 1e-15  # -150 dB
_TINY_M = 1e-9
_PER_DB = math.log(10.0) / 10.0
_COLUMNS = 10

#: `phase` is that of the segment which begins at the node.
NODE = record_type(
    x=np.float64,
    y=np.float64,
    z=np.float64,
    speed_m_s=np.float64,
    power=np.float64,
    bank_rad=np.float64,
    reverse_thrust_db=np.float64,
    phase=np.int64,
)
#: The aircraft at one place. Between two NPD distances, a level is intercept + slope * ln(distance).
STATE = record_type(
    intercept_db=(np.float64, (2, _COLUMNS - 1)),
    slope_db=(np.float64, (2, _COLUMNS - 1)),
    duration_db=np.float64,
    sin_bank=np.float64,
    cos_bank=np.float64,
)


class NoiseTables(NamedTuple):
    """An aircraft's NPD table for one operation, and its corrections by angle."""

    powers: Floats  # rising, at least two
    log_distances: Floats  # the natural logarithms of the ten NPD distances in metres
    intercept_db: Floats  # [power, (SEL, LAMAX), interval of distance]
    slope_db: Floats
    corrections_db: Floats  # see corrections.correction_tables


class _View(NamedTuple):
    """The aircraft as a receiver sees it, in a vertical plane."""

    beside_m: float  # positive where the receiver is on the aircraft's right
    above_m: float
    distance_m: float


@entry_kernel
def path_event(
    nodes: Records,
    tables: NoiseTables,
    receivers: Floats,
    states: Records,
    exposure: Floats,
    lamax_db: Floats,
) -> None:
    """Fill exposure[receiver], as 10^(SEL/10), and lamax_db[receiver] for receivers[receiver, xyz].

    `states` is room for three STATE records.
    """
    for receiver in range(len(receivers)):
        exposure[receiver] = 0.0
        lamax_db[receiver] = NO_LEVEL_DB
    for index in range(len(nodes) - 1):
        _add_segment(nodes[index], nodes[index + 1], tables, receivers, states, exposure, lamax_db)


@kernel
def _add_segment(
    first: Record,
    second: Record,
    tables: NoiseTables,
    receivers: Floats,
    states: Records,
    exposure: Floats,
    lamax_db: Floats,
) -> None:
    x, y, z, phase = first.x, first.y, first.z, first.phase
    east_m, north_m, rise_m = second.x - x, second.y - y, second.z - z
    run_m = math.sqrt(east_m * east_m + north_m * north_m)
    if run_m < 1e-6:
        return
    length_m = math.sqrt(run_m * run_m + rise_m * rise_m)
    east, north, cos_slope, sin_slope = east_m / run_m, north_m / run_m, run_m / length_m, rise_m / length_m
    _set_state(states[START], first, second, 0.0, tables)
    _set_state(states[END], first, second, 1.0, tables)
    for receiver in range(len(receivers)):
        dx, dy, dz = receivers[receiver, 0] - x, receivers[receiver, 1] - y, receivers[receiver, 2] - z
        forward_m, right_m = dx * east + dy * north, dx * north - dy * east
        along_m = forward_m * cos_slope + dz * sin_slope  # q
        abeam = _view(right_m, forward_m * sin_slope - dz * cos_slope)
        if 0.0 <= along_m <= length_m:
            _set_state(states[ALONGSIDE], first, second, along_m / length_m, tables)
            energy, peak_db = _alongside(states[ALONGSIDE], tables, abeam, along_m, length_m, 0.0)
        else:
            is_behind = along_m < 0.0
            state = states[START if is_behind else END]
            gap_m, above_m = (forward_m, -dz) if is_behind else (forward_m - run_m, rise_m - dz)
            nearest = _view(math.copysign(math.sqrt(gap_m * gap_m + right_m * right_m), right_m), above_m)
            if phase == (TAKEOFF_ROLL if is_behind else LANDING_ROLL):
                # (2.7.46): as if beside the segment's end, at the true distance from it.
                rear_db = _start_of_roll_db(tables, along_m, abeam, nearest) if is_behind else 0.0
                energy, peak_db = _alongside(state, tables, nearest, 0.0, length_m, rear_db)
            else:
                sideways_db = _sideways_db(state, tables, abeam, _view(right_m, above_m / cos_slope))
                energy, _ = _exposure(state, tables, abeam.distance_m, along_m, length_m, sideways_db)
                peak_db = _peak_db(state, tables, nearest)
        exposure[receiver] += energy
        lamax_db[receiver] = max(lamax_db[receiver], peak_db)


@inline_kernel
def _view(beside_m: float, above_m: float) -> _View:
    distance_m = math.sqrt(beside_m * beside_m + above_m * above_m)
    # A receiver on the very line of flight counts as straight below it.
    return _View(beside_m, above_m, distance_m) if distance_m > _TINY_M else _View(0.0, _TINY_M, _TINY_M)


@kernel
def _set_state(state: Record, first: Record, second: Record, fraction: float, tables: NoiseTables) -> None:
    """The aircraft at a fraction of a segment. (2.7.19), (2.7.31) to (2.7.34)."""
    power = _square_rule(first.power, second.power, fraction)
    if first.phase == AIRBORNE:
        speed_m_s = _square_rule(first.speed_m_s, second.speed_m_s, fraction)
    else:
        speed_m_s = (first.speed_m_s + second.speed_m_s) / 2.0
    state.duration_db = math.log(REFERENCE_SPEED_M_S / max(speed_m_s, _MIN_SPEED_M_S)) / _PER_DB
    bank_rad = _linear(first.bank_rad, second.bank_rad, fraction)
    state.sin_bank, state.cos_bank = math.sin(bank_rad), math.cos(bank_rad)
    reverse_db = _linear(first.reverse_thrust_db, second.reverse_thrust_db, fraction)
    row = _interval(tables.powers, power)
    weight = (power - tables.powers[row]) / (tables.powers[row + 1] - tables.powers[row])
    intercepts, slopes = tables.intercept_db, tables.slope_db
    for metric in range(2):
        for column in range(_COLUMNS - 1):
            intercept_db = _linear(
                intercepts[row, metric, column], intercepts[row + 1, metric, column], weight
            )
            state.intercept_db[metric, column] = intercept_db + reverse_db
            slope_db = _linear(slopes[row, metric, column], slopes[row + 1, metric, column], weight)
            state.slope_db[metric, column] = slope_db


@inline_kernel
def _linear(start: float, end: float, fraction: float) -> float:
    return start + fraction * (end - start)


@inline_kernel
def _square_rule(start: float, end: float, fraction: float) -> float:
    return math.sqrt(max(_linear(start * start, end * end, fraction), 0.0))


@inline_kernel
def _interval(edges: Floats, value: float) -> int:
    """Which interval holds the value; the outermost ones reach on for ever. Most distances are long."""
    index = len(edges) - 2
    while index > 0 and value < edges[index]:
        index -= 1
    return index


@inline_kernel
def _npd_levels_db(state: Record, tables: NoiseTables, distance_m: float) -> tuple[float, float]:
    """SEL and LAmax at a distance. (2.7.20) to (2.7.22)."""
    log_distance = math.log(max(distance_m, _MIN_NPD_DISTANCE_M))
    column = np.uint64(_interval(tables.log_distances, log_distance))
    return (
        state.intercept_db[SEL, column] + state.slope_db[SEL, column] * log_distance,
        state.intercept_db[LAMAX, column] + state.slope_db[LAMAX, column] * log_distance,
    )


@inline_kernel
def _correction_db(tables: NoiseTables, which: int, argument: float) -> float:
    table = tables.corrections_db
    place = min(max(argument, 0.0), 1.0) * (table.shape[1] - 2)
    step = int(place)
    return _linear(table[which, np.uint64(step)], table[which, np.uint64(step + 1)], place - step)


@inline_kernel
def _sideways_db(state: Record, tables: NoiseTables, from_wings: _View, from_ground: _View) -> float:
    """Engine installation (2.7.35), less lateral attenuation (2.7.40)."""
    below_wings_m = from_wings.above_m * state.cos_bank + from_wings.beside_m * state.sin_bank
    installation_db = _correction_db(tables, INSTALLATION, below_wings_m / from_wings.distance_m)
    attenuation_db = _correction_db(tables, LONG_RANGE, from_ground.above_m / from_ground.distance_m)
    return installation_db - attenuation_db * distance_factor(abs(from_ground.beside_m))


@inline_kernel
def distance_factor(lateral_m: float) -> float:
    """The share of the long-range lateral attenuation that is reached at a distance: Gamma of (2.7.40)."""
    return 1.089 * (1.0 - math.exp(-0.00274 * lateral_m)) if lateral_m <= 914.0 else 1.0


@inline_kernel
def _start_of_roll_db(tables: NoiseTables, along_m: float, abeam: _View, nearest: _View) -> float:
    """(2.7.47) to (2.7.52)."""
    half_angle_tangent = abeam.distance_m / (nearest.distance_m - along_m)
    return _correction_db(tables, START_OF_ROLL, half_angle_tangent) * min(1.0, 762.0 / nearest.distance_m)


@inline_kernel
def _alongside(
    state: Record, tables: NoiseTables, view: _View, along_m: float, length_m: float, extra_db: float
) -> tuple[float, float]:
    """10^(SEL/10) and LAmax, where both are taken in the same view."""
    correction_db = _sideways_db(state, tables, view, view) + extra_db
    energy, npd_lamax_db = _exposure(state, tables, view.distance_m, along_m, length_m, correction_db)
    return energy, npd_lamax_db + correction_db


@inline_kernel
def _peak_db(state: Record, tables: NoiseTables, view: _View) -> float:
    return _npd_levels_db(state, tables, view.distance_m)[LAMAX] + _sideways_db(state, tables, view, view)


@inline_kernel
def _exposure(
    state: Record,
    tables: NoiseTables,
    distance_m: float,
    along_m: float,
    length_m: float,
    correction_db: float,
) -> tuple[float, float]:
    """10^(SEL/10) of the segment by (2.7.26), and the uncorrected LAmax at the same distance."""
    sel_db, lamax_db = _npd_levels_db(state, tables, distance_m)
    per_scaled_distance = math.exp(_PER_DB * (lamax_db - sel_db)) / _SCALED_DISTANCE_M
    fraction = energy_fraction(-along_m * per_scaled_distance, (length_m - along_m) * per_scaled_distance)
    return fraction * math.exp(_PER_DB * (sel_db + state.duration_db + correction_db)), lamax_db


@inline_kernel
def energy_fraction(start: float, end: float) -> float:
    """The share of an endless path's energy that comes from between two scaled distances. (2.7.45).

    The law's four terms cancel each other far from the segment. With t the tangent of the angle between the
    two ends, they equal t (1/(1 + start²) + 1/(1 + end²)) - (t - atan t), in which nothing cancels.
    """
    start_term, end_term = 1.0 + start * start, 1.0 + end * end
    if end - start < 0.1 * (1.0 + start * end):
        t = (end - start) / (1.0 + start * end)
        t2 = t * t
        series = t2 * (1.0 / 3.0 - t2 * (1.0 / 5.0 - t2 * (1.0 / 7.0 - t2 / 9.0)))
        total = t * ((start_term + end_term) / (start_term * end_term) - series)
    else:
        total = end / end_term - start / start_term + math.atan2(end - start, 1.0 + start * end)
    return max(total / math.pi, _MIN_ENERGY_FRACTION)
