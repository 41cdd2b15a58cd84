"""The styles of inhabitants and of facade receivers that have no level yet."""

from __future__ import annotations

from qgis.core import (
    QgsFeatureRenderer,
    QgsFillSymbol,
    QgsMarkerSymbol,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
)

#: The condition, the label and the colour.
_CLASSES = (
    ('"inhabitants" = 0', "0", "#e4e4e4"),
    ('"inhabitants" > 0 AND "inhabitants" <= 5', "≤ 5", "#dbe9f6"),
    ('"inhabitants" > 5 AND "inhabitants" <= 20', "≤ 20", "#94c1e0"),
    ('"inhabitants" > 20 AND "inhabitants" <= 100', "≤ 100", "#3f87c2"),
    ('"inhabitants" > 100', "> 100", "#0b3d7a"),
)


def inhabitants_renderer() -> QgsFeatureRenderer:
    root = QgsRuleBasedRenderer.Rule(None)
    for condition, label, colour in _CLASSES:
        symbol = QgsFillSymbol.createSimple(
            {"color": colour, "outline_color": "#555555", "outline_width": "0.1"}
        )
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, label))
    return QgsRuleBasedRenderer(root)


def facade_receiver_renderer() -> QgsFeatureRenderer:
    properties = {"color": "#2563b8", "outline_color": "#ffffff", "size": "1.6"}
    return QgsSingleSymbolRenderer(QgsMarkerSymbol.createSimple(properties))
