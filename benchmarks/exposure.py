"""Placing receivers and counting people: their share of Lorient's map, and their time for a large city."""

from __future__ import annotations

import os
import tempfile
import time
from pathlib import Path

import numpy as np
import shapely
from qgis.core import QgsApplication

from isophone.engine import load_study
from isophone.engine.exposure.facades import FacadePlacer
from isophone.gis import open_study, run_study

LORIENT = Path(__file__).resolve().parents[2] / "shared" / "scenes" / "lorient" / "map.json"
CITY_BUILDINGS = 50_000
TERRACE_HOUSES = 5


def run() -> None:
    _place_in_a_city()
    if not LORIENT.exists():
        print("Lorient's map: skipped, since the scene is not in ../shared")
        return
    with tempfile.TemporaryDirectory() as folder:
        start_s = time.process_time()
        result = run_study(open_study(load_study(LORIENT)), folder)
        cpu_s = time.process_time() - start_s
    timings_s = {stage: seconds for stage, seconds in result.timings_s.items() if stage != "compile"}
    share = (timings_s["facades"] + timings_s["exposure"]) / sum(timings_s.values())
    stages = ", ".join(f"{stage} {seconds:.2f} s" for stage, seconds in timings_s.items())
    print(f"Lorient's map, {result.receiver_count} points, {cpu_s:.1f} CPU s: {stages}")
    print(f"Placing receivers and counting people: {share:.1%} of the time (target: under 10 %)")


def _place_in_a_city() -> None:
    """Staggered terraces, so that most houses have party walls along a part of two sides."""
    row, house = np.divmod(np.arange(CITY_BUILDINGS), 250)
    west_m, south_m = 8.0 * house + 6.0 * (house // TERRACE_HOUSES), 30.0 * row + 1.5 * (house % 2)
    footprints = shapely.box(west_m, south_m, west_m + 8.0, south_m + 11.0)
    roof_m, is_wanted = np.full(CITY_BUILDINGS, 9.0), np.ones(CITY_BUILDINGS, dtype=bool)
    start_s = time.process_time()
    placed = FacadePlacer(footprints, roof_m, is_wanted, lambda xy: np.zeros(len(xy))).place(1)
    cpu_s = time.process_time() - start_s
    print(f"Placing {len(placed.building)} receivers on {CITY_BUILDINGS} buildings: {cpu_s:.1f} CPU s")


if __name__ == "__main__":
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = QgsApplication([], False)
    application.initQgis()
    run()
    application.exitQgis()
