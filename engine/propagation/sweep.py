"""Search one beam for sources and for the walls that reflect it."""

from __future__ import annotations

import math

from ..bands import PERIOD_COUNT
from ..kernel import Record, inline_kernel, kernel
from ..scene.arrays import SceneArrays
from ..scene.segment_grid import segments_in_wedge
from .beam import Span, clip_to_beam, clip_to_range, point_of, wedge_of
from .estimates import free_field
from .lateral import find_blocking_obstacles, lateral_plane, trace_lateral_path
from .mirrors import add_reflected_beams, promise, source_reach_m
from .path import SourcePoint, trace_path
from .pieces import UNSEEN_SCREENING, cut_pieces, optimistic_transfer, walls_are_near
from .profile import sort_ascending
from .sampling import sum_pieces
from .source_arrays import SourceArrays
from .tally import add_path, draw, loudness_share, read_rose
from .view import COLUMN_CAPACITY, build_view, project_walls
from .workspace import Workspace

# Shares of the direct sound, in units of the relative error, below which the search economises.
_SEARCHED_SHARE = 0.001  # a weaker beam is searched only by chance
_BRANCHED_SHARE = 0.05  # a weaker beam is followed to its next reflections only by chance
_VIEWED_SHARE = 0.05  # weaker sources are estimated without the walls in their beam
_TRACED_POINT_SHARE = 0.01  # a weaker reflection of a point source is traced only by chance
_POINT_EMPHASIS = 30.0  # a point sends all its sound into one beam, so more beams must be searched
_NEAR_FIELD_M = 30.0  # a source near the receiver says little about what distant walls reflect


@kernel
def sweep_beam(scene: SceneArrays, sources: SourceArrays, settings: Record, work: Workspace) -> None:
    """Take the sources in work.beams[0], and push the beams that it gives rise to."""
    state, tally, beam = work.state, work.tally, work.beams[0]
    order, error = beam.route.order, settings.relative_error
    branching = 1.0 if order < settings.reflection_order else 0.0
    reach_m = settings.max_distance_m
    if order > 0:
        if error > 0.0:
            share = promise(beam) * tally.unscreened_share / error
            luck = draw(tally.beam_luck, order, share / _SEARCHED_SHARE) if order > 1 else 1.0
            if luck == 0.0:
                return
            beam.weight *= luck
            if branching:
                branching = draw(tally.branch_luck, order, share * luck / _BRANCHED_SHARE)
        wall = scene.edges[beam.route.walls[order - 1]]
        reach_m = source_reach_m(settings, beam, wall, work.path.profile.start_x, work.path.profile.start_y)
    count, farthest_m, share = _find_sources(scene, sources, settings, reach_m, work)
    if count == 0 and not branching:
        return
    is_viewed = branching > 0.0 or order == 0 or share >= _VIEWED_SHARE * error
    wall_count = 0
    if is_viewed and (branching or farthest_m > 0.0):
        depth_m = settings.max_distance_m if branching else farthest_m
        wall_count = project_walls(
            scene, beam, depth_m, work.path.receiver_z, work.walls, work.seen, work.found
        )
    build_view(scene.edges, settings, beam, work.walls, wall_count, work.beam_view)
    if not is_viewed:
        beam.reflectance *= UNSEEN_SCREENING
    for index in range(count):
        _take_source(scene, sources, settings, work.found_sources[index], work)
    if branching:
        beam.weight *= branching
        if state.beam_count + 2 * wall_count + COLUMN_CAPACITY > len(work.beams):
            work.path.profile.is_too_long = 1
        else:
            add_reflected_beams(
                scene, settings, work.beam_view, work.walls, work.path.receiver_z, state, work.beams
            )


@inline_kernel
def _span_in_range(beam: Record, source: Record, settings: Record) -> Span:
    return clip_to_range(clip_to_beam(beam, source), settings.max_distance_m)


@inline_kernel
def _find_sources(
    scene: SceneArrays, sources: SourceArrays, settings: Record, reach_m: float, work: Workspace
) -> tuple[int, float, float]:
    """List the sources in the beam: their number, the reach of the lines, and the most they may bring."""
    beam, found = work.beams[0], work.found_sources
    count, farthest2, share = 0, 0.0, 0.0
    for index in range(segments_in_wedge(sources.grid, wedge_of(beam, reach_m), work.seen, found)):
        source = sources.records[found[index]]
        span = _span_in_range(beam, source, settings)
        if span.end <= span.start:
            continue
        found[count] = found[index]
        count += 1
        if beam.route.order == 0 and settings.reflection_order > 0:
            _add_unscreened(work.tally, source, span)
        if source.length_m > 0.0:
            for fraction in (span.start, span.end):
                depth, aside = point_of(span, fraction)
                farthest2 = max(farthest2, depth * depth + aside * aside)
            if beam.route.order > 0:
                transfer = optimistic_transfer(beam, source, span, work.path.receiver_z)
                share += (
                    transfer * (span.end - span.start) * source.length_m * loudness_share(work.tally, source)
                )
    sort_ascending(found, count)
    return count, math.sqrt(farthest2), share * beam.weight


@inline_kernel
def _add_unscreened(tally: Record, source: Record, span: Span) -> None:
    depth, aside = point_of(span, 0.5 * (span.start + span.end))
    amount = (span.end - span.start) * source.length_m if source.length_m > 0.0 else _POINT_EMPHASIS
    transfer = amount * free_field(math.sqrt(depth * depth + aside * aside + _NEAR_FIELD_M**2))
    for period in range(PERIOD_COUNT):
        tally.unscreened[period] += transfer * source.loudness[period]


@inline_kernel
def _take_source(
    scene: SceneArrays, sources: SourceArrays, settings: Record, number: int, work: Workspace
) -> None:
    state, beam, source = work.state, work.beams[0], sources.records[number]
    span = _span_in_range(beam, source, settings)
    if source.length_m == 0.0:
        _take_point(scene, sources, settings, source, span, work)
        return
    receiver = (work.path.profile.start_x, work.path.profile.start_y, work.path.receiver_z)
    while span.start < span.end and not work.stop[0]:
        if state.piece_count == len(work.pieces):
            sum_pieces(scene, sources, settings, work)
        count, reached = cut_pieces(
            scene.edges,
            settings,
            beam,
            work.beam_view,
            source,
            span,
            receiver,
            work.pieces,
            state.piece_count,
        )
        for index in range(state.piece_count, count):
            work.pieces[index].source = number
        state.piece_count = count
        span = Span(reached, span.end, span.depth0, span.aside0, span.depth1, span.aside1)


@kernel
def _take_point(
    scene: SceneArrays, sources: SourceArrays, settings: Record, source: Record, span: Span, work: Workspace
) -> None:
    """Trace the paths of a point source at once: they cannot be merged with a neighbour's."""
    beam, path, tally = work.beams[0], work.path, work.tally
    receiver = (path.profile.start_x, path.profile.start_y, path.receiver_z)
    if not walls_are_near(scene.edges, settings, beam.route, receiver, source, 0.0):
        return
    weight = beam.weight
    if beam.route.order > 0 and settings.relative_error > 0.0:
        share = (
            weight * optimistic_transfer(beam, source, span, path.receiver_z) * loudness_share(tally, source)
        )
        weight *= draw(tally.point_luck, 0, share / (_TRACED_POINT_SHARE * settings.relative_error))
    point = SourcePoint(source.x0, source.y0, source.z0, False, source.ground_factor)
    if weight == 0.0 or not trace_path(scene, settings, beam.route, point, path, work.found):
        return
    read_rose(settings, receiver[0] - point.x, receiver[1] - point.y, tally.favourable)
    add_path(tally, path.transfer, tally.favourable, sources.power, source.spectrum, weight)
    if beam.route.order > 0 or not settings.has_lateral_paths:
        return
    find_blocking_obstacles(scene, path, lateral_plane(path, point.x, point.y, 1.0), work.lateral)
    for side in (1.0, -1.0):
        plane = lateral_plane(path, point.x, point.y, side)
        for condition in range(2):
            if trace_lateral_path(scene, settings, plane, condition, work.lateral, path, work.found):
                add_path(tally, path.transfer, tally.favourable, sources.power, source.spectrum, weight)
