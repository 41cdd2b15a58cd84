"""The site of the sample town, and the tables in which its parts are handed over.

Parts are drawn in metres from the south-west corner of the map. Houses keep clear of
the railway along the northern edge, the plot `WORKS_PLOT`, and the fields in the south.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Union

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

# In the North Sea, so that no base map suggests that the town is a real one.
EPSG = 32631
ORIGIN_M = (500_000.0, 6_100_000.0)
WIDTH_M = 1150
HEIGHT_M = 850
WORKS_PLOT = shapely.box(1000, 250, 1150, 430)

XY = tuple[float, float]
Value = Union[int, float, str, None]


@dataclass
class Table:
    """One vector layer or table of the study, named by its key in the study's `layers`."""

    name: str
    rows: list[tuple[BaseGeometry | None, dict[str, Value]]] = field(default_factory=list)

    def add(self, geometry: BaseGeometry | None, **values: Value) -> None:
        self.rows.append((geometry, {"id": len(self.rows) + 1, **values}))

    @property
    def has_z(self) -> bool:
        return bool(shapely.has_z(self.rows[0][0]))


def curve(*points: XY) -> shapely.LineString:
    """A smooth line through the points (Catmull-Rom); closed if the last repeats the first."""
    knots = np.array(points, dtype=float)
    if len(points) == 2:
        return shapely.LineString(knots)
    if points[0] == points[-1]:
        before, after = knots[-2], knots[1]
    else:
        before, after = 2 * knots[0] - knots[1], 2 * knots[-1] - knots[-2]
    padded = np.vstack([before, knots, after])
    spans = [_span(*padded[start : start + 4]) for start in range(len(points) - 1)]
    return shapely.LineString(np.vstack([*spans, knots[-1]]))


def _span(before: np.ndarray, start: np.ndarray, end: np.ndarray, after: np.ndarray) -> np.ndarray:
    steps = max(3, round(float(np.hypot(*(end - start))) / 22))
    t = np.linspace(0, 1, steps, endpoint=False)[:, None]
    bend = 2 * before - 5 * start + 4 * end - after
    twist = 3 * (start - end) + after - before
    return start + 0.5 * t * (end - before + t * (bend + t * twist))
