"""Adding Numba and shapely to the user's QGIS profile, for a QGIS that lacks them. numpy is never touched."""
