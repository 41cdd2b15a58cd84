"""The grid as one GeoTIFF for each indicator."""

from __future__ import annotations

import numpy as np
from osgeo import gdal

from ...engine.indicators import INDICATORS
from ...engine.results import GridResults
from ..gdal_calls import cancellable, checked
from .target import Target

NO_DATA = -9999.0


def write_rasters(target: Target) -> None:
    if target.results.grid is None:
        return
    for indicator in INDICATORS:
        raster = level_raster(target.results.grid, indicator, target.crs_wkt)
        path = str(target.folder / f"{indicator}.tif")
        options = ["COMPRESS=DEFLATE", "PREDICTOR=3", "TILED=YES"]
        cancellable(gdal.GetDriverByName("GTiff").CreateCopy, target.progress, path, raster, options=options)


def level_raster(grid: GridResults, indicator: str, crs_wkt: str) -> gdal.Dataset:
    """The levels of all sources together, as a raster in memory."""
    layout = grid.layout
    rows, columns = layout.is_wanted.shape
    raster = checked(gdal.GetDriverByName("MEM").Create("", columns, rows, 1, gdal.GDT_Float32))
    raster.SetGeoTransform((layout.west_m, layout.spacing_m, 0.0, layout.north_m, 0.0, -layout.spacing_m))
    raster.SetProjection(crs_wkt)
    band = raster.GetRasterBand(1)
    band.SetNoDataValue(NO_DATA)
    band.SetDescription(indicator)
    band.SetUnitType("dB(A)")
    checked(band.WriteArray(np.nan_to_num(grid.energies.level_db(indicator), nan=NO_DATA)))
    return raster
