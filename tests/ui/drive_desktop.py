"""Run by QGIS desktop for test_desktop.py: does what a user would, and writes down what it saw."""

import json
import os
import sys
import traceback
from pathlib import Path

from qgis import utils
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QCoreApplication, QEvent, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QDialog

FOLDER = Path(os.environ["ISOPHONE_TEST_FOLDER"])
seen = {"errors": []}


def wait_until(condition):
    while not condition():
        QTest.qWait(20)


def click(button):
    QTest.mouseClick(button, Qt.MouseButton.LeftButton)


def type_setting(dialog, key, text):
    dialog.editor.reveal(key)
    part = next(part for part in dialog.editor.parts if key in part.keys)
    edit = getattr(part, "settings", part).editors[key].edit
    edit.selectAll()
    QTest.keyClicks(edit, text)


def run(dialog):
    click(dialog.run_button)
    wait_until(lambda: dialog.progress.task is None)
    return {"status": dialog.progress.status.text(), "messages": dialog.messages.texts()}


def start_long_run(dialog):
    type_setting(dialog, "grid.spacing", "2")
    click(dialog.run_button)
    wait_until(lambda: dialog.progress.task is None or dialog.progress.task.remaining_s is not None)


def describe(node):
    layer = node.layer()
    legend = utils.iface.layerTreeView().layerTreeModel().layerLegendNodes(node)
    return {
        "valid": layer.isValid(),
        "visible": node.isVisible(),
        "renderer": layer.renderer().type(),
        "legend": [item.data(Qt.ItemDataRole.DisplayRole) for item in legend],
    }


def dialogs():
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    found = utils.iface.mainWindow().findChildren(QDialog)
    return [dialog for dialog in found if dialog.windowTitle().startswith("Isophone")]


def drive():
    from pyplugin_installer import instance

    window = utils.iface.mainWindow()
    window.setGeometry(0, 0, 1366, 768)
    # The checkout's editable install must not stand in for the ZIP.
    sys.meta_path[:] = [finder for finder in sys.meta_path if "isophone" not in finder.__module__]
    instance().installFromZipFile(os.environ["ISOPHONE_TEST_ZIP"])
    seen["module"] = sys.modules["isophone"].__file__
    window.findChild(QAction, "isophoneSample").trigger()
    (dialog,) = dialogs()
    seen["size"] = [dialog.frameGeometry().width(), dialog.frameGeometry().height()]
    next(part for part in dialog.editor.parts if hasattr(part, "folder")).folder.setFilePath(
        str(FOLDER / "out")
    )

    type_setting(dialog, "grid.spacing", "50")
    seen["first"] = run(dialog)
    start_long_run(dialog)
    click(dialog.progress.cancel_button)
    wait_until(lambda: dialog.progress.task is None)
    seen["cancelled"] = dialog.progress.status.text()
    type_setting(dialog, "grid.spacing", "40")
    seen["second"] = run(dialog)
    seen["groups"] = {
        group.name(): {node.name(): describe(node) for node in group.findLayers()}
        for group in QgsProject.instance().layerTreeRoot().findGroups()
    }
    QTest.qWait(500)
    window.grab().save(str(FOLDER / "desktop.png"))

    start_long_run(dialog)
    utils.unloadPlugin("isophone")
    wait_until(lambda: not QgsApplication.taskManager().countActiveTasks())
    seen["left_after_unload"] = len(dialogs()) + len(window.findChildren(QAction, "isophoneStudy"))
    QgsProject.instance().removeMapLayer(QgsProject.instance().mapLayersByName("Barriers")[0])
    utils.loadPlugin("isophone")
    utils.startPlugin("isophone")
    window.findChild(QAction, "isophoneStudy").trigger()
    seen["remembered_spacing"] = dialogs()[0].editor.draft().get("grid.spacing")


def record_error(*error):
    seen["errors"].append("".join(traceback.format_exception(*error)))


def main():
    # QGIS's own hook would wait for a click.
    sys.excepthook = record_error
    try:
        drive()
    finally:
        if sys.exc_info()[0] is not None:
            record_error(*sys.exc_info())
        (FOLDER / "seen.json").write_text(json.dumps(seen, indent=1))
        QgsProject.instance().clear()
        QgsProject.instance().setDirty(False)
        utils.iface.actionExit().trigger()


QTimer.singleShot(0, main)
