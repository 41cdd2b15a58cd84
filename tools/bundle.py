"""Build the plugin's ZIP with the wheels of Numba and shapely inside, for computers without network."""

from __future__ import annotations

import argparse
import subprocess
import sys
import tempfile
from pathlib import Path

from isophone.gis.installing.releases import OLDEST_USABLE, Runtime, fitting_release, major_and_minor
from isophone.tools.package import ROOT, plugin_files, write_zip, zip_stem

#: The tags of the wheels. pip takes a macOS tag to include the older ones, but not a manylinux tag.
WHEEL_TAGS = {
    "windows-x86_64": ["win_amd64"],
    "macos-arm64": ["macosx_14_0_arm64"],
    "macos-x86_64": ["macosx_14_0_x86_64"],
    "linux-x86_64": ["manylinux2014_x86_64", "manylinux_2_28_x86_64"],
    "linux-arm64": ["manylinux2014_aarch64", "manylinux_2_28_aarch64"],
}


def requirements_of(runtime: Runtime) -> list[str]:
    requirements = []
    for package in OLDEST_USABLE:
        release = fitting_release(package, runtime)
        if release is None:
            raise SystemExit(f"No known release of {package} fits {runtime.name}.")
        requirements += release.requirements
    return requirements


def build_bundle(runtime: Runtime, folder: Path) -> Path:
    options = ["--quiet", "--no-deps", "--only-binary=:all:", "--implementation=cp"]
    options += [f"--python-version={runtime.python[0]}.{runtime.python[1]}"]
    options += [f"--platform={tag}" for tag in WHEEL_TAGS[runtime.platform]]
    with tempfile.TemporaryDirectory() as scratch:
        command = [sys.executable, "-m", "pip", "download", *options, "--dest", scratch]
        if subprocess.run([*command, *requirements_of(runtime)], check=False).returncode != 0:
            raise SystemExit(f"pip could not fetch the wheels for {runtime.name}.")
        wheels = {f"wheels/{runtime.name}/{wheel.name}": wheel for wheel in Path(scratch).glob("*.whl")}
        # QGIS takes the plugin's name from the folder inside the ZIP.
        return write_zip(folder / f"{zip_stem()}-{runtime.name}.zip", {**plugin_files(), **wheels})


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--platform", required=True, choices=WHEEL_TAGS)
    parser.add_argument("--python-version", required=True, help="that of QGIS (Help > About), such as 3.12")
    parser.add_argument("--out", type=Path, default=ROOT / "dist", help="the folder for the ZIP")
    options = parser.parse_args()
    print(build_bundle(Runtime(options.platform, major_and_minor(options.python_version)), options.out))


if __name__ == "__main__":
    main()
