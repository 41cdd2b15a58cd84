"""What every layer of sources provides, whatever makes its noise."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Protocol

import numpy as np

from ..features import Features, Findings
from ..study import Study

if TYPE_CHECKING:
    from ..propagation import LineSources, PointSources
    from ..scene import Terrain


@dataclass(frozen=True)
class Emission:
    """The sound power of one layer, by feature for the record and by piece for the propagation."""

    #: The kind of source under which its levels are reported: "road", "industry".
    kind: str
    features: Features
    height_m: np.ndarray  # [feature]
    power: np.ndarray  # [feature, period, band] as energy; for a line, the mean per metre
    lines: LineSources | None = None
    line_owners: np.ndarray | None = None  # the feature of each of `lines`
    points: PointSources | None = None  # one for each feature


class SourceModel(Protocol):
    """Made as soon as the layers are read, to validate them; asked for the emission only if all is well."""

    def __init__(self, layers: Mapping[str, Features], study: Study, findings: Findings) -> None: ...

    def emit(self, terrain: Terrain, findings: Findings) -> Emission: ...
