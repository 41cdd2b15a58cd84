"""What runs on a worker of a cluster. It needs neither QGIS nor any file of the study."""

from __future__ import annotations

from ..errors import ClusterError
from ..version import engine_version
from .packing import json_value, pack, unpack


class OtherEngineError(ClusterError):
    """With the worker's version."""


def compute_parcel(version: str, content: bytes) -> bytes:
    """Keep this name and these arguments, or an older client could not learn why it is refused."""
    if version != engine_version():
        raise OtherEngineError(engine_version())
    # Imported here, since the scheduler loads this module too, and needs no Numba.
    from ..aircraft.levels import compute_air_parcel
    from ..propagation.tile_tracer import compute_ground_parcel

    parcel = unpack(content)
    compute = compute_air_parcel if json_value(parcel["kind"]) == "air" else compute_ground_parcel
    return pack(compute(parcel))
