"""Exposure and health as CSV files, unrounded."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Any

from ...engine.exposure.counting import BandCount, Tally
from ...engine.exposure.health import Effects
from ...engine.remarks import remarks_on
from ...engine.source_kinds import is_major
from .spreadsheets import as_text, figure, write_csv
from .target import Target

DECIMALS = 8

_BAND_HEADER = ("source", "indicator", *BandCount._fields)
_EFFECT_HEADER = ("source", *Effects._fields)

_Rows = Iterator[Sequence[Any]]


def write_exposure_tables(target: Target) -> None:
    counts = target.results.counts
    if counts is None:
        return
    remark = " ".join(remarks_on(target.study))

    def write(name: str, header: Sequence[str], rows: _Rows) -> None:
        if marked := [(*row, remark) for row in rows]:
            write_csv(target, name, (*header, "remark"), marked)

    write("exposure.csv", _BAND_HEADER, _band_rows(counts.whole, lambda source: not is_major(source)))
    write("exposure_major.csv", _BAND_HEADER, _band_rows(counts.whole, is_major))
    write("health.csv", _EFFECT_HEADER, _effect_rows(counts.whole))
    every_source = partial(_band_rows, is_wanted=bool)
    for name, tallies in (("district", counts.districts), ("agglomeration", counts.agglomerations)):
        write(f"exposure_{name}s.csv", (name, "name", *_BAND_HEADER), _by_area(tallies, every_source))
        write(f"health_{name}s.csv", (name, "name", *_EFFECT_HEADER), _by_area(tallies, _effect_rows))


def _by_area(tallies: Sequence[Tally], rows_of: Callable[[Tally], _Rows]) -> _Rows:
    return ((as_text(tally.id), as_text(tally.name), *row) for tally in tallies for row in rows_of(tally))


def _band_rows(tally: Tally, is_wanted: Callable[[str], bool]) -> _Rows:
    for (source, indicator), rows in tally.bands.items():
        if is_wanted(source):
            for row in rows:
                yield source, indicator, row.band.label, *(figure(value, DECIMALS) for value in row[1:])


def _effect_rows(tally: Tally) -> _Rows:
    for kind, effects in tally.effects.items():
        yield kind, *(figure(value, DECIMALS) for value in effects)
