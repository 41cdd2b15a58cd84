"""A small study that uses every part of exposure."""

from shapely import box

from workshop import ORIGIN, POWER, TRAFFIC

HOSTILE = "=1+1 <script>alert(1)</script>"


def build_village(workshop):
    workshop.layer(
        "roads",
        ("LINESTRING (0 0, 200 0)", {**TRAFFIC, "major": 1}),
        ("LINESTRING (190 0, 190 90)", {**TRAFFIC, "major": 0}),
    )
    workshop.layer("point_sources", ("POINT (150 70)", {"height": 2, **POWER}))
    workshop.layer(
        "buildings",
        (box(20, 12, 130, 30).wkt, {"id": HOSTILE, "height": 20, "inhabitants": 400}),
        (box(160, 12, 166, 18).wkt, {"id": "house", "height": 3, "inhabitants": 3, "insulated": 1}),
        (box(20, 70, 30, 80).wkt, {"id": "school", "height": 6, "use": "school"}),
        (box(3000, 0, 3010, 10).wkt, {"id": "farm", "height": 6, "inhabitants": 70}),
    )
    workshop.layer("census_zones", (box(0, -60, 50, -20).wkt, {"inhabitants": 25}))
    for name in ("districts", "agglomerations"):
        workshop.layer(name, (box(0, -10, 140, 90).wkt, {"id": 1, "name": HOSTILE}))
    workshop.receivers((100, -15))
    workshop.study.update(
        grid={"spacing": 20, "height": 1.5, "extent": [*(ORIGIN - (0, 10)), *(ORIGIN - (-200, -90))]},
        facades={"quiet_facade": True},
        report={"end_export": True, "year": 2026},
    )
    return workshop
