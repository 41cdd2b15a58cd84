"""Sound propagation by section 2.5: sources, a scene and receivers give energies."""

from .settings import PropagationSettings
from .sources import LineSources, PointSources, Sources
from .tiles import Levels, propagate
from .warm_up import compile_kernels, kernels_are_cached

__all__ = [
    "Levels",
    "LineSources",
    "PointSources",
    "PropagationSettings",
    "Sources",
    "compile_kernels",
    "kernels_are_cached",
    "propagate",
]
