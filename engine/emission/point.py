"""Industrial point sources. Annex II, 2.4."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING

import numpy as np

from ..elevations import lifted_to_ground, point_positions, require_height
from ..features import Features, Findings
from ..fields import PERIOD_SUFFIXES, band_names
from ..indicators import to_energy
from ..study import Periods, Study
from ..text import tr
from .model import Emission

if TYPE_CHECKING:
    from ..scene import Terrain


class PointModel:
    def __init__(self, layers: Mapping[str, Features], study: Study, findings: Findings) -> None:
        self._sources = layers["point_sources"]
        require_height(self._sources, findings)
        self._power = mean_power(self._sources, study.periods, findings)

    def emit(self, terrain: Terrain, findings: Findings) -> Emission:
        from ..propagation import PointSources

        sources = self._sources
        if sources.has_absolute_z:
            sources = lifted_to_ground(sources, terrain, findings)
        xyz, height_m = point_positions(sources, terrain)
        return Emission("industry", sources, height_m, self._power, points=PointSources(xyz, self._power))


def mean_power(sources: Features, periods: Periods, findings: Findings) -> np.ndarray:
    """The fields lw_B averaged over each period by hours_P, as energy [source, period, band]. (2.4.1)."""
    level_db = np.column_stack([sources[name] for name in band_names("lw")])
    message = tr("The source needs a sound power in at least one of the bands lw_63 to lw_8000.")
    findings.refuse(sources, np.isnan(level_db).all(axis=1), "lw_1000", message)
    running_shares = []
    for suffix, period_hours in zip(PERIOD_SUFFIXES, periods.hours):
        hours = sources[f"hours_{suffix}"]
        message = tr("The period has only {hours:g} hours.").format(hours=period_hours)
        findings.refuse(sources, hours > period_hours, f"hours_{suffix}", message)
        running_shares.append(np.nan_to_num(hours / period_hours, nan=1.0))
    return np.column_stack(running_shares)[:, :, None] * np.nan_to_num(to_energy(level_db))[:, None, :]
