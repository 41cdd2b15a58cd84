"""Starts QGIS desktop under Xvfb with a clean profile, and has it run a script that uses `desktop_user`."""

import json
import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
OFFLINE_SETTINGS = r"""[app]
plugin_installer\checkOnStart=false
[core]
NewsFeed\httpsfeedqgisorg\disabled=true
httpsfeedqgisorg\disabled=true
"""


def tool(name, *arguments):
    command = [sys.executable, ROOT / "tools" / f"{name}.py", *arguments]
    return subprocess.run(command, capture_output=True, text=True, check=False)


def profile_in(folder):
    return folder / "profiles" / "default"


def drive_desktop(script, folder, plugin_zip, python_folder, limit_s, **variables):
    """What the script saw. QGIS takes its packages from the Python in `python_folder`."""
    if not shutil.which("xvfb-run") or not shutil.which("qgis"):
        pytest.skip("QGIS desktop or Xvfb is not installed")
    settings = profile_in(folder) / "QGIS" / "QGIS3.ini"
    settings.parent.mkdir(parents=True)
    settings.write_text(OFFLINE_SETTINGS)
    search_path = [str(Path(__file__).parent), variables.pop("PYTHONPATH", "")]
    environment = {
        **os.environ,
        "PATH": f"{python_folder}{os.pathsep}{os.environ['PATH']}",
        "PYTHONPATH": os.pathsep.join(filter(None, search_path)),
        "QT_QPA_PLATFORM": "xcb",
        "ISOPHONE_CACHE_DIR": str(folder / "cache"),
        "ISOPHONE_TEST_FOLDER": str(folder),
        "ISOPHONE_TEST_ZIP": str(plugin_zip),
        **variables,
    }
    screen = ["xvfb-run", "-a", "-s", "-screen 0 1366x768x24"]
    options = ["--nologo", "--noversioncheck", "--lang", "en_GB", "--profiles-path", folder]
    command = [*screen, "qgis", *options, "--code", script]
    with subprocess.Popen(command, env=environment, cwd=folder, start_new_session=True) as process:
        try:
            status = process.wait(timeout=limit_s)
        except subprocess.TimeoutExpired:
            os.killpg(process.pid, signal.SIGKILL)
            raise
    seen = json.loads((folder / "seen.json").read_text())
    assert seen["errors"] == []
    assert status == 0
    return seen
