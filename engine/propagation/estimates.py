"""Rough A-weighted transfers, a hundred times cheaper than a path.

They decide only where the exact paths are spent. Their error costs time and never biases a level,
so their constants are not the law's, and need only suit a traffic spectrum roughly.
Elevations here count from the receiver.
"""

from __future__ import annotations

from ..kernel import Record, inline_kernel, kernel
from .formulas import divergence
from .rays import Point, favourable_curvature

_LOSS_PER_M = 200.0  # 40 C'' / lambda
_LEAST_SCREENING = 0.003
_UNLIKELY = 0.03  # what is left of a reflection that seems to pass over its wall


@inline_kernel
def free_field(distance_m: float) -> float:
    """Divergence, air, and a ground that is mostly hard."""
    return 1.7 * divergence(distance_m) / (1.0 + distance_m * (1 / 700))


@inline_kernel
def screening(delta_m: float) -> float:
    """What passes over an edge with this path difference."""
    return 1.0 if delta_m <= 0.0 else 1.0 / (2.0 + _LOSS_PER_M * delta_m) + _LEAST_SCREENING


@inline_kernel
def edge_delta_m(edge: Point, source: Point) -> float:
    """The path difference over one edge, for small angles."""
    above_m = max(edge[1] - source[1] * edge[0] / source[0], 0.0)
    return 0.5 * above_m * above_m * (1.0 / (edge[0] + 1.0) + 1.0 / (abs(source[0] - edge[0]) + 1.0))


@kernel
def column_screening(view: Record, column: int, source: Point, favourable_share: float) -> float:
    """The screening of a source by the tops of its column, over both conditions."""
    distance_m = source[0]
    slope, sag = source[1] / distance_m, 0.5 * favourable_curvature(distance_m)
    near_h = far_h = near_f = far_f = 0.0
    for top in range(view.top_count[column]):
        u = float(view.top_u[column, top])
        rest_m = max(distance_m - u, 0.0)
        above_h = max(view.top_z[column, top] - slope * u, 0.0) * (rest_m > 0.0)
        above_f = max(above_h - sag * u * rest_m, 0.0)
        per_product = 1.0 / ((u + 2.0) * (rest_m + 2.0))
        per_near, per_far = (rest_m + 2.0) * per_product, (u + 2.0) * per_product
        near_h, far_h = max(near_h, above_h * above_h * per_near), max(far_h, above_h * above_h * per_far)
        near_f, far_f = max(near_f, above_f * above_f * per_near), max(far_f, above_f * above_f * per_far)
    ground_f = 1.0 + 2.0 * max(1.0 - 120.0 / distance_m, 0.0) * (near_f == 0.0)
    homogeneous, favourable = screening(0.5 * (near_h + far_h)), ground_f * screening(0.5 * (near_f + far_f))
    return homogeneous + favourable_share * (favourable - homogeneous)


@inline_kernel
def reflection_chance(beam: Record, wall_u: float, descent: float) -> float:
    """How much the last wall reflects, given the steepest slope from its top to what lies beyond."""
    bend = -(beam.climb + descent)  # of the way over the wall's top
    return min(max(0.3 + bend * (6.0 + 0.02 * wall_u), _UNLIKELY), 1.0) if bend > -0.01 else _UNLIKELY


@kernel
def column_descent(view: Record, column: int, top: Point, source: Point) -> float:
    """The steepest slope from the top of the wall to the source, or to a top between the two."""
    descent = (source[1] - top[1]) / max(source[0] - top[0], 0.01)
    for index in range(2, view.top_count[column]):
        u = view.top_u[column, index]
        slope = (view.top_z[column, index] - top[1]) / max(u - top[0], 0.01)
        descent = max(descent, slope if u < source[0] else descent)
    return descent
