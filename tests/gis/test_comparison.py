import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays
from qgis.core import QgsRasterLayer, QgsVectorLayer
from village import build_village

from isophone.cli import main
from isophone.engine import InputError
from isophone.engine.exposure.moves import people_moved
from isophone.gis import compare_runs, run_study
from workshop import ORIGIN, folder_content, read_csv, read_grid, read_layer

PEOPLE = arrays(float, (4, 3), elements=st.sampled_from([0.0, 0.5, 7.0, 120.0]))


def test_within_a_building_people_keep_their_order():
    before, after = (
        np.array([[0, 4, 6], [5, 0, 0], [0, 0, 0.0]]),
        np.array([[7, 3, 0], [0, 0, 0], [0, 2, 0.0]]),
    )
    assert people_moved(before, after).tolist() == [[0, 0, 0, 5], [4, 0, 0, 0], [3, 3, 0, 0], [0, 2, 0, 0]]


@given(PEOPLE, PEOPLE)
def test_the_moves_add_up_to_the_bands_of_both_runs(before, after):
    moved = people_moved(before, after)
    assert moved.min() > -1e-9
    assert moved[:-1].sum(axis=1) == pytest.approx(before.sum(axis=0))
    assert moved[:, :-1].sum(axis=0) == pytest.approx(after.sum(axis=0))
    assert people_moved(before, before)[:-1, :-1] == pytest.approx(np.diag(before.sum(axis=0)))


def run_into(workshop, name):
    return run_study(workshop.open(), workshop.folder / name).folder


def test_a_tenth_of_the_traffic_is_10_db_less_and_moves_people_two_bands(workshop, capsys):
    before = run_into(build_village(workshop), "before")
    workshop.study["scenario"] = {"name": "<i>few</i>", "roads": [{"traffic_percent": 10}]}
    after = run_into(workshop, "after")
    untouched = folder_content(before), folder_content(after)

    assert main(["compare", str(before), str(after), "--out", str(workshop.out)]) == 0

    assert (folder_content(before), folder_content(after)) == untouched
    assert read_grid(workshop.out / "lden_road_change.tif")[0] == pytest.approx(-10, abs=1e-3)
    assert read_grid(workshop.out / "lnight_industry_change.tif")[0] == pytest.approx(0)
    (receiver,) = read_layer(workshop.out, "receivers", "comparison.gpkg")
    assert receiver["lden_before"] == read_layer(before, "receivers")[0]["lden"]
    assert receiver["lden_change"] == pytest.approx(receiver["lden_after"] - receiver["lden_before"])
    assert -10 < receiver["lden_change"] < -5

    def of_roads(path):
        return [
            row for row in read_csv(path) if (row["source"], row.get("indicator", "lden")) == ("road", "lden")
        ]

    changes = of_roads(workshop.out / "exposure_change.csv")
    for state, folder in (("before", before), ("after", after)):
        assert [row[f"people_{state}"] for row in changes] == [
            r["people"] for r in of_roads(folder / "exposure.csv")
        ]
    bands, moves = [row["band"] for row in changes], of_roads(workshop.out / "people_moved.csv")
    assert sum(float(row["people"]) for row in moves) == pytest.approx(498)
    assert all(bands.index(row["band_after"]) == max(bands.index(row["band_before"]) - 2, 0) for row in moves)
    health = {row["effect"]: row for row in of_roads(workshop.out / "health_change.csv")}
    annoyed = [float(of_roads(folder / "health.csv")[0]["highly_annoyed"]) for folder in (before, after)]
    assert float(health["highly_annoyed"]["change"]) == pytest.approx(annoyed[1] - annoyed[0])
    assert f"{annoyed[1] - annoyed[0]:.0f} highly annoyed: Roads" in capsys.readouterr().out

    report = (workshop.out / "comparison.html").read_text(encoding="utf-8")
    assert "All roads: 10 % of the traffic" in report
    assert "<i>few" not in report
    assert "<script" not in report
    buildings = QgsVectorLayer(f"{workshop.out / 'comparison.gpkg'}|layername=buildings", "", "ogr")
    assert "lden_change" in buildings.renderer().rootRule().children()[0].filterExpression()
    assert QgsRasterLayer(str(workshop.out / "lden_change.tif")).renderer().type() == "singlebandpseudocolor"


def test_grids_are_compared_where_their_cells_coincide(workshop):
    def run_on(name, west, south):
        workshop.study["grid"] = {
            "spacing": 10,
            "extent": [*np.add(ORIGIN, (west, south)), *np.add(ORIGIN, (west + 50, south + 40))],
        }
        return run_into(workshop, name)

    workshop.road()
    first, shifted, askew = run_on("a", 0, 10), run_on("b", 20, 20), run_on("c", 5, 10)
    result = compare_runs(first, shifted, workshop.out)
    change_db, frame = read_grid(result.files["lden_change.tif"])
    assert change_db.tolist() == [[0, 0, 0]] * 3
    assert (frame[0], frame[3]) == (700_020, 6_600_050)
    result = compare_runs(first, askew, workshop.out)
    assert "do not coincide" in str(result.notices[0])
    assert not (workshop.out / "lden_change.tif").exists()


def test_runs_that_cannot_be_compared_are_refused(workshop):
    workshop.road()
    workshop.receivers((100, 50))
    first = run_into(workshop, "a")
    workshop.receivers((100, 60))
    elsewhere = run_into(workshop, "b")
    workshop.study["crs"] = "EPSG:32631"
    in_utm = run_into(workshop, "c")
    for other, words in (
        (elsewhere, "in common"),
        (in_utm, "coordinate systems"),
        (workshop.folder, "no results"),
    ):
        with pytest.raises(InputError, match=words):
            compare_runs(first, other, workshop.out)
    assert not workshop.out.exists()
