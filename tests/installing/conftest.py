import os
import sys
import zipfile

import pytest

from isophone.gis.installing import installer, store
from isophone.gis.installing.releases import fitting_release, this_runtime


@pytest.fixture
def profile(qgis_app, tmp_path, monkeypatch):
    """An empty folder of packages, and a pip that knows no source but the folder `index` beside it."""
    folder = tmp_path / "José's profile" / "packages"
    for module in (store, installer):
        monkeypatch.setattr(module, "packages_folder", lambda: folder)
    monkeypatch.setattr(installer, "BUNDLED_WHEELS", tmp_path / "wheels")
    monkeypatch.setattr(sys, "path", list(sys.path))
    for name in list(os.environ):
        if name.startswith("PIP_") or name.lower().endswith("_proxy"):
            monkeypatch.delenv(name)
    monkeypatch.setenv("PIP_CONFIG_FILE", os.devnull)
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    monkeypatch.setenv("PIP_FIND_LINKS", str(tmp_path / "index"))
    return folder


@pytest.fixture
def release():
    return fitting_release("numba", this_runtime())


@pytest.fixture
def make_wheels(release, tmp_path):
    """Writes small wheels under the names of the release. They ask for a numpy that does not exist."""

    def make(folder=tmp_path / "index", code="def njit(function): return function"):
        folder.mkdir(parents=True, exist_ok=True)
        for name, version in release.versions.items():
            info = f"{name}-{version}.dist-info"
            metadata = f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\nRequires-Dist: numpy>99\n"
            with zipfile.ZipFile(folder / f"{name}-{version}-py3-none-any.whl", "w") as wheel:
                wheel.writestr(f"{name}/__init__.py", code)
                wheel.writestr(f"{info}/METADATA", metadata)
                wheel.writestr(
                    f"{info}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
                )
                wheel.writestr(f"{info}/RECORD", "")
        return folder

    return make
