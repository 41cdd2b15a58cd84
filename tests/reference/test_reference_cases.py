"""The reference cases, each through the command itself."""

import json

import numpy as np
import pytest

from isophone.cli import main
from workshop import read_csv, read_grid, read_layer, spectrum


def test_road_emission_is_within_five_hundredths_of_a_decibel(shared, compare, tmp_path):
    case = shared / "reference" / "road"
    assert main(["emission", str(case / "study.json"), "--out", str(tmp_path)]) == 0

    def by_key(path):
        return {
            (row["layer"], row["id"], row["period"], float(row["height"])): spectrum(row)
            for row in read_csv(path)
        }

    found, expected = by_key(tmp_path / "emission.csv"), by_key(case / "expected.csv")
    assert found.keys() == expected.keys()
    for key, levels in expected.items():
        compare("emission: Roads", found[key], levels, 0.05)


@pytest.mark.parametrize("name", [f"TC{number:02}" for number in range(1, 29)])
def test_iso_17534_4_case_is_within_a_tenth_of_a_decibel(shared, compare, tmp_path, name):
    case = shared / "reference" / "iso17534-4" / name
    assert main(["run", str(case / "study.json"), "--out", str(tmp_path)]) == 0

    expected = json.loads((case / "expected.json").read_text(encoding="utf-8"))
    rows = [row for row in read_csv(tmp_path / "spectra.csv") if row["period"] == "day"]
    for condition in ("lh", "lf", "l"):
        compare(f"iso: {name} {condition}", [row[condition] for row in rows], expected[condition], 0.1)
    compare(f"iso: {name} lday", read_layer(tmp_path, "receivers")[0]["lday"], expected["la_total"], 0.1)


@pytest.mark.parametrize("name", ["direct", "reflections"])
def test_lorient_agrees_with_the_peer(shared, record_property, tmp_path, name):
    scene = shared / "scenes" / "lorient"
    assert main(["run", str(scene / f"{name}.json"), "--out", str(tmp_path)]) == 0

    ours = {receiver["id"]: receiver["lden"] for receiver in read_layer(tmp_path, "receivers")}
    gaps = np.abs([ours[int(row["id"])] - float(row["lden"]) for row in read_csv(scene / f"peer_{name}.csv")])
    assert len(gaps) == 2000
    paths = "Without reflections" if name == "direct" else "With one reflection"
    for statistic, percent, limit_db in (("median", 50, 0.3), ("95th percentile", 95, 1.0)):
        gap_db = float(np.percentile(gaps, percent))
        assert gap_db <= limit_db
        record_property(f"lorient: {paths}, {statistic}", (len(gaps), gap_db, limit_db, "dB"))


def test_geneva_gives_a_map_without_holes(shared, workshop):
    scene = shared / "scenes" / "geneva"
    workshop.study = json.loads((scene / "map.json").read_text(encoding="utf-8"))
    workshop.study["grid"]["spacing"] = 40
    del workshop.study["facades"]  # they would take a minute
    for layer in workshop.study["layers"].values():
        layer["source"] = str(scene / layer["source"])

    levels, _ = read_grid(workshop.run().files["lden.tif"])

    assert levels.shape == (20, 20)
    assert ((levels > 20.0) & (levels < 100.0)).all()
