"""Layers and a study from OpenStreetMap data. `importing` is the entry, and needs shapely."""
