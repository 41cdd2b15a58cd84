"""QGIS and GDAL without widgets: reading layers, running a study, writing and styling its results.

Importing this package loads neither Numba nor shapely.
"""

from .opening import OpenedStudy, open_study
from .pipeline import CheckResult, RunResult, check_study, run_study, write_emission

__all__ = [
    "CheckResult",
    "OpenedStudy",
    "RunResult",
    "check_study",
    "open_study",
    "run_study",
    "write_emission",
]
