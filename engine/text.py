"""Translation of messages without Qt.

A message is a literal template, filled after it is translated: `tr("No field {name}.").format(name=name)`.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from difflib import get_close_matches

_translators: list[Callable[[str], str]] = []


def set_translator(translate: Callable[[str], str] | None) -> None:
    """Send every message through `translate`; None restores English."""
    _translators[:] = [translate] if translate else []


def tr(text: str) -> str:
    """The text in the user's language."""
    return _translators[0](text) if _translators and text else text


def translatable(text: str) -> str:
    """Mark a declared label for the translators. Whoever shows it passes it to `tr`."""
    return text


def suggestion(wrong: str, valid: Iterable[str]) -> str:
    """A sentence that proposes the nearest valid name, or else lists them all."""
    by_lower_case = {name.lower(): name for name in valid}
    nearest = get_close_matches(wrong.lower(), by_lower_case, n=1)
    if nearest:
        return tr("Did you mean '{name}'?").format(name=by_lower_case[nearest[0]])
    return tr("Choose from: {names}.").format(names=", ".join(by_lower_case.values()))
