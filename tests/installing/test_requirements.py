import subprocess
import sys
from pathlib import Path

import pytest
import shapely

#: QGIS desktop is linked with GEOS, which puts its functions ahead of those of any later library.
AS_IN_DESKTOP = """
import ctypes, ctypes.util
ctypes.CDLL(ctypes.util.find_library("geos_c"), ctypes.RTLD_GLOBAL)
"""
PRINT_PROBLEMS = """
from isophone.ui.requirements import blocking_problems
print(*blocking_problems())
"""
OLD_THEN_NEW = """
import sys
from isophone.ui.requirements import packages_to_install
sys.path.insert(0, sys.argv[1])
print(packages_to_install(), {"numba", "shapely"} & set(sys.modules))
del sys.path[0]
print(packages_to_install())
"""


def output_of(code, *arguments):
    command = [sys.executable, "-c", code, *arguments]
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout.strip()


def test_old_packages_count_as_missing_and_stay_unimported(tmp_path):
    for name, version in (("shapely", "1.8.5"), ("numba", "0.56.4")):
        (tmp_path / name).mkdir()
        (tmp_path / name / "__init__.py").touch()
        (tmp_path / f"{name}-{version}.dist-info").mkdir()
        (tmp_path / f"{name}-{version}.dist-info" / "METADATA").write_text(
            f"Name: {name}\nVersion: {version}\n"
        )
    assert output_of(OLD_THEN_NEW, tmp_path).splitlines() == ["['shapely', 'numba'] set()", "[]"]


def test_a_shapely_that_clashes_with_qgis_is_refused_unless_isophone_imports_it_first():
    from qgis.core import Qgis

    has_own_geos = sys.platform == "linux" and (Path(shapely.__file__).parents[1] / "shapely.libs").exists()
    if not has_own_geos or not Qgis.geosVersion().startswith("3.11"):
        pytest.skip("the clash is known between a shapely from pip and GEOS 3.11 on Linux")
    assert output_of(AS_IN_DESKTOP + PRINT_PROBLEMS) == ""
    assert "clashes with the GEOS" in output_of(AS_IN_DESKTOP + "import shapely" + PRINT_PROBLEMS)
