"""The version of Isophone, as metadata.txt gives it to QGIS."""

import configparser
from pathlib import Path


def plugin_version() -> str:
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(Path(__file__).resolve().parents[1] / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]
