"""Every layer that a study can have, in the order of the dialog. A new layer is a module and a line here."""

from __future__ import annotations

from ..fields import LayerKind
from .airport import AIRPORT_LAYERS
from .industry import INDUSTRIAL_LAYERS
from .land import GROUND, TERRAIN
from .obstacles import BARRIERS, BUILDINGS
from .people import PEOPLE_LAYERS
from .railways import RAIL_LAYERS
from .receivers import GRID_AREA, RECEIVERS
from .roads import ROADS

LAYERS: dict[str, LayerKind] = {
    kind.name: kind
    for kind in (
        ROADS,
        *RAIL_LAYERS,
        *INDUSTRIAL_LAYERS,
        *AIRPORT_LAYERS,
        BUILDINGS,
        BARRIERS,
        TERRAIN,
        GROUND,
        RECEIVERS,
        GRID_AREA,
        *PEOPLE_LAYERS,
    )
}
