"""The grid as polygons in classes of 5 dB."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence

from osgeo import gdal, ogr

from ...engine.exposure.level_bands import edge_shift_db
from ...engine.progress import Progress
from ...engine.results import GridResults
from ...engine.source_kinds import suffixed
from ..gdal_calls import cancellable, checked
from ..styling.schemes import EDGES_DB, SCHEMES
from .geopackage import Column, write_layer
from .rasters import NO_DATA, level_raster, maps_of
from .target import Target

# GDAL's versions differ in how they treat what lies outside the outermost levels, so nothing does.
_BEYOND_ANY_LEVEL_DB = 5000


def write_isophones(target: Target) -> None:
    all_classes = SCHEMES[target.study.colours].classes()
    for grid, indicator, source in maps_of(target):
        polygons = contour_polygons(target, grid, indicator, source, EDGES_DB)
        classes = [all_classes[index] for index, _ in polygons]
        columns: dict[str, Column] = {
            "lower": (ogr.OFTInteger, [level_class.lower_db for level_class in classes]),
            "upper": (ogr.OFTInteger, [level_class.upper_db for level_class in classes]),
            "label": (ogr.OFTString, [level_class.label for level_class in classes]),
        }
        name = suffixed(f"isophones_{indicator}", source)
        write_layer(target, name, ogr.wkbMultiPolygon, [wkb for _, wkb in polygons], columns)


def contour_polygons(
    target: Target, grid: GridResults, indicator: str, source: str, edges_db: Sequence[int]
) -> list[tuple[int, bytes]]:
    """The index of each class that occurs, counted from the one below the first edge, and its area as WKB."""
    cuts_db = [edge_db - edge_shift_db(target.study.exposure) for edge_db in edges_db]
    return class_polygons(level_raster(grid, indicator, source, target.crs_wkt), cuts_db, target.progress)


def class_polygons(
    raster: gdal.Dataset, cuts_db: Sequence[float], progress: Progress
) -> list[tuple[int, bytes]]:
    """The same for any raster of levels."""
    store = checked(ogr.GetDriverByName("Memory").CreateDataSource(""))
    layer = store.CreateLayer("contours", None, ogr.wkbMultiPolygon)
    layer.CreateField(ogr.FieldDefn("upper", ogr.OFTReal))
    levels = ",".join(map(str, (-_BEYOND_ANY_LEVEL_DB, *cuts_db, _BEYOND_ANY_LEVEL_DB)))
    options = [f"FIXED_LEVELS={levels}", "POLYGONIZE=YES", "ELEV_FIELD_MAX=0", f"NODATA={NO_DATA}"]
    cancellable(gdal.ContourGenerateEx, progress, raster.GetRasterBand(1), layer, options=options)
    return [
        (bisect_left(cuts_db, feature.GetField(0)), bytes(feature.GetGeometryRef().ExportToWkb()))
        for feature in layer
        if not feature.GetGeometryRef().IsEmpty()
    ]
