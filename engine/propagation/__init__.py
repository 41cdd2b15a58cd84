"""Sound propagation by section 2.5: sources, a scene and receivers give energies."""

from .settings import PropagationSettings
from .source_inputs import Directivity, LineSources, PointSources, RailRadiation
from .sources import Sources
from .tiles import Levels, propagate
from .warm_up import compile_kernels, kernels_are_cached

__all__ = [
    "Directivity",
    "Levels",
    "LineSources",
    "PointSources",
    "PropagationSettings",
    "RailRadiation",
    "Sources",
    "compile_kernels",
    "kernels_are_cached",
    "propagate",
]
