"""Several parts on one page, a tab each."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QSizePolicy, QTabWidget, QVBoxLayout, QWidget

from ..engine.layers.industry import INDUSTRIAL_LAYERS
from ..engine.text import tr
from .draft import Draft
from .layer_part import LayerPart
from .part import Part


class TabbedPart(Part):
    def __init__(self) -> None:
        super().__init__()
        self.parts: list[Part] = []
        self.tabs = QTabWidget()
        self.tabs.currentChanged.connect(self._fit_to_tab)
        self.column.addWidget(self.tabs)

    def add_tab(self, title: str, part: Part, *widgets: QWidget) -> None:
        content = QWidget()
        column = QVBoxLayout(content)
        for widget in (part, *widgets):
            column.addWidget(widget)
        column.addStretch(1)
        self.parts.append(part)
        self.keys += part.keys
        self.tabs.addTab(content, title)
        self._fit_to_tab()

    def load(self, draft: Draft) -> None:
        for part in self.parts:
            part.load(draft)

    def store(self, draft: Draft) -> None:
        for part in self.parts:
            part.store(draft)

    def settle(self, draft: Draft) -> None:
        for part in self.parts:
            part.settle(draft)

    def reveal(self, key: str) -> None:
        for index, part in enumerate(self.parts):
            if key in part.keys:
                self.tabs.setCurrentIndex(index)
                part.reveal(key)

    def _fit_to_tab(self) -> None:
        """Qt would make every tab as tall as the tallest."""
        for index in range(self.tabs.count()):
            is_shown = index == self.tabs.currentIndex()
            policy = QSizePolicy.Policy.Preferred if is_shown else QSizePolicy.Policy.Ignored
            self.tabs.widget(index).setSizePolicy(policy, policy)


def industry_part() -> TabbedPart:
    part = TabbedPart()
    for kind in INDUSTRIAL_LAYERS:
        part.add_tab(tr(kind.label), LayerPart(kind.name))
    return part
