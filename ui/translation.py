"""The language in which QGIS speaks."""

from __future__ import annotations

from qgis.core import QgsApplication


def qgis_language() -> str:
    # Only the first knows of `qgis --lang`.
    return QgsApplication.instance().translation() or QgsApplication.locale()
