"""The dialog for measured flyovers."""
