"""Which of a layer's own fields stands for each declared one."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial

from qgis.PyQt.QtWidgets import QGridLayout, QVBoxLayout, QWidget

from ..engine.fields import Field, LayerKind, match_fields
from ..engine.text import tr
from .widgets import Choice, Form, as_rich_text, folded_box, help_label, plain_label


class FieldMapping(QWidget):
    """Shows the matches that a run would make. `chosen` holds only those that the names do not give."""

    def __init__(self, kind: LayerKind) -> None:
        super().__init__()
        self.chosen: dict[str, str] = {}
        self.pickers = {field.name: self._picker(field) for field in kind.fields}
        self._kind = kind
        self._available: list[str] = []
        self._boxes = {}
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        # Groups come in the order of their first field; the identifier is too minor to count.
        for group in dict.fromkeys(f.group for f in sorted(kind.fields, key=lambda f: f.type == "id")):
            fields = sorted((f for f in kind.fields if f.group == group), key=lambda f: f.type == "id")
            content = self._grid(fields) if fields[0].qualifiers else self._form(fields)
            if group:
                content = self._boxes[group] = folded_box(tr(group), content)
                if not column.count():
                    content.setCollapsed(False)
            column.addWidget(content)

    def propose(self, available: Sequence[str]) -> None:
        """Match a newly picked layer, also by the names that other tools use."""
        by_name = match_fields(self._kind, available, use_aliases=False)
        matches = match_fields(self._kind, available)
        self.show_matches(available, {name: own for name, own in matches.items() if name not in by_name})

    def show_matches(self, available: Sequence[str], chosen: Mapping[str, str]) -> None:
        self._available, self.chosen = list(available), dict(chosen)
        matches = match_fields(self._kind, available, chosen, use_aliases=False)
        for name, picker in self.pickers.items():
            picker.clear()
            picker.addItem(tr("(choose a field)") if self._kind.field(name).required else tr("(none)"), "")
            for own in available:
                picker.addItem(own, own)
            if chosen.get(name) and name not in matches:
                picker.addItem(tr("{name} (not in the layer)").format(name=chosen[name]), chosen[name])
            picker.set_value(matches.get(name, chosen.get(name, "")))
        self._count_matches()

    def _picker(self, field: Field) -> Choice:
        picker = Choice()
        picker.setToolTip(as_rich_text(f"{field.name}: {tr(field.help)}"))
        picker.activated.connect(partial(self._picked, field.name))
        return picker

    def _picked(self, name: str, _index: int) -> None:
        own = self.pickers[name].value()
        if own == match_fields(self._kind, self._available, use_aliases=False).get(name, ""):
            self.chosen.pop(name, None)
        else:
            self.chosen[name] = own
        self._count_matches()

    def _count_matches(self) -> None:
        matches = match_fields(self._kind, self._available, self.chosen, use_aliases=False)
        for group, box in self._boxes.items():
            found = [field.name in matches for field in self._kind.fields if field.group == group]
            title = tr("{group}: {count} of {total} fields")
            box.setTitle(title.format(group=tr(group), count=sum(found), total=len(found)))

    def _form(self, fields: Sequence[Field]) -> QWidget:
        form = Form()
        for field in fields:
            form.add(_with_unit(field.title(), field), self.pickers[field.name], tr(field.help))
        return form

    def _grid(self, fields: Sequence[Field]) -> QWidget:
        """Fields that differ only by period or band, two to a row, with their help given once."""
        content = QWidget()
        grid = QGridLayout(content)
        grid.setContentsMargins(0, 0, 0, 0)
        for index, field in enumerate(fields):
            row, side = divmod(index, 2)
            label = plain_label(_with_unit(", ".join(map(tr, (field.label, *field.qualifiers[-1:]))), field))
            label.setWordWrap(False)
            grid.addWidget(label, row, 2 * side)
            grid.addWidget(self.pickers[field.name], row, 2 * side + 1)
            grid.setColumnStretch(2 * side + 1, 1)
        lines = dict.fromkeys(f"{tr(field.label)}: {tr(field.help)}" for field in fields)
        grid.addWidget(help_label("\n".join(lines)), grid.rowCount(), 0, 1, 4)
        return content


def _with_unit(title: str, field: Field) -> str:
    return f"{title} ({field.unit})" if field.unit else title
