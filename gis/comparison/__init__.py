"""Compare two finished runs: difference maps, people moved between bands, and health effects."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from ...engine.errors import Notice
from ...engine.progress import Feedback, Progress

if TYPE_CHECKING:
    from ..report.tables import Table

REPORT, WORKBOOK = "comparison.html", "comparison.xlsx"


@dataclass(frozen=True)
class ComparisonResult:
    folder: Path
    files: Mapping[str, Path]
    notices: tuple[Notice, ...]
    title: str
    #: The main findings, each a figure and what it counts.
    key_figures: tuple[tuple[str, str], ...]
    tables: tuple[Table, ...]


def compare_runs(
    before: str | Path, after: str | Path, folder: str | Path, feedback: Feedback | None = None
) -> ComparisonResult:
    """Write the change from one run to the other into `folder`. Safe in any thread.

    Raises InputError if a folder holds no run, or the two have nothing in common.
    """
    # Imported here, so that the plugin loads without shapely.
    from .documents import write_comparison

    return write_comparison(Path(before), Path(after), Path(folder), Progress(feedback))
