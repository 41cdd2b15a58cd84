"""The hill, the green land, the noise barrier and the named receivers of the sample town."""

from __future__ import annotations

import numpy as np
import shapely
from shapely.ops import substring

from .site import HEIGHT_M, WIDTH_M, Table, curve
from .streets import BYPASS_WEST, STREETS

MARGIN_M = 260
# fmt: off
PARK = shapely.Polygon(curve((325, 640), (400, 615), (495, 650), (515, 770), (400, 800),
                             (310, 740), (325, 640)).coords)
POND = shapely.Polygon(curve((405, 690), (440, 678), (472, 700), (458, 735), (430, 722),
                             (405, 715), (405, 690)).coords)
PLAYING_FIELD = shapely.Polygon([(165, 345), (232, 312), (245, 385), (160, 405)])
BUILT_UP = shapely.Polygon(curve((60, 520), (95, 340), (215, 250), (310, 200), (430, 128),
                                 (680, 130), (800, 175), (975, 215), (1030, 400), (1005, 640),
                                 (870, 735), (690, 748), (520, 745), (330, 650), (115, 628),
                                 (60, 520)).coords)
# fmt: on


def elevation_m(x: np.ndarray, y: np.ndarray) -> np.ndarray:
    """A plain that rises gently to the north, with Beacon Hill in the north-west."""
    hill = 28 * np.exp(-(((x - 160) / 140) ** 2 + ((y - 700) / 115) ** 2))
    return 21 + 0.003 * y + hill


def ground() -> Table:
    paved = shapely.union_all([street.corridor(1.5) for street in STREETS])
    country = shapely.box(-MARGIN_M, -MARGIN_M, WIDTH_M + MARGIN_M, HEIGHT_M + MARGIN_M)
    fields = country.difference(shapely.union_all([BUILT_UP, PARK]))
    table = Table("ground")
    for name, cover, outline, g in (
        ("Fields", "field", fields, 1.0),
        ("Beacon Park", "park", PARK.difference(POND), 1.0),
        ("Playing field", "park", PLAYING_FIELD, 1.0),
        ("Pond", "water", POND, 0.0),
    ):
        for part in shapely.get_parts(outline.difference(paved)):
            if part.area > 200:
                table.add(part, name=name, cover=cover, g=g)
    return table


def barriers() -> Table:
    verge = BYPASS_WEST.offset_curve(11)
    start_m, end_m = (verge.project(shapely.Point(x, 100)) for x in (340, 730))
    table = Table("barriers")
    table.add(substring(verge, start_m, end_m), name="Orchard barrier", height=4.5, alpha=0.7)
    return table


def receivers() -> Table:
    table = Table("receivers")
    for name, x, y, height_m in (
        ("School yard", 290, 385, 1.5),
        ("Hospital", 868, 545, 4.0),
        ("Market square", 575, 500, 4.0),
        ("Park", 375, 705, 1.5),
        ("Behind the barrier", 520, 112, 4.0),
        ("Beside the bypass", 240, 142, 4.0),
        ("Beacon Hill", 160, 700, 1.5),
    ):
        table.add(shapely.Point(x, y), name=name, height=height_m)
    return table
