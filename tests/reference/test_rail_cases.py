from isophone.cli import main
from workshop import read_csv, spectrum


def test_rail_emission_is_within_five_hundredths_of_a_decibel(shared, compare, tmp_path):
    case = shared / "reference" / "rail"
    assert main(["emission", str(case / "study.json"), "--out", str(tmp_path)]) == 0

    found, expected = (
        sorted((row["layer"], row["id"], row["period"], float(row["height"]), *spectrum(row)) for row in rows)
        for rows in map(read_csv, (tmp_path / "emission.csv", case / "expected.csv"))
    )
    assert len(found) == len(expected) == 158
    for ours, theirs in zip(found, expected):
        assert ours[:4] == theirs[:4]
        compare("emission: Railways", ours[4:], theirs[4:], 0.05)
