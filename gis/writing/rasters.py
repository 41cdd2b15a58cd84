"""The grid as one GeoTIFF for each indicator and source."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from osgeo import gdal

from ...engine.indicators import INDICATORS
from ...engine.results import GridResults
from ...engine.source_kinds import suffixed
from ..gdal_calls import cancellable, checked
from .target import Target

NO_DATA = -9999.0


def write_rasters(target: Target) -> None:
    for grid, indicator, source in maps_of(target):
        raster = level_raster(grid, indicator, source, target.crs_wkt)
        path = str(target.folder / f"{suffixed(indicator, source)}.tif")
        options = ["COMPRESS=DEFLATE", "PREDICTOR=3", "TILED=YES"]
        cancellable(gdal.GetDriverByName("GTiff").CreateCopy, target.progress, path, raster, options=options)


def maps_of(target: Target) -> Iterator[tuple[GridResults, str, str]]:
    """The grid, indicator and source of each map that a run gives."""
    for source in target.results.mapped_sources:
        if grid := target.results.grid_of(source):
            yield from ((grid, indicator, source) for indicator in INDICATORS)


def level_raster(grid: GridResults, indicator: str, source: str, crs_wkt: str) -> gdal.Dataset:
    """The levels as a raster in memory."""
    layout = grid.layout
    rows, columns = layout.is_wanted.shape
    raster = checked(gdal.GetDriverByName("MEM").Create("", columns, rows, 1, gdal.GDT_Float32))
    raster.SetGeoTransform((layout.west_m, layout.spacing_m, 0.0, layout.north_m, 0.0, -layout.spacing_m))
    raster.SetProjection(crs_wkt)
    band = raster.GetRasterBand(1)
    band.SetNoDataValue(NO_DATA)
    band.SetDescription(indicator)
    band.SetUnitType("dB(A)")
    checked(band.WriteArray(np.nan_to_num(grid.energies.level_db(indicator, source), nan=NO_DATA)))
    return raster
