"""`make test-pip`: the last commit, as a wheel and from a git URL, runs the sample outside the checkout.

It downloads and compiles, so its name keeps it out of the test suite.
"""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from desktop import ROOT


def run(*command, folder):
    environment = {**os.environ, "ISOPHONE_CACHE_DIR": str(folder / "cache")}
    environment.pop("PYTHONPATH", None)
    subprocess.run(command, cwd=folder, env=environment, check=True)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """The same for both ways, so that the second finds the kernels compiled."""
    return tmp_path_factory.mktemp("pip")


@pytest.mark.parametrize("way", ["wheel", "git"])
def test_the_installed_command_runs_the_sample(way, folder):
    programs, source = folder / "venv" / "bin", f"git+{ROOT.as_uri()}"
    shutil.rmtree(programs.parent, ignore_errors=True)
    system_python = Path(sys.base_prefix, "bin", "python3")
    run(system_python, "-m", "venv", "--system-site-packages", programs.parent, folder=folder)
    if way == "wheel":
        run(programs / "pip", "wheel", "--quiet", "--no-deps", source, folder=folder)
        source = next(folder.glob("isophone-*.whl"))
    run(programs / "pip", "install", "--quiet", source, f"numpy=={np.__version__}", folder=folder)

    run(programs / "isophone", "sample", way, folder=folder)
    study_file = folder / way / "study.json"
    study = json.loads(study_file.read_text())
    study["grid"]["spacing"] = 50
    study.pop("facades", None)
    study_file.write_text(json.dumps(study))
    run(programs / "isophone", "run", f"{way}/study.json", "--out", f"{way}/out", folder=folder)

    record = json.loads((folder / way / "out" / "run.json").read_text())
    assert record["path_count"] > record["receiver_count"] > 300
    assert (folder / way / "out" / "lden.tif").exists()
