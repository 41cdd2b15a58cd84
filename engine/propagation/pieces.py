"""Cut the line sources in a beam into short pieces, each with an estimate of what it brings."""

from __future__ import annotations

import math

from ..kernel import Record, Records, inline_kernel, kernel, record_type
from .beam import Span, point_of, window_distance_m
from .estimates import (
    column_descent,
    column_screening,
    edge_delta_m,
    free_field,
    reflection_chance,
    screening,
)
from .path import ROUTE
from .profile import crossing_fraction
from .view import column_at

# `start` and `end` are fractions of the source segment. `estimate` is the transfer times the length.
PIECE = record_type(
    start="f8",
    end="f8",
    estimate="f8",
    weight="f8",
    rank="f8",  # the importance of all pieces up to and including this one
    source="i4",
    route=ROUTE,
)
_SHORTEST_PIECE_M = 0.02
UNSEEN_SCREENING = 0.3  # guessed for the buildings in a beam whose walls were not looked up


@kernel
def cut_pieces(
    edges: Records,
    settings: Record,
    beam: Record,
    view: Record,
    source: Record,
    span: Span,
    receiver: tuple[float, float, float],
    pieces: Records,
    count: int,
) -> tuple[int, float]:
    """Append pieces from the span's start until it ends or `pieces` is full.

    Returns the new count and the fraction reached. The caller sets the pieces' source.
    """
    run_depth, run_aside = span.depth1 - span.depth0, span.aside1 - span.aside0
    step = 1 if span.depth0 * span.aside1 > span.aside0 * span.depth1 else -1
    depth, aside = point_of(span, span.start)
    column = column_at(view, aside / depth)
    start = span.start
    while start < span.end and count < len(pieces):
        depth, aside = point_of(span, start)
        rise_m = source.z0 + start * (source.z1 - source.z0) - receiver[2]
        longest_m = settings.piece_share * math.sqrt(depth * depth + aside * aside + rise_m * rise_m)
        longest_m = max(min(longest_m, settings.max_piece_length_m), _SHORTEST_PIECE_M)
        end, own_column = span.end, column
        if 0 <= column + step < view.column_count:
            t = view.border[column + max(step, 0)]
            closing = step * (run_aside - t * run_depth)
            if closing > 0.0:
                end = max(min(end, step * (t * span.depth0 - span.aside0) / closing), start)
        parts = math.ceil((end - start) * source.length_m / longest_m)
        if parts > 1:
            end = start + (end - start) / parts
        else:
            column += step
        middle = 0.5 * (start + end)
        if end > start and walls_are_near(edges, settings, beam.route, receiver, source, middle):
            piece = pieces[count]
            piece.start, piece.end, piece.weight = start, end, beam.weight
            transfer = _estimate_transfer(settings, beam, view, own_column, source, span, middle, receiver[2])
            piece.estimate = transfer * (end - start) * source.length_m * beam.weight
            copy_route(beam.route, piece.route)
            count += 1
        start = end
    return count, start


@inline_kernel
def copy_route(route: Record, copy: Record) -> None:
    """Copy the walls of a route."""
    copy.order = route.order
    for turn in range(route.order):
        copy.walls[turn] = route.walls[turn]


@inline_kernel
def _estimate_transfer(
    settings: Record,
    beam: Record,
    view: Record,
    column: int,
    source: Record,
    span: Span,
    fraction: float,
    receiver_z: float,
) -> float:
    depth, aside = point_of(span, fraction)
    point = (
        math.sqrt(depth * depth + aside * aside),
        source.z0 + fraction * (source.z1 - source.z0) - receiver_z,
    )
    transfer = free_field(math.sqrt(point[0] ** 2 + point[1] ** 2))
    transfer *= column_screening(view, column, point, settings.favourable_share)
    if beam.route.order == 0:
        return transfer
    top = (window_distance_m(beam, aside / depth), beam.top_z)
    chance = reflection_chance(beam, top[0], column_descent(view, column, top, point))
    return float(transfer * beam.reflectance * chance)


@inline_kernel
def optimistic_transfer(beam: Record, source: Record, span: Span, receiver_z: float) -> float:
    """The transfer to the middle of a span in a reflected beam, if nothing stood beyond the wall."""
    fraction = 0.5 * (span.start + span.end)
    depth, aside = point_of(span, fraction)
    point = (
        math.sqrt(depth * depth + aside * aside),
        source.z0 + fraction * (source.z1 - source.z0) - receiver_z,
    )
    delta_m = max(
        edge_delta_m((beam.edge_u[0], beam.edge_z[0]), point),
        edge_delta_m((beam.edge_u[1], beam.edge_z[1]), point),
    )
    wall_u = window_distance_m(beam, aside / depth)
    chance = reflection_chance(beam, wall_u, (point[1] - beam.top_z) / max(point[0] - wall_u, 0.01))
    return float(free_field(point[0]) * screening(delta_m) * chance * beam.reflectance)


@inline_kernel
def squared_distance(x: float, y: float, x0: float, y0: float, x1: float, y1: float) -> float:
    """From a point to a segment."""
    dx, dy, x, y = x1 - x0, y1 - y0, x - x0, y - y0
    share = min(max((x * dx + y * dy) / max(dx * dx + dy * dy, 1e-30), 0.0), 1.0)
    return (x - share * dx) ** 2 + (y - share * dy) ** 2


@inline_kernel
def walls_are_near(
    edges: Records,
    settings: Record,
    route: Record,
    receiver: tuple[float, float, float],
    source: Record,
    fraction: float,
) -> bool:
    """Whether every wall comes within the reflection distance of the line from source to receiver."""
    x, y = source.x0 + fraction * (source.x1 - source.x0), source.y0 + fraction * (source.y1 - source.y0)
    for turn in range(route.order):
        if not _wall_is_near(
            edges[route.walls[turn]], receiver[0], receiver[1], x, y, settings.max_reflection_distance_m
        ):
            return False
    return True


@kernel
def _wall_is_near(wall: Record, x0: float, y0: float, x1: float, y1: float, limit_m: float) -> bool:
    limit2 = limit_m * limit_m
    return (
        squared_distance(wall.x0, wall.y0, x0, y0, x1, y1) <= limit2
        or squared_distance(wall.x1, wall.y1, x0, y0, x1, y1) <= limit2
        or squared_distance(x0, y0, wall.x0, wall.y0, wall.x1, wall.y1) <= limit2
        or squared_distance(x1, y1, wall.x0, wall.y0, wall.x1, wall.y1) <= limit2
        or crossing_fraction(wall, x0, y0, x1, y1) >= 0.0
    )
