"""Working the study dialog as a user does."""

import time

from qgis.PyQt.QtTest import QTest


def part_for(dialog, key):
    return next(part for part in dialog.editor.parts if key in part.keys)


def choose(box, value):
    box.setCurrentIndex(box.findData(value))
    box.activated.emit(box.currentIndex())


def run(dialog):
    dialog.run_button.click()
    deadline = time.monotonic() + 300
    while dialog.progress.task is not None:
        assert time.monotonic() < deadline
        QTest.qWait(10)
