"""`make test-first-map`: a clean profile on the system's Python goes from the ZIP to the sample map.

It downloads and compiles, so its name keeps it out of the test suite. Screenshots stay in build/first-map.
"""

import io
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from desktop import drive_desktop, profile_in, tool

from isophone.gis.installing.releases import dotted, this_runtime
from workshop import read_grid

SCRIPT = Path(__file__).with_name("drive_first_map.py")
SYSTEM_FOLDER = Path(sys.base_prefix, "bin")
LIMIT_S = 1500


@pytest.fixture(autouse=True)
def _bare_system():
    if not subprocess.run([SYSTEM_FOLDER / "python3", "-c", "import numba"], check=False).returncode:
        pytest.skip("the system's Python has Numba")


def assert_mapped_with_the_profiles_numba(seen, folder):
    assert seen["setup_status"] == "Isophone is ready."
    assert profile_in(folder) in Path(seen["files"]["numba"]).parents
    assert folder not in Path(seen["files"]["numpy"]).parents
    assert not list(profile_in(folder).glob("isophone/packages/*/*/numpy*"))
    assert not seen["is_still_offered"]
    assert seen["compiled_run"]["status"].startswith("Done")
    assert "numba" not in " ".join(seen["compiled_run"]["messages"]).lower()


def test_downloading(tmp_path):
    plugin_zip = tool("package", "--out", tmp_path).stdout.strip()
    seen = drive_desktop(SCRIPT, tmp_path, plugin_zip, SYSTEM_FOLDER, LIMIT_S)
    assert seen["compiled_title"].endswith("study.json")
    assert_mapped_with_the_profiles_numba(seen, tmp_path)


def test_bundle_after_an_uncompiled_map(tmp_path):
    """As on Windows, QGIS has shapely here. pip is left without a source of packages."""
    runtime = this_runtime()
    options = ["--platform", runtime.platform, "--python-version", dotted(runtime.python), "--out", tmp_path]
    bundle = tool("bundle", *options).stdout.strip()
    with zipfile.ZipFile(bundle) as archive:
        wheel = next(name for name in archive.namelist() if "/shapely-" in name)
        zipfile.ZipFile(io.BytesIO(archive.read(wheel))).extractall(tmp_path / "site")
    variables = {"PYTHONPATH": str(tmp_path / "site"), "PIP_NO_INDEX": "1", "PIP_FIND_LINKS": str(tmp_path)}
    seen = drive_desktop(SCRIPT, tmp_path, bundle, SYSTEM_FOLDER, LIMIT_S, **variables)
    assert seen["small_title"].endswith("study-small.json")
    assert any("will take" in message for message in seen["small_check"]["messages"])
    assert seen["small_run"]["status"].startswith("Done")
    assert_mapped_with_the_profiles_numba(seen, tmp_path)
    uncompiled, compiled = (read_grid(tmp_path / "out" / run / "lden.tif")[0] for run in ("run-1", "run-2"))
    assert uncompiled == pytest.approx(compiled, abs=0.01)
