"""What a beam sees: it is cut into columns, and each column lists the tops that it crosses.

Columns are evenly spaced in t, with further borders where a visible obstacle begins or ends. A road
behind a narrow gap therefore has a column of its own.
"""

from __future__ import annotations

import math

from ..kernel import Ints, Record, Records, inline_kernel, kernel, record_type
from ..scene.arrays import BARRIER, GROUND_BORDER, SceneArrays
from ..scene.segment_grid import segments_in_wedge
from .beam import clip_to_beam, point_of, wedge_of
from .settings import MAX_NODES_PER_QUADRANT

COLUMN_CAPACITY = 4_099
TOPS_PER_COLUMN = 124
_NODES = MAX_NODES_PER_QUADRANT + 2
_NARROWEST = 1e-7
_FAR_M = 1e9

# A wall as a beam sees it: from t0 to t1, where 1 / depth = nearness + nearness_slope t.
SEEN_WALL = record_type(
    t0="f8",
    t1="f8",
    nearness="f8",
    nearness_slope="f8",
    top_z="f8",
    edge="i4",
    owner="i4",
    is_facing="i4",
)
# Column c runs from border[c] to border[c + 1]. Nodes are the evenly spaced borders.
VIEW = record_type(
    t0="f8",
    nodes_per_t="f8",
    node_count="i8",
    column_count="i8",
    wall_count="i8",
    horizon_slope=("f8", _NODES),
    horizon_nearness=("f8", _NODES),
    horizon_owner=("i4", _NODES),
    node_column=("i4", _NODES),
    border=("f8", COLUMN_CAPACITY + 1),
    middle=("f8", COLUMN_CAPACITY),
    secant=("f8", COLUMN_CAPACITY),  # distance over depth
    open_m=("f8", COLUMN_CAPACITY),  # how far it is to the first top that is higher than the receiver
    top_count=("i4", COLUMN_CAPACITY),
    top_u=("f4", (COLUMN_CAPACITY, TOPS_PER_COLUMN)),
    top_z=("f4", (COLUMN_CAPACITY, TOPS_PER_COLUMN)),  # above the receiver
)


@kernel
def project_walls(
    scene: SceneArrays,
    beam: Record,
    reach_m: float,
    receiver_z: float,
    walls: Records,
    seen: Ints,
    found: Ints,
) -> int:
    """Fill `walls` with those in the beam, their tops counted from the receiver; return how many."""
    count = 0
    for index in range(segments_in_wedge(scene.grid, wedge_of(beam, reach_m), seen, found)):
        edge = scene.edges[found[index]]
        span = clip_to_beam(beam, edge)
        if edge.kind == GROUND_BORDER or span.end <= span.start:
            continue
        depth0, aside0 = point_of(span, span.start)
        depth1, aside1 = point_of(span, span.end)
        sweep = span.depth0 * span.aside1 - span.aside0 * span.depth1
        if min(depth0, depth1) > reach_m or abs(sweep) < 1e-9:
            continue
        wall = walls[count]
        t0, t1 = aside0 / depth0, aside1 / depth1
        wall.t0, wall.t1 = max(min(t0, t1), beam.t0), min(max(t0, t1), beam.t1)
        wall.nearness = (span.aside1 - span.aside0) / sweep
        wall.nearness_slope = (span.depth0 - span.depth1) / sweep
        wall.top_z = edge.top0_m + 0.5 * (span.start + span.end) * (edge.top1_m - edge.top0_m) - receiver_z
        wall.edge, wall.owner = found[index], edge.owner
        is_outside = (edge.x1 - edge.x0) * (beam.y - edge.y0) < (edge.y1 - edge.y0) * (beam.x - edge.x0)
        wall.is_facing = int(is_outside | (edge.kind == BARRIER))
        count += int(wall.t1 > wall.t0)
    return count


@kernel
def build_view(
    edges: Records, settings: Record, beam: Record, walls: Records, wall_count: int, view: Record
) -> None:
    """Lay out the columns of a beam and list their tops."""
    intervals = max(math.ceil(0.5 * (beam.t1 - beam.t0) * settings.columns_per_quadrant), 1)
    view.t0, view.nodes_per_t = beam.t0, intervals / (beam.t1 - beam.t0)
    view.node_count, view.wall_count = intervals + 1, wall_count
    for node in range(intervals):
        view.border[node] = beam.t0 + node / view.nodes_per_t
    view.border[intervals], view.column_count = beam.t1, intervals
    _find_horizon(walls, wall_count if settings.relative_error > 0.0 else 0, view)
    for index in range(wall_count):
        _add_shadow_borders(edges[walls[index].edge], beam, walls[index], view)
    _open_columns(beam, view)
    for index in range(wall_count):
        _add_tops(walls[index], view)


@inline_kernel
def column_at(view: Record, t: float) -> int:
    """The column that holds the direction t."""
    column = view.node_column[_node_before(view, t)]
    while column < view.column_count - 1 and view.border[column + 1] <= t:
        column += 1
    return int(column)


@inline_kernel
def _node_before(view: Record, t: float) -> int:
    return int(min(max((t - view.t0) * view.nodes_per_t, 0.0), view.node_count - 2.0))


@inline_kernel
def _find_horizon(walls: Records, wall_count: int, view: Record) -> None:
    """At each node, the wall whose top stands highest in the receiver's sky."""
    for node in range(view.node_count):
        view.horizon_slope[node] = view.horizon_nearness[node] = 0.0
    for index in range(wall_count):
        wall = walls[index]
        first = math.ceil((wall.t0 - view.t0) * view.nodes_per_t - 1e-6)
        for node in range(first, int((wall.t1 - view.t0) * view.nodes_per_t + 1e-6) + 1):
            nearness = wall.nearness + wall.nearness_slope * view.border[node]
            if wall.top_z * nearness > view.horizon_slope[node]:
                view.horizon_slope[node], view.horizon_nearness[node] = wall.top_z * nearness, nearness
                view.horizon_owner[node] = wall.owner


@inline_kernel
def _is_hidden(view: Record, wall: Record, t: float) -> bool:
    """Whether, at the nodes on both sides of t, another obstacle is both nearer and higher in the sky."""
    nearness = wall.nearness + wall.nearness_slope * t
    first = _node_before(view, t)
    hidden = True
    for node in (first, first + 1):
        hidden &= (
            (view.horizon_nearness[node] > nearness)
            & (view.horizon_slope[node] > wall.top_z * nearness)
            & (view.horizon_owner[node] != wall.owner)
        )
    return hidden


@inline_kernel
def _add_shadow_borders(edge: Record, beam: Record, wall: Record, view: Record) -> None:
    """A shadow begins at a corner whose two walls lie on the same side of the line of sight."""
    dx, dy = edge.x0 - beam.x, edge.y0 - beam.y
    ahead = dx * (edge.y1 - edge.y0) - dy * (edge.x1 - edge.x0)
    is_mirrored = beam.route.order % 2 == 1
    start_t, end_t = (wall.t0, wall.t1) if (ahead > 0.0) != is_mirrored else (wall.t1, wall.t0)
    if ahead * (dx * edge.back_y - dy * edge.back_x) >= 0.0 and not _is_hidden(view, wall, start_t):
        _add_border(view, start_t)
    if edge.ends_line and not _is_hidden(view, wall, end_t):
        _add_border(view, end_t)


@kernel
def _add_border(view: Record, t: float) -> None:
    border, count = view.border, view.column_count
    if count == COLUMN_CAPACITY or not border[0] < t < border[count]:
        return
    place = _node_before(view, t) + 1
    while border[place] < t:
        place += 1
    if min(border[place] - t, t - border[place - 1]) > _NARROWEST:
        for moved in range(count, place - 1, -1):
            border[moved + 1] = border[moved]
        border[place], view.column_count = t, count + 1


@inline_kernel
def _open_columns(beam: Record, view: Record) -> None:
    """Index the columns by node, and start each with the edges that came before the beam's wall."""
    inherited = 2 if beam.route.order > 0 else 0
    is_open = inherited == 0 or max(beam.edge_z[0], beam.edge_z[1]) <= 0.0
    node = 0
    for column in range(view.column_count):
        end_node = (view.border[column + 1] - view.t0) * view.nodes_per_t
        while node < view.node_count - 1 and node < end_node - 1e-9:
            view.node_column[node] = column
            node += 1
        middle = 0.5 * (view.border[column] + view.border[column + 1])
        view.middle[column], view.secant[column] = middle, math.sqrt(1.0 + middle * middle)
        view.open_m[column] = _FAR_M if is_open else 0.0
        view.top_count[column] = inherited
        for top in range(inherited):
            view.top_u[column, top], view.top_z[column, top] = beam.edge_u[top], beam.edge_z[top]


@inline_kernel
def wall_distance_m(view: Record, wall: Record, column: int) -> float:
    """How far the wall is along the middle of a column."""
    t = min(max(view.middle[column], wall.t0), wall.t1)
    return float(view.secant[column] / max(wall.nearness + wall.nearness_slope * t, 1e-9))


@inline_kernel
def _add_tops(wall: Record, view: Record) -> None:
    column = column_at(view, wall.t0)
    column += int(view.middle[column] < wall.t0)
    while column < view.column_count and view.middle[column] < wall.t1:
        distance_m = wall_distance_m(view, wall, column)
        top = min(view.top_count[column], TOPS_PER_COLUMN - 1)
        # In a full column the last place goes to the nearest of the tops that do not fit.
        if top == view.top_count[column] or distance_m < view.top_u[column, top]:
            view.top_u[column, top], view.top_z[column, top] = distance_m, wall.top_z
        view.top_count[column] = top + 1
        view.open_m[column] = min(view.open_m[column], distance_m if wall.top_z > 0.0 else _FAR_M)
        column += 1
