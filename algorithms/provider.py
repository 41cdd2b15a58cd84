"""The Processing provider, which only lists the algorithms."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .flyover import FlyoverAlgorithm
from .osm import OsmAlgorithm

ALGORITHMS = (FlyoverAlgorithm, OsmAlgorithm)
_ICON = Path(__file__).resolve().parents[1] / "resources" / "icons" / "isophone.svg"


class IsophoneProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "isophone"

    def name(self) -> str:
        return "Isophone"

    def icon(self) -> QIcon:
        return QIcon(str(_ICON))

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
