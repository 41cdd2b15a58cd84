"""The one pipeline behind the dialog and the command line.

`open_study` runs in the main thread; the functions here take its result and are safe in any thread.
They raise InputError for bad input, OutputError if the results cannot be written, ClusterError
and Cancelled.
"""

from __future__ import annotations

import dataclasses
import importlib
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from ..engine.errors import Notice
from ..engine.features import Findings
from ..engine.layers import LAYERS
from ..engine.progress import Feedback, Progress
from ..engine.run_options import RunOptions
from ..engine.text import tr
from .crs import crs_name, crs_wkt
from .opening import OpenedStudy, open_study

# Whatever needs shapely or Numba is imported where it is used, so that the plugin loads without them.
if TYPE_CHECKING:
    from ..engine.aircraft.mapping import AirSite
    from ..engine.exposure.survey import Survey
    from ..engine.inputs import Inputs
    from ..engine.results import AirResults, Results
    from ..engine.run_estimate import Estimate
    from ..engine.site import Site
    from ..engine.tiling.computer import Computer
    from .report.audit import Audit

__all__ = [
    "CheckResult",
    "OpenedStudy",
    "RunResult",
    "check_study",
    "open_study",
    "run_study",
    "write_emission",
]


@dataclass(frozen=True)
class CheckResult:
    """What a study that can be run holds."""

    notices: tuple[Notice, ...]
    #: The usable features of each vector layer, by kind.
    feature_counts: Mapping[str, int]
    #: The user's receivers, the grid's points and the receivers on facades together.
    receiver_count: int
    estimate: Estimate | None = None


@dataclass(frozen=True)
class RunResult:
    """What a run left in its folder."""

    folder: Path
    #: By file name: "results.gpkg", "lden.tif", "emission.csv", "run.json", ...
    files: Mapping[str, Path]
    notices: tuple[Notice, ...]
    #: By stage: "read", "compile", "scene" (with the emission), "facades", "aircraft", "propagation",
    #: "exposure", "write".
    timings_s: Mapping[str, float]
    receiver_count: int = 0
    #: The paths that this run traced.
    path_count: int = 0
    #: How many levels were "computed", "kept" from an earlier run, or "rescaled" to other traffic.
    point_counts: Mapping[str, int] = dataclasses.field(default_factory=dict)


def check_study(
    opened: OpenedStudy, feedback: Feedback | None = None, *, with_estimate: bool = False
) -> CheckResult:
    """Read and validate the inputs, and compute no level."""
    progress, findings = Progress(feedback), Findings()
    full = _read_whole_study(opened, findings, progress, ends_at=0.5)
    _load_engine(progress)
    from ..engine.draft_quality import drafted

    inputs = drafted(full, findings)
    site = _build_site(inputs, findings, progress, ends_at=0.8)
    air = _fly(inputs, site, findings, progress, ends_at=0.8)
    survey = _survey(inputs, site, findings, progress, ends_at=1.0)
    from ..engine.run_estimate import estimate_run
    from ..engine.time_estimate import warn_of_long_run

    warn_of_long_run(site, survey, inputs.study, findings, progress)
    counts = {name: len(features) for name, features in inputs.layers.items()}
    estimate = estimate_run(inputs, site, air, survey, progress) if with_estimate else None
    return CheckResult(tuple(findings.notices), counts, _receiver_count(inputs, survey), estimate)


def run_study(
    opened: OpenedStudy,
    folder: str | Path,
    feedback: Feedback | None = None,
    threads: int | None = None,
    options: RunOptions | None = None,
) -> RunResult:
    """Compute the study and write its results into `folder`, in place of an earlier run's."""
    from ..engine.tiling.setting_up import computer_for
    from .report.audit import Audit, checksums
    from .writing.record import recorded_files, write_record
    from .writing.staging import move_into_place, refuse_to_overwrite_inputs, staging_folder, writing_into

    folder, progress, findings = Path(folder), Progress(feedback), Findings()
    inputs = _read_whole_study(opened, findings, progress, ends_at=0.02)
    refuse_to_overwrite_inputs(opened.study, folder, recorded_files(folder))
    with progress.stage("read", tr("Reading the layers"), 0.02):
        sums = checksums(inputs, progress)
    # Entered before the long work, so that a folder that cannot be written is refused at once.
    with staging_folder(folder) as staging:
        with computer_for(options or RunOptions(), folder, threads, findings, progress) as computer:
            computed, results = _compute(inputs, computer, findings, progress)
        receiver_count = _receiver_count(computed, results.exposure.survey if results.exposure else None)
        figures = {"receiver_count": receiver_count, "path_count": results.path_count}
        point_counts = dict(+computer.point_counts)
        study = dataclasses.replace(opened.study, crs=opened.study.crs or crs_name(opened.crs))
        with writing_into(folder):
            audit = Audit(study, inputs.layers, sums, findings.notices, receiver_count)
            _write_results(results, audit, opened, staging, progress)
            timings_s = {stage: round(seconds, 3) for stage, seconds in progress.timings_s.items()}
            facts = {**figures, "timings_s": timings_s, "checksums": list(map(dataclasses.asdict, sums))}
            write_record(staging, study, findings.notices, {**facts, "point_counts": point_counts})
            progress.check()
            files = move_into_place(staging, folder, opened.study)
    return RunResult(
        folder, files, tuple(findings.notices), progress.timings_s, **figures, point_counts=point_counts
    )


def write_emission(opened: OpenedStudy, folder: str | Path, feedback: Feedback | None = None) -> RunResult:
    """Write the sound power of the sources to `emission.csv` and `emission.gpkg` in `folder`."""
    from ..engine.results import Results
    from .writing import Target, write_emission_table
    from .writing.emission_layers import write_emission_layers
    from .writing.staging import move_into_place, staging_folder, writing_into

    folder, progress, findings = Path(folder), Progress(feedback), Findings()
    opened = dataclasses.replace(opened, study=dataclasses.replace(opened.study, grid=None))
    kinds = ["terrain", *(name for name, kind in LAYERS.items() if kind.is_source)]
    inputs = _read(opened, kinds, findings, progress, ends_at=0.4)
    with progress.stage("emission", tr("Computing the sound power"), 0.7):
        _load_engine(progress)
        from ..engine.site import build_emissions

        emissions = progress.wait_for(partial(build_emissions, inputs, findings))
    with staging_folder(folder) as staging, writing_into(folder):
        with progress.stage("write", tr("Writing the results"), 1.0):
            target = Target(Results(emissions), opened.study, staging, crs_wkt(opened.crs), progress)
            write_emission_table(target)
            write_emission_layers(target)
        files = move_into_place(staging, folder, opened.study)
    return RunResult(folder, files, tuple(findings.notices), progress.timings_s)


def _read(
    opened: OpenedStudy, kinds: Collection[str], findings: Findings, progress: Progress, ends_at: float
) -> Inputs:
    from .reading import read_inputs
    from .reading.airport_land import with_airport_land

    with progress.stage("read", tr("Reading the layers"), ends_at):
        return with_airport_land(read_inputs(opened, kinds, findings, progress), opened, findings, progress)


def _read_whole_study(opened: OpenedStudy, findings: Findings, progress: Progress, ends_at: float) -> Inputs:
    from ..engine.inputs import warn_of_idle_settings

    warn_of_idle_settings(opened.study, findings)
    return _read(opened, LAYERS, findings, progress, ends_at)


def _load_engine(progress: Progress) -> None:
    """Import Numba and the kernels, which takes seconds on a cold disk, without holding up Cancel."""
    progress.wait_for(partial(importlib.import_module, "..engine.calculation", __package__))


def _build_site(inputs: Inputs, findings: Findings, progress: Progress, ends_at: float) -> Site:
    with progress.stage("scene", tr("Placing sources and obstacles on the terrain"), ends_at):
        _load_engine(progress)
        from ..engine.site import build_site

        return progress.wait_for(partial(build_site, inputs, findings))


def _fly(
    inputs: Inputs, site: Site, findings: Findings, progress: Progress, ends_at: float
) -> AirSite | None:
    if inputs.airport is None:
        return None
    from ..engine.aircraft.mapping import build_air_site

    with progress.stage("aircraft", tr("Working out the flight paths"), ends_at):
        return progress.wait_for(partial(build_air_site, inputs, site.scene.terrain, findings))


def _compute_air(
    inputs: Inputs, site: Site, computer: Computer, findings: Findings, progress: Progress
) -> AirResults | None:
    air = _fly(inputs, site, findings, progress, ends_at=0.05)
    if air is None:
        return None
    from ..engine.aircraft.levels import compile_kernel
    from ..engine.aircraft.mapping import compute_air

    with progress.stage("compile", tr("Loading the engine"), 0.05):
        progress.wait_for(compile_kernel)
    with progress.stage("aircraft", tr("Computing the levels of aircraft"), 0.15 if site.emissions else 0.95):
        return compute_air(inputs, site, air, computer, findings, progress)


def _survey(
    inputs: Inputs, site: Site, findings: Findings, progress: Progress, ends_at: float
) -> Survey | None:
    from ..engine.exposure.survey import survey_buildings

    if not inputs.counts_people:
        return None
    with progress.stage("facades", tr("Placing receivers and people"), ends_at):
        return progress.wait_for(partial(survey_buildings, inputs, site.scene, findings))


def _receiver_count(inputs: Inputs, survey: Survey | None) -> int:
    return inputs.receiver_count + (survey.receiver_count if survey else 0)


def _compute(
    full: Inputs, computer: Computer, findings: Findings, progress: Progress
) -> tuple[Inputs, Results]:
    """The inputs as they were computed, which in a draft are coarser, and the results."""
    with progress.stage("compile", tr("Loading the engine"), 0.02):
        _load_engine(progress)
    from ..engine.calculation import compute_levels
    from ..engine.draft_quality import drafted, state_draft_error
    from ..engine.exposure.assessment import with_exposure
    from ..engine.kernel import IS_COMPILED
    from ..engine.propagation import compile_kernels, kernels_are_cached
    from ..engine.time_estimate import propagation_stage_text

    inputs = drafted(full, findings)
    if not IS_COMPILED:
        findings.warn_layer(
            None, None, tr("Numba is not in use, so the engine runs uncompiled and very slowly.")
        )
    if inputs.models and (inputs.receiver_count or inputs.counts_people):
        is_cached = kernels_are_cached()
        text = tr("Loading the engine") if is_cached else tr("Compiling the engine, on this first run only")
        with progress.stage("compile", text, 0.02):
            compile_kernels(progress.is_cancelled)
    site = _build_site(inputs, findings, progress, ends_at=0.04)
    survey = _survey(inputs, site, findings, progress, ends_at=0.05)
    air = _compute_air(inputs, site, computer, findings, progress)
    with progress.stage("propagation", propagation_stage_text(site, survey, inputs.study, progress), 0.96):
        results, at_facades = compute_levels(inputs, site, survey, air, computer, findings, progress)
        state_draft_error(full, site, results, findings, progress)
    with progress.stage("exposure", tr("Counting the exposed"), 0.97):
        return inputs, progress.wait_for(
            partial(with_exposure, results, at_facades, survey, inputs, findings)
        )


def _write_results(
    results: Results, audit: Audit, opened: OpenedStudy, staging: Path, progress: Progress
) -> None:
    from ..engine.exposure.level_bands import edge_shift_db
    from .report.documents import write_documents
    from .styling import store_styles
    from .writing import WRITERS, Target
    from .writing.draft_marks import mark_draft
    from .writing.new_barriers import write_new_barriers

    with progress.stage("write", tr("Writing the results"), 1.0):
        target = Target(results, opened.study, staging, crs_wkt(opened.crs), progress)
        for done, write in enumerate(WRITERS):
            progress.advance(done / (len(WRITERS) + 1))
            write(target)
        write_new_barriers(target, audit.layers.get("barriers"))
        mark_draft(target, audit.notices)
        write_documents(target, audit)
        store_styles(staging, opened.study.colours, edge_shift_db(opened.study.exposure))
