"""The report's maps. They are painted without layers or fonts, which is safe in any thread."""

from __future__ import annotations

import base64
from collections.abc import Iterator, Mapping

import numpy as np
import shapely
from qgis.core import QgsGeometry
from qgis.PyQt.QtCore import QBuffer, QIODevice, Qt
from qgis.PyQt.QtGui import QBrush, QColor, QImage, QPainter, QPen

from ...engine.exposure.level_bands import edge_shift_db
from ...engine.features import Features
from ...engine.geometry import Bounds, bounds_of, united, widened
from ...engine.layers import LAYERS
from ...engine.text import tr
from ..styling.results import NO_LEVEL_COLOUR
from ..styling.schemes import EDGES_DB, SCHEMES
from ..writing.isophones import contour_polygons
from ..writing.target import Target
from .markup import Html, tag
from .wording import number_text, round_length_m

LONGER_SIDE_PX = 1400
_INK, _BUILDING, _BARRIER = "#222222", "#4d525a", "#00b7ff"


def map_figure(
    target: Target, layers: Mapping[str, Features], indicator: str, source: str, caption: str
) -> Html | None:
    """Isophones, or without a grid the buildings and receivers by class. None if nothing has a level."""
    bounds = _bounds(target, source)
    if bounds is None:
        return None
    colours = [each.colour or "#ffffff" for each in SCHEMES[target.study.colours].classes()]
    canvas = _Canvas(bounds, target)
    grid = target.results.grid_of(source)
    try:
        for index, wkb in contour_polygons(target, grid, indicator, source, EDGES_DB) if grid else ():
            canvas.draw(shapely.from_wkb([wkb]), colours[index], None)
        for name, features in layers.items():
            if name == "buildings":
                canvas.draw(features.geometries, _BUILDING if grid else NO_LEVEL_COLOUR, None)
            elif name == "barriers":
                canvas.draw(features.geometries, None, _BARRIER, 3.0)
            elif LAYERS[name].is_source:
                canvas.draw(features.geometries, None, _INK)
        for shapes, level_db in () if grid else _levelled_shapes(target, indicator, source):
            classes = np.searchsorted(EDGES_DB, level_db + edge_shift_db(target.study.exposure), side="right")
            for index, colour in enumerate(colours):
                canvas.draw(shapes[(classes == index) & ~np.isnan(level_db)], colour, _INK)
    finally:
        canvas.painter.end()
    picture = tag("img", src=f"data:image/png;base64,{canvas.png_base64()}", alt=caption)
    # A tall map is narrowed, so that it fits a page.
    width = min(100.0, 90.0 * canvas.image.width() / canvas.image.height())
    frame = tag(
        "div", picture, _scale_bar(bounds[2] - bounds[0]), class_="frame", style=f"width:{width:.0f}%"
    )
    return tag("figure", tag("figcaption", caption), frame, _legend(target), class_="map")


def _bounds(target: Target, source: str) -> Bounds | None:
    if grid := target.results.grid_of(source):
        return grid.layout.bounds
    box = united(*(bounds_of(shapes) for shapes, _ in _levelled_shapes(target, "lden", source)))
    return box and widened(box, max(20.0, 0.05 * max(box[2] - box[0], box[3] - box[1])))


def _levelled_shapes(target: Target, indicator: str, source: str) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    exposure, receivers = target.results.exposure, target.results.receivers
    if exposure and source in exposure.sources:
        buildings = exposure.survey.buildings
        yield buildings.geometries, exposure.loudest_db[source, indicator][: len(buildings)]
    if receivers:
        yield receivers.features.geometries, receivers.energies.level_db(indicator, source)


class _Canvas:
    def __init__(self, bounds: Bounds, target: Target) -> None:
        west, south, east, north = self._bounds = bounds
        self._progress = target.progress
        self._px_per_m = LONGER_SIDE_PX / max(east - west, north - south)
        size = (max(1, round(side * self._px_per_m)) for side in (east - west, north - south))
        self.image = QImage(*size, QImage.Format.Format_RGB32)
        self.image.fill(QColor("#ffffff"))
        self.painter = QPainter(self.image)
        self.painter.setRenderHint(QPainter.RenderHint.Antialiasing)

    def draw(self, shapes: np.ndarray, fill: str | None, outline: str | None, width_px: float = 1.2) -> None:
        self.painter.setBrush(QBrush(QColor(fill)) if fill else QBrush())
        self.painter.setPen(QPen(QColor(outline), width_px) if outline else QPen(Qt.PenStyle.NoPen))
        west, _, _, north = self._bounds
        shapes = shapes[shapely.intersects(shapely.envelope(shapes), shapely.box(*self._bounds))]
        shapes = shapely.transform(
            shapes, lambda xy: (xy - (west, north)) * (self._px_per_m, -self._px_per_m)
        )
        are_points = shapely.get_dimensions(shapes) == 0
        shapes[are_points] = shapely.buffer(shapes[are_points], 7.0)
        geometry = QgsGeometry()
        for wkb in shapely.to_wkb(shapes):
            self._progress.check()
            geometry.fromWkb(wkb)
            geometry.draw(self.painter)

    def png_base64(self) -> str:
        buffer = QBuffer()
        buffer.open(QIODevice.OpenModeFlag.WriteOnly)
        self.image.save(buffer, "PNG")
        return base64.b64encode(bytes(buffer.data())).decode("ascii")


def _scale_bar(width_m: float) -> Html:
    length_m = round_length_m(width_m / 4.0)
    text = f"{number_text(length_m, 0 if length_m >= 1.0 else 2)} m"
    return tag("div", text, class_="scale", style=f"width:{100.0 * length_m / width_m:.2f}%")


def _legend(target: Target) -> Html:
    def entry(lower_db: int | None, colour: str | None) -> Html:
        label = f"< {EDGES_DB[0]}" if lower_db is None else f"≥ {lower_db}"
        return tag("span", tag("i", style=f"background:{colour or '#ffffff'}"), label)

    entries = [entry(each.lower_db, each.colour) for each in SCHEMES[target.study.colours].classes()]
    return tag("div", entries, tag("b", tr("dB(A); north is up")), class_="legend")
