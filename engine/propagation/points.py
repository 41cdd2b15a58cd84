"""Sum the point sources. Their paths cannot be merged with a neighbour's, so each is traced."""

from __future__ import annotations

from ..kernel import Record, kernel
from ..scene.arrays import SceneArrays
from .directivity import radiate
from .lateral import find_blocking_obstacles, lateral_plane, trace_lateral_path
from .path import SourcePoint, trace_path
from .source_arrays import SourceArrays
from .tally import add_path, read_rose
from .workspace import Workspace


@kernel
def sum_points(scene: SceneArrays, sources: SourceArrays, settings: Record, work: Workspace) -> None:
    """Add the waiting pieces that are points to the tally, and take them off the list."""
    path, tally, kept = work.path, work.tally, 0
    for index in range(work.state.piece_count):
        piece = work.pieces[index]
        source = sources.records[piece.source]
        if source.length_m > 0.0:
            if kept < index:
                work.pieces[kept] = piece
            kept += 1
            continue
        point = SourcePoint(source.x0, source.y0, source.z0, False, source.ground_factor)
        if work.stop[0] or not trace_path(scene, settings, piece.route, point, path, work.found):
            continue
        read_rose(settings, path.profile.start_x - point.x, path.profile.start_y - point.y, tally.favourable)
        radiate(scene, sources, source, path, work.train_body, tally.power)
        add_path(tally, path.transfer, tally.favourable, tally.power, piece.weight)
        if piece.route.order > 0 or not settings.has_lateral_paths:
            continue
        find_blocking_obstacles(scene, path, lateral_plane(path, point.x, point.y, 1.0), work.lateral)
        for way in range(4):
            plane = lateral_plane(path, point.x, point.y, 1.0 if way < 2 else -1.0)
            if trace_lateral_path(scene, settings, plane, way % 2, work.lateral, path, work.found):
                radiate(scene, sources, source, path, work.train_body, tally.power)
                add_path(tally, path.transfer, tally.favourable, tally.power, piece.weight)
    work.state.piece_count = kept
