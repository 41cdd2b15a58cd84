"""The plugin's menu and toolbar button."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from qgis.core import QgsApplication
from qgis.gui import QgisInterface
from qgis.PyQt.QtWidgets import QAction

from .engine.errors import IsophoneError
from .engine.text import tr
from .gis.task import stop_abandoned_work
from .ui.requirements import load_shapely, packages_to_install
from .ui.sample_study import sample_study_file
from .ui.setup_offer import SetupOffer
from .ui.study_dialog import StudyDialog
from .ui.translation import install_translation, remove_translation
from .ui.widgets import plugin_icon

MENU = "&Isophone"


class IsophonePlugin:
    def __init__(self, iface: QgisInterface) -> None:
        self._iface = iface
        self._actions: list[QAction] = []
        self._dialog: StudyDialog | None = None
        self._translator = install_translation()
        # As early as can be, before another plugin imports it the plain way.
        load_shapely()
        self.setup = SetupOffer(iface, self.open_sample)

    def initGui(self) -> None:
        study = self._add_action("isophoneStudy", "isophone", tr("Noise study..."), self.show_dialog)
        self._add_action("isophoneSample", "sample", tr("Open sample study"), self.open_sample)
        self._iface.addToolBarIcon(study)
        if packages_to_install():
            text = tr("Install missing packages...")
            self._add_action("isophoneSetup", "isophone", text, self.setup.show_dialog)
            self.setup.announce()

    def unload(self) -> None:
        self.setup.shut_down()
        if self._dialog is not None:
            self._dialog.shut_down()
            self._dialog = None
        stop_abandoned_work()
        for action in self._actions:
            self._iface.removePluginMenu(MENU, action)
            self._iface.removeToolBarIcon(action)
            action.deleteLater()
        self._actions.clear()
        remove_translation(self._translator)

    def show_dialog(self) -> StudyDialog:
        if self._dialog is None:
            self._dialog = StudyDialog(self._iface)
        self._dialog.show()
        self._dialog.raise_()
        self._dialog.activateWindow()
        return self._dialog

    def open_sample(self) -> None:
        if load_shapely() is None:
            self.setup.show_dialog()
            return
        dialog = self.show_dialog()
        try:
            dialog.open_file(sample_study_file(Path(QgsApplication.qgisSettingsDirPath()) / "isophone"))
        except IsophoneError as error:
            dialog.show_error(tr("The sample study was not opened."), error)

    def _add_action(self, name: str, icon: str, text: str, slot: Callable[[], object]) -> QAction:
        action = QAction(plugin_icon(icon), text, self._iface.mainWindow())
        action.setObjectName(name)
        action.triggered.connect(slot)
        self._iface.addPluginToMenu(MENU, action)
        self._actions.append(action)
        return action
