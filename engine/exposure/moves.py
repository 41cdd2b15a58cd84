"""Who moves from which band to which, between two runs."""

from __future__ import annotations

import numpy as np


def people_moved(before: np.ndarray, after: np.ndarray) -> np.ndarray:
    """[band before, band after], from people[building, band].

    Section 2.8 does not say which inhabitant lives at which facade, so within a building people keep their
    order from the quietest to the loudest. A last row and column hold those who are in one run only.
    """
    band_count = before.shape[1]
    staying = np.minimum(before.sum(axis=1), after.sum(axis=1))[:, None]
    old, new = (
        people * staying / np.maximum(people.sum(axis=1, keepdims=True), 1e-300) for people in (before, after)
    )
    old_end, new_end = np.cumsum(old, axis=1)[:, :, None], np.cumsum(new, axis=1)[:, None, :]
    start = np.maximum(old_end - old[:, :, None], new_end - new[:, None, :])
    moved = np.zeros((band_count + 1, band_count + 1))
    moved[:-1, :-1] = np.maximum(np.minimum(old_end, new_end) - start, 0.0).sum(axis=0)
    moved[:-1, -1], moved[-1, :-1] = (before - old).sum(axis=0), (after - new).sum(axis=0)
    return moved
