"""A study's inputs once they are read, and the checks that need no compiled code."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import shapely

from .elevations import require_height
from .emission import SOURCE_MODELS, SourceModel
from .errors import InputError
from .features import Features, Findings
from .geometry import Bounds, bounds_of, united, widened
from .grid import GridLayout, lay_out_grid
from .land import RasterLand, VectorLand
from .layers import LAYERS
from .study import SETTINGS, Study
from .text import tr

_SURROUNDINGS = ("buildings", "barriers")


@dataclass(frozen=True)
class Inputs:
    study: Study
    layers: Mapping[str, Features]
    models: tuple[SourceModel, ...]
    grid: GridLayout | None
    #: The box round the sources, the receivers and the grid.
    area: Bounds
    land: RasterLand | VectorLand | None = None

    @property
    def receiver_count(self) -> int:
        """The user's receivers and the grid's points together."""
        return len(self.layers.get("receivers", ())) + (int(self.grid.is_wanted.sum()) if self.grid else 0)

    @property
    def counts_people(self) -> bool:
        return self.study.facades is not None and "buildings" in self.layers

    @property
    def terrain_window(self) -> Bounds:
        """The box outside which no elevation is asked for."""
        around = (bounds_of(self.layers[name].geometries) for name in _SURROUNDINGS if name in self.layers)
        return united(self.area, *around) or self.area


def gather_inputs(study: Study, layers: Mapping[str, Features], findings: Findings) -> Inputs:
    """Validate the layers that were read and lay out the grid. Raises InputError with all found so far."""
    models = tuple(model(layers, study, findings) for name, model in SOURCE_MODELS.items() if name in layers)
    if "barriers" in layers:
        require_height(layers["barriers"], findings)
    findings.raise_problems()
    source_layers = [name for name in layers if LAYERS[name].is_source]
    sources = united(*(bounds_of(layers[name].geometries) for name in source_layers))
    if sources is None:
        findings.refuse_layer(
            source_layers[0], None, tr("The layer has no usable feature, so there is no source.")
        )
        raise InputError(findings.problems)
    grid_area = layers["grid_area"].geometries if "grid_area" in layers else None
    grid = lay_out_grid(study.grid, sources, grid_area) if study.grid else None
    receivers = bounds_of(layers["receivers"].geometries) if "receivers" in layers else None
    area = united(sources, receivers, grid.bounds if grid else None) or sources
    reach = widened(area, study.propagation.max_distance)
    within_reach = {name: _within(reach, features, findings) for name, features in layers.items()}
    if study.facades and "buildings" in layers:
        # People out of every source's reach are counted too.
        within_reach["buildings"] = layers["buildings"]
        if "census_zones" in layers:
            peopled = united(reach, bounds_of(layers["buildings"].geometries)) or reach
            within_reach["census_zones"] = _zones_within(peopled, layers["census_zones"], findings)
    return Inputs(study, within_reach, models, grid, area)


def warn_of_idle_settings(study: Study, findings: Findings) -> None:
    """Tell the user of what the study asks for in vain."""
    has_facades = study.facades is not None and "buildings" in study.layers
    if study.facades and not has_facades:
        findings.warn_layer(None, "facades", tr("Not used, since the study has no buildings."))
    if not has_facades:
        _warn_of_idle_counting(study, findings)
    if not study.grid and not has_facades and "receivers" not in study.layers:
        findings.warn_layer(
            None, None, tr("The study has neither receivers nor a grid nor facades, so it gives no levels.")
        )
    if not study.grid and "grid_area" in study.layers:
        findings.warn_layer("grid_area", None, tr("Not used, since the study has no grid."))
    if study.spectra and "receivers" not in study.layers:
        findings.warn_layer(None, "spectra", tr("Not used, since the study has no receivers."))


def _warn_of_idle_counting(study: Study, findings: Findings) -> None:
    """Without facades nobody is counted. A grid still gives areas, and its classes."""
    layers, keys = ["census_zones"], [key for key in SETTINGS if key.startswith(("exposure.", "health."))]
    if study.grid:
        keys = [key for key in keys if key not in ("exposure.round_levels", "exposure.low_bands")]
    else:
        layers += ["districts", "agglomerations"]
        keys = [*(key for key in keys if key != "exposure.round_levels"), "report.end_export"]
    message = tr("Not used, since the study has no facades.")
    for name in layers:
        if name in study.layers:
            findings.warn_layer(name, None, message)
    for key in keys:
        if study.value(key) != SETTINGS[key].default:
            findings.warn_layer(None, key, message)


def _zones_within(box: Bounds, zones: Features, findings: Findings) -> Features:
    is_near = shapely.intersects(zones.geometries, shapely.box(*box))
    message = tr("Far from all buildings and sources, so left out, with {people:.0f} inhabitants.")
    findings.warn(zones, ~is_near, None, message.format(people=np.nansum(zones["inhabitants"][~is_near])))
    return zones.take(is_near)


def _within(reach: Bounds, features: Features, findings: Findings) -> Features:
    """Leave out the surroundings that no path can meet, so that a national layer costs little."""
    if features.layer not in (*_SURROUNDINGS, "ground") or not len(features):
        return features
    is_near = shapely.intersects(shapely.envelope(features.geometries), shapely.box(*reach))
    if not is_near.any():
        findings.warn_layer(
            features.layer, None, tr("No feature lies near the study. Check the layer's CRS.")
        )
    return features.take(is_near)
