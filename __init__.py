"""Isophone: strategic noise maps by CNOSSOS-EU, for QGIS."""

from __future__ import annotations

import sys
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from qgis.gui import QgisInterface

    from .plugin import IsophonePlugin

# On unloading a plugin, QGIS forgets only the modules that an import statement has named.
_left_by_earlier_load = [name for name in list(sys.modules) if name.startswith(f"{__name__}.")]


def classFactory(iface: QgisInterface) -> IsophonePlugin:
    """The entry point that QGIS calls."""
    while _left_by_earlier_load:
        sys.modules.pop(_left_by_earlier_load.pop(), None)
    # Imported here so that the engine can be used where QGIS is absent.
    from .gis.installing.store import use_installed_packages

    use_installed_packages()
    from .plugin import IsophonePlugin

    return IsophonePlugin(iface)
