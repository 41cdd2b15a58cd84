import re
import subprocess
import sys
from pathlib import Path

from isophone.engine.version import plugin_version

ROOT = Path(__file__).resolve().parents[1]
PYPROJECT = (ROOT / "pyproject.toml").read_text(encoding="utf-8")
NOT_SHIPPED = {"tests", "tools", "benchmarks", "build", "dist"}


def modules_loaded_by(code):
    script = f"import sys; {code}; print(*sys.modules)"
    output = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    return {name.partition(".")[0] for name in output.stdout.split()}


def test_pyproject_lists_every_package():
    tops = [path for path in ROOT.iterdir() if path.name.isidentifier() and path.name not in NOT_SHIPPED]
    folders = {module.parent.relative_to(ROOT) for top in tops for module in top.glob("**/*.py")}
    listed = re.findall(r'"(isophone\.[\w.]+)"', re.search(r"packages = \[(.*?)\]", PYPROJECT, re.DOTALL)[1])
    assert set(listed) == {".".join(("isophone", *folder.parts)) for folder in folders}


def test_pip_and_qgis_see_the_same_version():
    assert f'\nversion = "{plugin_version()}"' in PYPROJECT


def test_the_public_packages_load_without_numba_or_shapely():
    assert not {"numba", "shapely"} & modules_loaded_by("import isophone.engine, isophone.gis, isophone.cli")


def test_the_engine_loads_without_qgis_qt_or_gdal():
    assert not {"qgis", "PyQt5", "PyQt6", "osgeo"} & modules_loaded_by("import isophone.engine.calculation")
