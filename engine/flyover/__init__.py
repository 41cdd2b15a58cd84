"""Measured flyovers: single-event levels, cumulative indices and certification limits. Needs only numpy."""
