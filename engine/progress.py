"""How a run reports its progress, and the estimate of the time that remains."""

from __future__ import annotations

import math
import time
from collections.abc import Callable
from typing import Protocol

from .text import tr

SECONDS_BEFORE_FIRST_ESTIMATE = 1.5


class Feedback(Protocol):
    """The caller's end of a run. Its methods may be called from any thread."""

    def set_stage(self, text: str) -> None:
        """A new stage begins; the text is already translated."""

    def set_progress(self, fraction: float) -> None:
        """The share of the whole run that is done, from 0 to 1. It never falls."""

    def is_cancelled(self) -> bool:
        """True once the user wants the run to stop."""


class SilentFeedback:
    """Shows nothing and never cancels."""

    def set_stage(self, text: str) -> None:
        pass

    def set_progress(self, fraction: float) -> None:
        pass

    def is_cancelled(self) -> bool:
        return False


class TimeRemaining:
    """Extrapolates the pace of the current stage, so that a slow compilation does not spoil the estimate.

    Call `restart` from `set_stage` and `update` from `set_progress`.
    """

    def __init__(self, clock: Callable[[], float] = time.monotonic) -> None:
        self._clock = clock
        self._fraction = 0.0
        self.restart()

    def restart(self) -> None:
        self._start_s = self._clock()
        self._start_fraction = self._fraction

    def update(self, fraction: float) -> float | None:
        """The seconds that remain, or None while it is too early to say."""
        self._fraction = fraction
        elapsed_s = self._clock() - self._start_s
        gained = fraction - self._start_fraction
        if elapsed_s < SECONDS_BEFORE_FIRST_ESTIMATE or gained <= 0.0:
            return None
        return elapsed_s * (1.0 - fraction) / gained


def remaining_text(seconds: float | None) -> str:
    """The estimate in words, no more exact than it deserves; empty when there is none."""
    if seconds is None:
        return ""
    if seconds <= 55.0:
        return tr("about {seconds} s left").format(seconds=5 * max(1, math.ceil(seconds / 5.0)))
    hours, minutes = divmod(round(seconds / 60.0), 60)
    if hours == 0:
        return tr("about {minutes} min left").format(minutes=minutes)
    return tr("about {hours} h {minutes} min left").format(hours=hours, minutes=minutes)
