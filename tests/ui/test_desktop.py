"""The plugin's ZIP, installed in a clean profile of QGIS desktop."""

import configparser
import hashlib
import json
import os
import shutil
import signal
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from isophone.engine.kernel import _cache_root
from isophone.engine.propagation import compile_kernels

ROOT = Path(__file__).resolve().parents[2]
OFFLINE_SETTINGS = r"""[app]
plugin_installer\checkOnStart=false
[core]
NewsFeed\httpsfeedqgisorg\disabled=true
httpsfeedqgisorg\disabled=true
"""
INDICATORS = ("Lden", "Lnight", "Lday", "Levening")


def tool(name, *arguments):
    command = [sys.executable, ROOT / "tools" / f"{name}.py", *arguments]
    return subprocess.run(command, capture_output=True, text=True, check=False)


def lend_kernels(plugin, cache):
    """Spare the installed copy a compilation. Numba files its kernels under a hash of their folder."""

    def filed_as(source):
        return f"{source.name}_{hashlib.sha1(str(source).encode(), usedforsecurity=False).hexdigest()}"

    compile_kernels()
    for package in {path.parent for path in ROOT.glob("engine/**/*.py")}:
        for kernels in _cache_root().glob(f"*/{filed_as(package)}"):
            target = cache / kernels.parent.name / filed_as(plugin / package.relative_to(ROOT))
            shutil.copytree(kernels, target)


@pytest.fixture(scope="module")
def plugin_zip(tmp_path_factory):
    return Path(tool("package", "--out", tmp_path_factory.mktemp("dist")).stdout.strip())


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("desktop à")


@pytest.fixture(scope="module")
def seen(plugin_zip, folder):
    if not shutil.which("xvfb-run") or not shutil.which("qgis"):
        pytest.skip("QGIS desktop or Xvfb is not installed")
    settings = folder / "profiles" / "default" / "QGIS" / "QGIS3.ini"
    settings.parent.mkdir(parents=True)
    settings.write_text(OFFLINE_SETTINGS)
    lend_kernels(settings.parents[1] / "python" / "plugins" / "isophone", folder / "cache")
    environment = {
        **os.environ,
        "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}",
        "QT_QPA_PLATFORM": "xcb",
        "ISOPHONE_CACHE_DIR": str(folder / "cache"),
        "ISOPHONE_TEST_FOLDER": str(folder),
        "ISOPHONE_TEST_ZIP": str(plugin_zip),
    }
    screen = ["xvfb-run", "-a", "-s", "-screen 0 1366x768x24"]
    options = ["--nologo", "--noversioncheck", "--lang", "en_GB", "--profiles-path", folder]
    command = [*screen, "qgis", *options, "--code", Path(__file__).with_name("drive_desktop.py")]
    with subprocess.Popen(command, env=environment, cwd=folder, start_new_session=True) as process:
        try:
            status = process.wait(timeout=400)
        except subprocess.TimeoutExpired:
            os.killpg(process.pid, signal.SIGKILL)
            raise
    seen = json.loads((folder / "seen.json").read_text())
    assert seen["errors"] == []
    assert status == 0
    return seen


def test_the_zip_follows_the_repositorys_rules(plugin_zip):
    with zipfile.ZipFile(plugin_zip) as archive:
        paths = [Path(name) for name in archive.namelist()]
        metadata = configparser.ConfigParser()
        metadata.read_string(archive.read("isophone/metadata.txt").decode())
    general = metadata["general"]
    assert {path.parts[0] for path in paths} == {"isophone"}
    assert {Path("isophone", name) for name in ("__init__.py", "LICENSE", general["icon"])} <= set(paths)
    assert not {"tests", "tools", "benchmarks", "__pycache__"} & {
        part for path in paths for part in path.parts
    }
    assert not {".pyc", ".so", ".sh", ".exe", ".dll"} & {path.suffix for path in paths}
    required = "name description about version author email qgisMinimumVersion repository tracker"
    assert all(general[key] for key in required.split())
    assert f'version = "{general["version"]}"' in (ROOT / "pyproject.toml").read_text()


def test_install_replaces_an_older_copy_but_never_a_checkout(tmp_path):
    plugin = tmp_path / "python" / "plugins" / "isophone"
    plugin.mkdir(parents=True)
    (plugin / "old.py").touch()
    assert tool("install", "--profile", tmp_path).returncode == 0
    assert (plugin / "plugin.py").exists()
    assert not (plugin / "old.py").exists()
    assert "isophone=true" in next(tmp_path.glob("*/QGIS?.ini")).read_text()
    (plugin / ".git").mkdir()
    assert tool("install", "--profile", tmp_path).returncode == 1
    assert (plugin / ".git").exists()


def test_the_installed_copy_runs_and_fits_a_small_screen(seen, folder):
    assert folder in Path(seen["module"]).parents
    assert seen["size"][0] <= 1366
    assert seen["size"][1] <= 700


def test_two_runs_finish_and_a_cancelled_one_leaves_nothing(seen, folder):
    for run in (seen["first"], seen["second"]):
        assert run["status"].startswith("Done")
        assert run["messages"] == []
    assert seen["cancelled"].startswith("Cancelled")
    assert sorted(path.name for path in (folder / "out").iterdir()) == ["run-1", "run-2"]


def test_each_run_is_one_group_of_styled_layers(seen):
    assert list(seen["groups"]) == ["Noise map (run-2)", "Noise map (run-1)"]
    renderers = {
        "Receivers, Lden": "RuleRenderer",
        **{f"Isophones, {indicator}": "RuleRenderer" for indicator in INDICATORS},
        **{f"Grid, {indicator}": "singlebandpseudocolor" for indicator in INDICATORS},
    }
    for layers in seen["groups"].values():
        assert {name: layer["renderer"] for name, layer in layers.items()} == renderers
        assert all(layer["valid"] and "55 to <60 dB(A)" in layer["legend"] for layer in layers.values())
    shown = [[name for name in layers if layers[name]["visible"]] for layers in seen["groups"].values()]
    assert shown == [["Receivers, Lden", "Isophones, Lden"], []]


def test_unloading_during_a_run_is_clean_and_the_study_survives(seen):
    assert seen["left_after_unload"] == 0
    assert seen["remembered_spacing"] == 2
