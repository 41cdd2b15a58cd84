"""The styles of rasters, isophones and receivers, all from the same classes."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from pathlib import Path

from qgis.core import (
    QgsColorRampShader,
    QgsFillSymbol,
    QgsMarkerSymbol,
    QgsRasterShader,
    QgsRuleBasedRenderer,
    QgsSingleBandPseudoColorRenderer,
    QgsSymbol,
)
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtXml import QDomDocument

from ...engine.text import tr
from . import qml
from .schemes import EDGES_DB, SCHEMES, LevelClass

GEOPACKAGE = "results.gpkg"
#: The name of each indicator in files and fields, and on the map. The first is shown first.
INDICATORS = {"lden": "Lden", "lnight": "Lnight", "lday": "Lday", "levening": "Levening"}
OPACITY = 0.85
# QGIS puts a value that equals a raster class's edge in the class below. This is less than a float32 step.
_JUST_BELOW_DB = 1e-6


def store_styles(folder: str | Path, scheme: str) -> None:
    """Style the results in `folder`, so that they open properly without the plugin. Safe in any thread."""
    folder = Path(folder)
    classes = SCHEMES[scheme].classes()
    for indicator in INDICATORS:
        if (raster := folder / f"{indicator}.tif").exists():
            qml.store_beside(raster, _raster_style(classes))
    if (folder / GEOPACKAGE).exists():
        qml.store_in_geopackage(folder / GEOPACKAGE, lambda name: _layer_style(name, classes))


def _layer_style(name: str, classes: Sequence[LevelClass]) -> QDomDocument | None:
    if name.startswith("isophones_"):
        coloured = [level_class for level_class in classes if level_class.colour]
        return qml.vector_style(_rules('coalesce("lower", 0)', coloured, _area_symbol))
    if name == "receivers":
        renderer = _rules('"lden"', classes, _point_symbol)
        cross = QgsMarkerSymbol.createSimple({"name": "cross2", "size": "2", "outline_color": "#555555"})
        renderer.rootRule().appendChild(_rule(cross, '"lden" IS NULL', tr("no level")))
        return qml.vector_style(renderer)
    return None


def _rules(
    level: str, classes: Sequence[LevelClass], symbol_of: Callable[[LevelClass], QgsSymbol]
) -> QgsRuleBasedRenderer:
    """Rules, since a graduated renderer would put a level of exactly 55 dB in the class below."""
    root = QgsRuleBasedRenderer.Rule(None)
    for level_class in classes:
        bounds = ((">=", level_class.lower_db), ("<", level_class.upper_db))
        condition = " AND ".join(f"{level} {sign} {edge}" for sign, edge in bounds if edge is not None)
        root.appendChild(_rule(symbol_of(level_class), condition, level_class.label))
    return QgsRuleBasedRenderer(root)


def _rule(symbol: QgsSymbol, condition: str, label: str) -> QgsRuleBasedRenderer.Rule:
    return QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, label)


def _area_symbol(level_class: LevelClass) -> QgsSymbol:
    outline = QColor(level_class.colour).darker(112).name()
    symbol = QgsFillSymbol.createSimple(
        {"color": str(level_class.colour), "outline_color": outline, "outline_width": "0.1"}
    )
    symbol.setOpacity(OPACITY)
    return symbol


def _point_symbol(level_class: LevelClass) -> QgsSymbol:
    colour = level_class.colour or "#ffffff"
    return QgsMarkerSymbol.createSimple(
        {"name": "circle", "size": "3", "color": colour, "outline_color": "#222222", "outline_width": "0.3"}
    )


def _raster_style(classes: Sequence[LevelClass]) -> QDomDocument:
    ramp = QgsColorRampShader(EDGES_DB[0], EDGES_DB[-1])
    ramp.setColorRampType(QgsColorRampShader.Type.Discrete)
    ramp.setColorRampItemList(
        [
            QgsColorRampShader.ColorRampItem(
                math.inf if level_class.upper_db is None else level_class.upper_db - _JUST_BELOW_DB,
                QColor(level_class.colour or "transparent"),
                level_class.label,
            )
            for level_class in classes
        ]
    )
    shader = QgsRasterShader()
    shader.setRasterShaderFunction(ramp)
    renderer = QgsSingleBandPseudoColorRenderer(None, 1, shader)
    renderer.setClassificationMin(EDGES_DB[0])
    renderer.setClassificationMax(EDGES_DB[-1])
    renderer.setOpacity(OPACITY)
    return qml.raster_style(renderer)
