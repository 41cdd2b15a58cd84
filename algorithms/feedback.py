"""Processing's feedback, as the engine expects it."""

from __future__ import annotations

from qgis.core import QgsProcessingFeedback


class ProcessingFeedback:
    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        self._feedback = feedback

    def set_stage(self, text: str) -> None:
        self._feedback.setProgressText(text)

    def set_progress(self, fraction: float) -> None:
        self._feedback.setProgress(100.0 * fraction)

    def is_cancelled(self) -> bool:
        return self._feedback.isCanceled()
