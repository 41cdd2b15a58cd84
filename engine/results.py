"""What a run has computed. Levels stay energies, apart by kind of source, until they are written."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from .emission import Emission
from .features import Features
from .grid import GridLayout
from .indicators import INDICATORS, to_level_db


@dataclass(frozen=True)
class Energies:
    #: By kind of source: A-weighted energy [..., indicator], 0 where nothing is heard.
    by_kind: Mapping[str, np.ndarray]

    def level_db(self, indicator: str, kind: str | None = None) -> np.ndarray:
        """The level of one kind of source, or of all together; NaN where nothing is heard."""
        parts = self.by_kind.values() if kind is None else [self.by_kind[kind]]
        return to_level_db(np.sum([part[..., INDICATORS.index(indicator)] for part in parts], axis=0))


@dataclass(frozen=True)
class ReceiverResults:
    features: Features
    xyz: np.ndarray
    height_m: np.ndarray
    energies: Energies
    #: Unweighted energy of all sources [receiver, period, (homogeneous, favourable, long term), band].
    spectra: np.ndarray | None


@dataclass(frozen=True)
class GridResults:
    layout: GridLayout
    energies: Energies  # [row, column, indicator]


@dataclass(frozen=True)
class Results:
    emissions: Sequence[Emission]
    receivers: ReceiverResults | None = None
    grid: GridResults | None = None
    path_count: int = 0
