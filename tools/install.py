"""Install the plugin's ZIP in a QGIS profile, and switch the plugin on."""

from __future__ import annotations

import argparse
import os
import shlex
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

from qgis.core import Qgis
from qgis.PyQt.QtCore import QCoreApplication, QSettings, QStandardPaths

NAME = "isophone"
APPLICATION = f"QGIS{Qgis.versionInt() // 10000}"


def default_profile() -> Path:
    """The profile with which QGIS starts."""
    QCoreApplication.setOrganizationName("QGIS")
    QCoreApplication.setApplicationName(APPLICATION)
    data = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.AppDataLocation)
    profiles = Path(os.environ.get("QGIS_CUSTOM_CONFIG_PATH") or data) / "profiles"
    return profiles / _settings(profiles / "profiles.ini").value("core/defaultProfile", "default")


def install(profile: Path) -> Path:
    target = profile / "python" / "plugins" / NAME
    if target.is_symlink() or (target / ".git").exists():
        raise SystemExit(f"{target} is a link or a checkout, so it was left alone.")
    target.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=profile) as scratch:
        command = [sys.executable, str(Path(__file__).with_name("package.py")), "--out", scratch]
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
        with zipfile.ZipFile(next(Path(scratch).glob("*.zip"))) as archive:
            archive.extractall(scratch)
        if target.exists():
            target.rename(Path(scratch) / "replaced")
        shutil.move(Path(scratch) / NAME, target)
    organisation = "qgis.org" if sys.platform == "darwin" else "QGIS"
    settings = _settings(profile / organisation / f"{APPLICATION}.ini")
    settings.setValue(f"PythonPlugins/{NAME}", True)
    settings.sync()
    return target


def _settings(path: Path) -> QSettings:
    return QSettings(str(path), QSettings.Format.IniFormat)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--profile", type=Path, help="the profile's folder, if not the default one")
    print(f"Installed in {install(parser.parse_args().profile or default_profile())}")
    if sys.platform == "linux" and sys.prefix != sys.base_prefix:
        print("The plugin offers to install numba and shapely. To use the checkout's, start QGIS so:")
        print(f'    PATH={shlex.quote(str(Path(sys.executable).parent))}:"$PATH" qgis')


if __name__ == "__main__":
    main()
