"""The dialogs. Importing them loads neither Numba nor shapely."""
