"""Propagates every layer of sources to the receivers and the grid."""

from __future__ import annotations

from functools import partial

import numpy as np

from .bands import BAND_COUNT, PERIOD_COUNT
from .features import Features, Findings
from .grid import GridLayout, fill_indoors
from .indicators import INDICATORS, with_lden
from .inputs import Inputs
from .progress import Progress
from .propagation import PropagationSettings, propagate
from .results import Energies, GridResults, ReceiverResults, Results
from .site import Points, Site
from .study import Study
from .text import tr


def propagation_settings(study: Study) -> PropagationSettings:
    propagation, favourable = study.propagation, study.propagation.favourable
    return PropagationSettings(
        temperature_c=study.atmosphere.temperature,
        humidity_percent=study.atmosphere.humidity,
        pressure_kpa=study.atmosphere.pressure,
        max_distance_m=propagation.max_distance,
        reflection_order=propagation.reflection_order,
        max_reflection_distance_m=propagation.max_reflection_distance,
        lateral_diffraction=propagation.lateral_diffraction,
        favourable=(favourable.day, favourable.evening, favourable.night),
        tolerance_db=propagation.tolerance,
        max_piece_length_m=propagation.max_piece_length,
    )


def compute_levels(
    inputs: Inputs, site: Site, threads: int | None, findings: Findings, progress: Progress
) -> Results:
    propagator = _Propagator(site, inputs.study, threads, progress)
    receivers = grid = None
    if site.receivers:
        receivers = _at_receivers(
            propagator, inputs.layers["receivers"], site.receivers, inputs.study, findings
        )
    if site.grid and inputs.grid:
        by_kind, _ = propagator.energies_at(site.grid)
        grid = progress.wait_for(partial(_as_grid, inputs.grid, site.grid, by_kind, findings))
    return Results(site.emissions, receivers, grid, propagator.path_count)


class _Propagator:
    """Runs the propagation for one set of points after another, under one progress bar."""

    def __init__(self, site: Site, study: Study, threads: int | None, progress: Progress) -> None:
        self.path_count = 0
        self._site, self._study, self._threads, self._progress = site, study, threads, progress
        point_count = sum(
            int(points.is_in_open_air.sum()) for points in (site.receivers, site.grid) if points
        )
        # A layer's share of the time is taken to grow with its number of features.
        self._weights = [len(emission.features) for emission in site.emissions]
        self._total_work = max(1, point_count * sum(self._weights))
        self._work_done = 0

    def energies_at(
        self, points: Points, with_spectra: bool = False
    ) -> tuple[dict[str, np.ndarray], np.ndarray | None]:
        """Energy [point, indicator] by kind of source, and the spectra of all. 0 where not in open air."""
        count, is_open = len(points.xyz), points.is_in_open_air
        by_kind = {emission.kind: np.zeros((count, len(INDICATORS))) for emission in self._site.emissions}
        spectra = np.zeros((count, PERIOD_COUNT, 3, BAND_COUNT)) if with_spectra else None
        xyz = points.xyz[is_open]
        for emission, sources, weight in zip(self._site.emissions, self._site.sources, self._weights):
            if len(xyz) and emission.power.any():
                levels = propagate(
                    self._site.scene,
                    sources,
                    xyz,
                    propagation_settings(self._study),
                    spectra=with_spectra,
                    threads=self._threads,
                    on_progress=partial(self._report, weight * len(xyz)),
                    is_cancelled=self._progress.is_cancelled,
                )
                by_kind[emission.kind][is_open] += with_lden(levels.a_weighted, self._study.periods.hours)
                self.path_count += int(levels.path_count)
                if spectra is not None:
                    spectra[is_open] += levels.spectra
            self._work_done += weight * len(xyz)
        return by_kind, spectra

    def _report(self, work: int, done: int, total: int) -> None:
        self._progress.advance((self._work_done + work * done / max(total, 1)) / self._total_work)


def _at_receivers(
    propagator: _Propagator, features: Features, points: Points, study: Study, findings: Findings
) -> ReceiverResults:
    by_kind, spectra = propagator.energies_at(points, study.spectra)
    energies = Energies(by_kind)
    is_unreached = points.is_in_open_air & np.isnan(energies.level_db("lden"))
    findings.warn(features, is_unreached, None, tr("No source is within range, so without a level."))
    return ReceiverResults(features, points.xyz, points.height_m, energies, spectra)


def _as_grid(
    layout: GridLayout, points: Points, by_kind: dict[str, np.ndarray], findings: Findings
) -> GridResults:
    is_outdoor = np.zeros_like(layout.is_wanted)
    is_outdoor[layout.is_wanted] = points.is_in_open_air
    rasters = {}
    for kind, energy in by_kind.items():
        raster = np.zeros((*layout.is_wanted.shape, len(INDICATORS)))
        raster[layout.is_wanted] = energy
        rasters[kind] = fill_indoors(raster, is_outdoor, layout.is_wanted & ~is_outdoor)
    energies = Energies(rasters)
    empty_count = int(np.isnan(energies.level_db("lden")[layout.is_wanted]).sum())
    if empty_count:
        message = tr("{count} of {total} cells have no level, since no source within range reaches them.")
        findings.warn_layer(None, "grid", message.format(count=empty_count, total=len(points.xyz)))
    return GridResults(layout, energies)
