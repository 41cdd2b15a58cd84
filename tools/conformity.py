"""Run the reference cases, and write their deviations into the tables of docs/conformity.md."""

from __future__ import annotations

import argparse
import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple, cast

import pytest

ROOT = Path(__file__).resolve().parents[1]
TEMPLATE = Path(__file__).with_name("conformity_template.md")
#: Those that compare figures; the others only take time.
CHOSEN_TESTS = "not geneva and not full_database"
ISO_QUANTITIES = ("lh", "lf", "l", "lday")
DECIMALS = {"ft": 2, "kt": 2, "lb or %": 2, "people": 4, "dwellings": 4, "": 7}


class Deviation(NamedTuple):
    count_of_values: int
    largest: float
    limit: float
    unit: str

    def text(self) -> str:
        return f"{self.largest:.{DECIMALS.get(self.unit, 3)}f} {self.unit}".strip()


class Collector:
    """A pytest plugin that gathers what the fixture `compare` notes. A subject reads "set: row"."""

    def __init__(self) -> None:
        self.sets: dict[str, dict[str, Deviation]] = {}
        self.has_skipped = False

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        self.has_skipped |= report.skipped
        if report.when == "call":
            for subject, figures in report.user_properties:
                self.add(subject, Deviation(*cast(tuple, figures)))

    def add(self, subject: str, new: Deviation) -> None:
        name, _, row = subject.partition(": ")
        rows = self.sets.setdefault(name, {})
        old = rows.get(row, new._replace(count_of_values=0))
        count = old.count_of_values + new.count_of_values
        rows[row] = Deviation(count, max(old.largest, new.largest), max(old.limit, new.limit), new.unit)


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    rule = ["---", *["---:"] * (len(header) - 1)]
    return "\n".join(f"| {' | '.join(cells)} |" for cells in (header, rule, *rows))


def _plain_table(rows: dict[str, Deviation]) -> str:
    return _table(
        ("Compared", "Values", "Deviation", "Limit"),
        (
            (name, str(row.count_of_values), row.text(), f"{row.limit:f}".rstrip("0").rstrip("."))
            for name, row in rows.items()
        ),
    )


def _iso_table(rows: dict[str, Deviation]) -> str:
    cases = sorted({name.split()[0] for name in rows})
    largest_db = {case: [rows[f"{case} {name}"].largest for name in ISO_QUANTITIES] for case in cases}
    largest_db["**All**"] = [max(column) for column in zip(*largest_db.values())]
    return _table(
        ("Case", "Homogeneous", "Favourable", "Long-term", "A-weighted total"),
        ((case, *(f"{gap_db:.2f}" for gap_db in gaps_db)) for case, gaps_db in largest_db.items()),
    )


def page_of(sets: dict[str, dict[str, Deviation]]) -> str:
    template = TEMPLATE.read_text(encoding="utf-8")
    if unplaced := set(sets) ^ set(re.findall(r"\{(\w+)\}", template)):
        raise SystemExit(f"The tests and {TEMPLATE.name} disagree on these sets: {sorted(unplaced)}")
    sets = {**sets, "aircraft": dict(sorted(sets["aircraft"].items()))}
    tables = {name: _iso_table(rows) if name == "iso" else _plain_table(rows) for name, rows in sets.items()}
    return template.format(**tables)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", type=Path, default=ROOT / "docs" / "conformity.md")
    page = parser.parse_args().out
    collector = Collector()
    status = pytest.main([str(ROOT / "tests" / "reference"), "-q", "-k", CHOSEN_TESTS], plugins=[collector])
    if status or collector.has_skipped:
        raise SystemExit(f"A case failed or is missing, so {page} is left as it was.")
    page.write_text(page_of(collector.sets), encoding="utf-8")
    print(page)


if __name__ == "__main__":
    main()
