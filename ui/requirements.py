"""The Python packages that QGIS may lack: loading shapely safely, and saying what is missing."""

from __future__ import annotations

import os
import sys
from importlib import import_module, util
from types import ModuleType

from ..engine.errors import Notice, Problem
from ..engine.text import tr


def load_shapely() -> ModuleType | None:
    """Import shapely so that it uses its own copy of GEOS; None if it is missing.

    On Linux the GEOS of QGIS otherwise takes over every function that it has, and the newer functions of
    a shapely from pip then misread its geometries. Only the first import in the process counts.
    """
    flags = sys.getdlopenflags() if sys.platform == "linux" else None
    try:
        import_module("numpy")
        if flags is not None:
            sys.setdlopenflags(flags | getattr(os, "RTLD_DEEPBIND", 0))
        return import_module("shapely")
    except (ImportError, OSError):
        return None
    finally:
        if flags is not None:
            sys.setdlopenflags(flags)


def blocking_problems() -> list[Problem]:
    """What stops every run."""
    shapely = load_shapely()
    if shapely is None or shapely.__version__.startswith("1."):
        message = tr(
            "Isophone needs the Python package shapely, version 2 or later. "
            "Install it for the Python that QGIS uses, then restart QGIS."
        )
    elif list(shapely.LineString([(0, 0), (1, 1)]).coords) != [(0, 0), (1, 1)]:
        message = tr(
            "Another plugin has loaded a shapely that clashes with the GEOS library of QGIS. Switch that "
            "plugin off, or install a shapely built for this system's GEOS, then restart QGIS."
        )
    else:
        return []
    return [Problem(None, None, None, message)]


def missing_packages() -> list[Problem | Notice]:
    """What stops every run, and what slows it."""
    messages: list[Problem | Notice] = [*blocking_problems()]
    if util.find_spec("numba") is None:
        message = tr(
            "The Python package numba is missing, so only a few receivers can be computed in reasonable "
            "time. Install it for the Python that QGIS uses, keeping its numpy, then restart QGIS."
        )
        messages.append(Notice(None, (), None, message))
    return messages
