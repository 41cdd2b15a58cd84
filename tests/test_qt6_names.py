"""QGIS 4 runs on Qt 6, which has dropped names that Qt 5 accepts."""

import ast
import enum
from importlib import import_module
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
SOURCES = ["*.py", *(f"{folder}/**/*.py" for folder in ("algorithms", "engine", "gis", "tools", "ui"))]
GONE = {
    "exec_", "print_", "QRegExp", "QRegExpValidator", "QDesktopWidget", "QTextCodec", "QMatrix",
    "qApp", "toTime_t", "setMargin", "setTabStopWidth", "MidButton", "qRegisterResourceData",
}  # fmt: skip
#: qgis.PyQt keeps QAction in QtWidgets for Qt 6, but only when it is imported from there.
MOVED = {"QtWidgets.QAction", "QtWidgets.QActionGroup", "QtWidgets.QShortcut"}


def imported_classes(tree):
    return {
        alias.asname or alias.name: getattr(import_module(node.module), alias.name, None)
        for node in ast.walk(tree)
        if isinstance(node, ast.ImportFrom) and not node.level and node.module.startswith("qgis.")
        for alias in node.names
    }


def is_unscoped_enum(owner, name):
    value = getattr(owner, name, None)
    is_member = isinstance(value, (int, enum.Enum)) and type(value) not in (int, bool)
    return is_member and type(value) is not owner


def faults_of(node, classes, has_fallback):
    if isinstance(node, (ast.Import, ast.ImportFrom)):
        names = [alias.name for alias in node.names]
        modules = names if isinstance(node, ast.Import) else [node.module or ""]
        direct = [name for name in modules if name.partition(".")[0] in ("PyQt5", "PyQt6", "sip")]
        return direct + [name for name in names if name in GONE]
    if not isinstance(node, ast.Attribute):
        return []
    owner = getattr(node.value, "id", None) or getattr(node.value, "attr", "")
    name = f"{owner}.{node.attr}"
    if owner == "QVariant":
        return [] if has_fallback else [name]
    is_unscoped = isinstance(node.value, ast.Name) and is_unscoped_enum(classes.get(owner), node.attr)
    return [name] if node.attr in GONE or name in MOVED or is_unscoped else []


def qt5_names(source):
    tree = ast.parse(source)
    classes = imported_classes(tree)
    return [fault for node in ast.walk(tree) for fault in faults_of(node, classes, "QMetaType" in classes)]


@pytest.mark.parametrize(
    ("source", "found"),
    [
        ("from qgis.PyQt.QtCore import Qt; Qt.AlignLeft", ["Qt.AlignLeft"]),
        ("from qgis.PyQt.QtCore import Qt; Qt.AlignmentFlag.AlignLeft", []),
        ("from qgis.core import QgsTask; QgsTask.CanCancel", ["QgsTask.CanCancel"]),
        ("dialog.exec_()", ["dialog.exec_"]),
        ("from qgis.PyQt.QtCore import QRegExp", ["QRegExp"]),
        ("from qgis.PyQt.QtCore import QVariant; QVariant.Double", ["QVariant.Double"]),
        ("from qgis.PyQt.QtCore import QMetaType, QVariant; QVariant.Double", []),
        ("from qgis.PyQt import QtWidgets; QtWidgets.QAction", ["QtWidgets.QAction"]),
        ("from PyQt5.QtCore import Qt", ["PyQt5.QtCore"]),
    ],
)
def test_the_search_knows_each_kind_of_name(source, found):
    assert qt5_names(source) == found


def test_no_name_of_qt5_alone_is_left():
    paths = [path for pattern in SOURCES for path in ROOT.glob(pattern)]
    found = {str(path.relative_to(ROOT)): qt5_names(path.read_text(encoding="utf-8")) for path in paths}
    assert "plugin.py" in found
    assert {path: names for path, names in found.items() if names} == {}
