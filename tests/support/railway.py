"""Small railways and plants for tests."""

import csv

import numpy as np

from workshop import spectrum

TRACK = "LINESTRING (0 0, 200 0)"
COACHES = {"section": "s1", "train": "coach", "speed": 120, "n_d": 12}


def write_csv(workshop, rows):
    """Write dictionaries as a CSV file under a new name, and return the name."""
    name = f"table {len(list(workshop.folder.iterdir()))}.csv"
    with (workshop.folder / name).open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(key for row in rows for key in row)))
        writer.writeheader()
        writer.writerows(rows)
    return name


def table(workshop, kind, *rows):
    workshop.study["layers"][kind] = {"source": write_csv(workshop, rows)}


def national(workshop, key, rows):
    workshop.study.setdefault("tables", {})[key] = write_csv(workshop, rows)


def railway(workshop, *traffic, wkt=TRACK, options=None, **fields):
    """One section, with rows of traffic that each change some fields of COACHES."""
    workshop.layer("railways", (wkt, {"id": "s1", **fields}), **(options or {}))
    table(workshop, "rail_traffic", *({**COACHES, **row} for row in traffic or [{}]))


def powers(workshop):
    """The spectra of emission.csv by id, period and height."""
    return {(row["id"], row["period"], float(row["height"])): spectrum(row) for row in workshop.emission()}


def decibels(energy):
    return 10 * np.log10(energy)
