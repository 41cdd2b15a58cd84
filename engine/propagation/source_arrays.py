"""The sources as the kernels read them."""

from __future__ import annotations

from typing import NamedTuple

from ..bands import PERIOD_COUNT
from ..kernel import Floats, Records, record_type
from ..scene.segment_grid import SegmentGrid

# A straight segment of a line source, or a point source, whose two ends coincide.
SOURCE = record_type(
    x0="f8",
    y0="f8",
    x1="f8",
    y1="f8",
    z0="f8",  # elevations; along a draped line they serve the estimates only
    z1="f8",
    length_m="f8",  # 0 for a point
    height_m="f8",  # above the terrain, or negative where z0 and z1 hold
    ground_factor="f8",  # Gs, or negative for that of the map
    spectrum="i8",
    loudness=("f8", PERIOD_COUNT),  # the A-weighted power
)


class SourceArrays(NamedTuple):
    """Segments are sorted along their lines, and neighbouring lines lie close in the list."""

    records: Records
    grid: SegmentGrid
    power: Floats  # [spectrum, period, band], per metre for lines
