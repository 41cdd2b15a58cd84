"""The grid as polygons in classes of 5 dB."""

from __future__ import annotations

from bisect import bisect_left

from osgeo import gdal, ogr

from ...engine.indicators import INDICATORS
from ...engine.progress import Progress
from ..gdal_calls import cancellable, checked
from ..styling.schemes import EDGES_DB, SCHEMES
from .geopackage import Column, write_layer
from .rasters import NO_DATA, level_raster
from .target import Target

# GDAL's versions differ in how they treat what lies outside the outermost levels, so nothing does.
_LEVELS_DB = (-5000, *EDGES_DB, 5000)


def write_isophones(target: Target) -> None:
    if target.results.grid is None:
        return
    all_classes = SCHEMES[target.study.colours].classes()
    for indicator in INDICATORS:
        polygons = _contour_polygons(
            level_raster(target.results.grid, indicator, target.crs_wkt), target.progress
        )
        classes = [all_classes[index] for index, _ in polygons]
        columns: dict[str, Column] = {
            "lower": (ogr.OFTInteger, [level_class.lower_db for level_class in classes]),
            "upper": (ogr.OFTInteger, [level_class.upper_db for level_class in classes]),
            "label": (ogr.OFTString, [level_class.label for level_class in classes]),
        }
        write_layer(
            target, f"isophones_{indicator}", ogr.wkbMultiPolygon, [wkb for _, wkb in polygons], columns
        )


def _contour_polygons(raster: gdal.Dataset, progress: Progress) -> list[tuple[int, bytes]]:
    """The index of each class that occurs, counted from the one below the first edge, and its area as WKB."""
    store = checked(ogr.GetDriverByName("Memory").CreateDataSource(""))
    layer = store.CreateLayer("contours", None, ogr.wkbMultiPolygon)
    layer.CreateField(ogr.FieldDefn("upper", ogr.OFTReal))
    levels = ",".join(map(str, _LEVELS_DB))
    options = [f"FIXED_LEVELS={levels}", "POLYGONIZE=YES", "ELEV_FIELD_MAX=0", f"NODATA={NO_DATA}"]
    cancellable(gdal.ContourGenerateEx, progress, raster.GetRasterBand(1), layer, options=options)
    return [
        (bisect_left(EDGES_DB, feature.GetField(0)), bytes(feature.GetGeometryRef().ExportToWkb()))
        for feature in layer
        if not feature.GetGeometryRef().IsEmpty()
    ]
