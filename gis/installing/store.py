"""The packages in the user's profile, and those that this Python still lacks."""

from __future__ import annotations

import importlib
import sys
from importlib import metadata, util
from pathlib import Path

from qgis.core import QgsApplication

from .probes import forget_shapely
from .releases import OLDEST_USABLE, Release, fitting_release, major_and_minor, this_runtime


def packages_folder() -> Path:
    """One for each Python, since several versions of QGIS may share a profile."""
    profile = Path(QgsApplication.qgisSettingsDirPath()).absolute()
    return profile / "isophone" / "packages" / this_runtime().name


def release_folder(release: Release) -> Path:
    return packages_folder() / release.name


def use_installed_packages() -> None:
    """Put the profile's packages ahead of any older copy. A release that numpy has outgrown is left out."""
    for package in OLDEST_USABLE:
        release = fitting_release(package, this_runtime())
        if release is not None and is_installed(release) and str(release_folder(release)) not in sys.path:
            sys.path.insert(0, str(release_folder(release)))
            if package == "shapely" and not is_usable(package):
                forget_shapely()
    importlib.invalidate_caches()


def is_installed(release: Release) -> bool:
    return all((release_folder(release) / name / "__init__.py").is_file() for name in release.versions)


def is_usable(package: str) -> bool:
    """Whether an import would give a version that is new enough. Nothing is imported to find out."""
    if package in sys.modules:
        module = sys.modules[package]
        if module is None:
            return False
        # Another thread may be halfway through the import.
        if version := getattr(module, "__version__", None):
            return major_and_minor(version) >= OLDEST_USABLE[package]
    elif (spec := util.find_spec(package)) is None or spec.origin is None:
        return False
    try:
        return major_and_minor(metadata.version(package)) >= OLDEST_USABLE[package]
    except metadata.PackageNotFoundError:
        return True
