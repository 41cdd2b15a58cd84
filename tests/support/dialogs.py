"""Working the study dialog as a user does."""

import time

from qgis.PyQt.QtTest import QTest


def part_for(dialog, key):
    return next(part for part in dialog.editor.parts if key in part.keys)


def choose(box, value):
    box.setCurrentIndex(box.findData(value))
    box.activated.emit(box.currentIndex())


def wait_until(condition):
    deadline = time.monotonic() + 300
    while not condition():
        assert time.monotonic() < deadline
        QTest.qWait(10)


def run(dialog):
    dialog.run_button.click()
    wait_until(lambda: dialog.progress.task is None)
