"""How long the first compilation takes, and how long a later run takes to start computing."""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
import time

_ENGINE = "from isophone.engine.propagation import compile_kernels; compile_kernels()"
_QGIS = "from isophone.benchmarks import measuring; measuring.start_qgis(); import isophone.gis"


def _seconds(code: str, cache: str) -> float:
    environment = {**os.environ, "ISOPHONE_CACHE_DIR": cache}
    start_s = time.perf_counter()
    subprocess.run([sys.executable, "-c", code], env=environment, check=True, capture_output=True)
    return time.perf_counter() - start_s


def run() -> None:
    with tempfile.TemporaryDirectory() as cache:
        print(f"First compilation: {_seconds(_ENGINE, cache):.0f} s (target: under 60)")
        later_s = _seconds(f"{_QGIS}; {_ENGINE}", cache)
    print(f"A later start of Python, QGIS and the cached engine: {later_s:.1f} s (target: under 3)")


if __name__ == "__main__":
    run()
