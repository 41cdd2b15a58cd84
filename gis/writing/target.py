"""What a writer is given."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass, field
from pathlib import Path

from ...engine.progress import Progress
from ...engine.results import Results
from ...engine.study import Study


@dataclass(frozen=True)
class Target:
    results: Results
    study: Study
    #: A temporary folder. All that is in it moves into place when every writer has finished.
    folder: Path
    crs_wkt: str
    progress: Progress
    #: By grid, indicator, source and edges: the contours made so far, which the report needs again.
    contours: dict[Hashable, list[tuple[int, bytes]]] = field(default_factory=dict)
