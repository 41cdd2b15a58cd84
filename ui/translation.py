"""Sends every text of Isophone through Qt's translation, in one context."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QLocale, QTranslator

from ..engine.text import set_translator

CONTEXT = "Isophone"
FOLDER = Path(__file__).resolve().parents[1] / "i18n"


def install_translation(folder: Path = FOLDER, language: str | None = None) -> QTranslator:
    """Load isophone_<language>.qm, if there is one, for the language of QGIS."""
    translator = QTranslator()
    if translator.load(QLocale(language or QgsApplication.locale()), "isophone", "_", str(folder)):
        QCoreApplication.installTranslator(translator)
    set_translator(_translate)
    return translator


def remove_translation(translator: QTranslator) -> None:
    set_translator(None)
    QCoreApplication.removeTranslator(translator)


def _translate(text: str) -> str:
    # As bytes, since PyQt refuses a source text that is not ASCII.
    return QCoreApplication.translate(CONTEXT, text.encode())
