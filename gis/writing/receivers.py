"""The levels at the user's receivers."""

from __future__ import annotations

import shapely
from osgeo import ogr

from ...engine.indicators import INDICATORS
from .geopackage import id_column, write_layer
from .target import Target


def write_receivers(target: Target) -> None:
    receivers = target.results.receivers
    if receivers is None:
        return
    columns = {
        "id": id_column(receivers.features.ids.tolist()),
        "height": (ogr.OFTReal, receivers.height_m.tolist()),
        **{name: (ogr.OFTReal, receivers.energies.level_db(name).tolist()) for name in INDICATORS},
    }
    wkb = shapely.to_wkb(shapely.force_2d(receivers.features.geometries))
    write_layer(target, "receivers", ogr.wkbPoint, wkb, columns)
