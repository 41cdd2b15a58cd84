"""Isophone: strategic noise maps by CNOSSOS-EU, for QGIS."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from qgis.gui import QgisInterface

    from .plugin import IsophonePlugin


def classFactory(iface: QgisInterface) -> IsophonePlugin:
    """The entry point that QGIS calls."""
    # Imported here so that the engine can be used where QGIS is absent.
    from .plugin import IsophonePlugin

    return IsophonePlugin(iface)
