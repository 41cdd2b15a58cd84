"""Sound power from the attributes of each layer of sources. A new one is a module and a line here."""

from __future__ import annotations

from .model import Emission, SourceModel
from .point import PointModel
from .road import RoadModel

SOURCE_MODELS: dict[str, type[SourceModel]] = {
    "roads": RoadModel,
    "point_sources": PointModel,
}

__all__ = ["SOURCE_MODELS", "Emission", "SourceModel"]
