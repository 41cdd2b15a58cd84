"""Measured flyovers in QGIS: their result files, and their stations set against the model."""
