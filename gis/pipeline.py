"""The one pipeline behind the dialog and the command line.

`open_study` runs in the main thread; the functions here take its result and are safe in any thread.
They raise InputError for bad input, OutputError if the results cannot be written, and Cancelled.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from ..engine.errors import Notice
from ..engine.progress import Feedback
from .opening import OpenedStudy, open_study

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
    #: The user's receivers and the grid's points together.
    receiver_count: int


@dataclass(frozen=True)
class RunResult:
    """What a run left in its folder."""

    folder: Path
    #: By file name: "results.gpkg", "lden.tif", "emission.csv", "run.json", ...
    files: Mapping[str, Path]
    notices: tuple[Notice, ...]
    #: By stage: "read", "compile", "scene", "emission", "propagation", "write".
    timings_s: Mapping[str, float]
    receiver_count: int = 0
    path_count: int = 0


def check_study(opened: OpenedStudy, feedback: Feedback | None = None) -> CheckResult:
    """Read and validate the inputs, and compute no level."""
    raise NotImplementedError


def run_study(
    opened: OpenedStudy, folder: str | Path, feedback: Feedback | None = None, threads: int | None = None
) -> RunResult:
    """Compute the study and write its results into `folder`."""
    raise NotImplementedError


def write_emission(opened: OpenedStudy, folder: str | Path, feedback: Feedback | None = None) -> RunResult:
    """Write the sound power of the sources to `emission.csv` in `folder`."""
    raise NotImplementedError
