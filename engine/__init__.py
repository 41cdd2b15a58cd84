"""The acoustics of Isophone: plain Python, numpy, shapely and Numba, never QGIS, Qt or GDAL.

Importing this package loads neither Numba nor shapely.
"""

from .errors import Cancelled, InputError, IsophoneError, Notice, OutputError, Problem
from .progress import Feedback
from .study import LayerSource, Study
from .study_file import load_study, save_study, study_from_dict, study_to_dict

__all__ = [
    "Cancelled",
    "Feedback",
    "InputError",
    "IsophoneError",
    "LayerSource",
    "Notice",
    "OutputError",
    "Problem",
    "Study",
    "load_study",
    "save_study",
    "study_from_dict",
    "study_to_dict",
]
