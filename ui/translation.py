"""Makes Isophone speak the language of QGIS."""

from __future__ import annotations

from qgis.core import QgsApplication

from ..engine.text import set_language


def install_translation() -> None:
    # Only the first knows of `qgis --lang`, and only the desktop sets it.
    set_language(QgsApplication.instance().translation() or QgsApplication.locale())


def remove_translation(*_: None) -> None:
    set_language(None)
