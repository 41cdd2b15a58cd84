"""The page of aircraft: runways, tracks, flights, the ANP database and the airport's settings."""

from __future__ import annotations

from collections.abc import Callable

from qgis.gui import QgsMapCanvas

from ..engine.text import tr
from .aircraft_settings import AirportGridPart, DatabasePart
from .draft import Draft
from .layer_part import LayerPart
from .settings_part import SettingsPart
from .tabbed_part import TabbedPart


class AircraftPart(TabbedPart):
    def __init__(self, canvas: QgsMapCanvas, current_draft: Callable[[], Draft]) -> None:
        super().__init__()
        runways, tracks, flights = map(LayerPart, ("runways", "tracks", "flights"))
        self.database = DatabasePart()
        self.add_tab(tr("Runways"), runways)
        self.add_tab(tr("Tracks"), tracks)
        self.add_tab(tr("Flights"), flights)
        self.add_tab(tr("Database"), self.database)
        self.add_tab(
            tr("Settings"), SettingsPart("aircraft.", "events", without=("aircraft.anp", "aircraft.grid."))
        )
        self.add_tab(tr("Airport grid"), AirportGridPart(canvas, lambda: current_draft().crs()))
