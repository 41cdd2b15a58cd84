"""Find the beams that the walls in a view reflect."""

from __future__ import annotations

import math

from ..kernel import Record, Records, inline_kernel, kernel
from ..scene.arrays import SceneArrays
from .beam import direction, mirror_frame, window_distance_m
from .estimates import edge_delta_m, free_field, reflection_chance, screening
from .path import SMALLEST_REFLECTOR_M
from .pieces import copy_route, squared_distance
from .view import column_at, wall_distance_m

_OWN_FACADE_M = 0.05
_TYPICAL_SOURCE_M = 40.0  # beyond the wall, for judging a beam before its sources are known
_TYPICAL_BAND = 4


@kernel
def add_reflected_beams(
    scene: SceneArrays,
    settings: Record,
    view: Record,
    walls: Records,
    receiver_z: float,
    state: Record,
    beams: Records,
) -> None:
    """Push a beam for every wall that faces beams[0], and for each stretch of it in or out of sight."""
    parent = beams[0]
    for index in range(view.wall_count):
        wall = walls[index]
        if not wall.is_facing:
            continue
        edge = scene.edges[wall.edge]
        if edge.width_m < SMALLEST_REFLECTOR_M or (parent.route.order == 0 and _is_own_facade(state, edge)):
            continue
        first, last = column_at(view, wall.t0), column_at(view, wall.t1 - 1e-12)
        start = first
        while start <= last:
            end = _end_of_stretch(view, wall, start, last)
            child = beams[state.beam_count]
            child.t0 = wall.t0 if start == first else view.border[start]
            child.t1 = wall.t1 if end == last else view.border[end + 1]
            child.window, child.window_slope = wall.nearness, wall.nearness_slope
            if child.t1 > child.t0 and _nearest_start_m(child) < settings.max_distance_m:
                mirror_frame(parent, edge, child)
                copy_route(parent.route, child.route)
                child.route.walls[parent.route.order] = wall.edge
                child.route.order += 1
                child.weight = parent.weight
                child.reflectance = parent.reflectance * max(
                    scene.reflectance[edge.owner, _TYPICAL_BAND], 0.05
                )
                _inherit_edges(view, wall, (start + end) // 2, edge.foot_m - receiver_z, child)
                state.beam_count += 1
            start = end + 1


@inline_kernel
def _is_own_facade(state: Record, edge: Record) -> bool:
    if not state.has_own_facade:
        return False
    return (
        squared_distance(state.facade_x, state.facade_y, edge.x0, edge.y0, edge.x1, edge.y1)
        < _OWN_FACADE_M**2
    )


@inline_kernel
def _is_in_sight(view: Record, wall: Record, column: int) -> bool:
    return bool(wall_distance_m(view, wall, column) < view.open_m[column] + 0.01)


@inline_kernel
def _end_of_stretch(view: Record, wall: Record, start: int, last: int) -> int:
    if start == last:
        return last
    is_in_sight = _is_in_sight(view, wall, start)
    while start < last and _is_in_sight(view, wall, start + 1) == is_in_sight:
        start += 1
    return start


@inline_kernel
def _nearest_start_m(beam: Record) -> float:
    square_on = (
        beam.window_slope / beam.window if beam.window > 0.0 else math.copysign(1.0, beam.window_slope)
    )
    return window_distance_m(beam, min(max(square_on, beam.t0), beam.t1))


@inline_kernel
def _inherit_edges(view: Record, wall: Record, column: int, foot_z: float, child: Record) -> None:
    """Keep the top that stands highest as seen from the receiver, and as seen from the wall's top."""
    wall_u = wall_distance_m(view, wall, column)
    near = far = (0.5 * wall_u, min(foot_z, 0.0) - 100.0)
    near_slope, climb = -1e9, -wall.top_z / wall_u
    for top in range(view.top_count[column]):
        u, z = float(view.top_u[column, top]), float(view.top_z[column, top])
        if u < wall_u - 0.01:
            if z > near_slope * u:
                near, near_slope = (u, z), z / max(u, 1e-6)
            if z - wall.top_z > climb * (wall_u - u):
                far, climb = (u, z), (z - wall.top_z) / (wall_u - u)
    child.edge_u[0], child.edge_z[0] = near
    child.edge_u[1], child.edge_z[1] = far
    child.top_z, child.climb = wall.top_z, climb
    source = (wall_u + _TYPICAL_SOURCE_M, foot_z)
    chance = reflection_chance(child, wall_u, (foot_z - wall.top_z) / _TYPICAL_SOURCE_M)
    child.screening = chance * screening(max(edge_delta_m(near, source), edge_delta_m(far, source)))


@inline_kernel
def promise(beam: Record) -> float:
    """What a beam may bring, as a share of the sound that would come from all round with no obstacle."""
    wall_u = window_distance_m(beam, 0.5 * (beam.t0 + beam.t1))
    fading = (
        free_field(wall_u + _TYPICAL_SOURCE_M)
        * (wall_u + _TYPICAL_SOURCE_M)
        / (free_field(_TYPICAL_SOURCE_M) * _TYPICAL_SOURCE_M)
    )
    return float((beam.t1 - beam.t0) / 8.0 * fading * beam.screening * beam.reflectance * beam.weight)


@kernel
def source_reach_m(settings: Record, beam: Record, wall: Record, x: float, y: float) -> float:
    """How far from its apex a beam can hold sources for which its last wall is within reflection distance.

    Seen from the receiver at (x, y), such a source lies within an angle of the wall, or close to it.
    """
    dx, dy = 0.5 * (wall.x0 + wall.x1) - x, 0.5 * (wall.y0 + wall.y1) - y
    length_m = math.sqrt((wall.x1 - wall.x0) ** 2 + (wall.y1 - wall.y0) ** 2)
    radius_m, distance2 = settings.max_reflection_distance_m + 0.5 * length_m, dx * dx + dy * dy
    if distance2 <= radius_m * radius_m:
        return float(settings.max_distance_m)
    tangent_m = math.sqrt(distance2 - radius_m * radius_m)
    x0, y0 = direction(beam, beam.t0)
    x1, y1 = direction(beam, beam.t1)
    across0, across1 = dx * y0 - dy * x0, dx * y1 - dy * x1
    along0, along1 = dx * x0 + dy * y0, dx * x1 + dy * y1
    if across0 * across1 <= 0.0 and along0 + along1 > 0.0:
        return float(settings.max_distance_m)
    along, across = (along0, abs(across0)) if along0 > along1 else (along1, abs(across1))
    # The sine and cosine of the angle between the beam and the nearer side of that cone.
    sine = (across * tangent_m - along * radius_m) / distance2
    cosine = (along * tangent_m + across * radius_m) / distance2
    if cosine > 0.0 and sine < 1e-6:
        return float(settings.max_distance_m)
    beyond_m = (radius_m + 0.5 * length_m) / (sine if cosine > 0.0 else 1.0)
    start_m = max(window_distance_m(beam, beam.t0), window_distance_m(beam, beam.t1))
    return float(min(start_m + beyond_m, settings.max_distance_m))
