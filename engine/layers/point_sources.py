"""The layer of industrial point sources. Annex II, 2.4."""

from ..bands import BANDS_HZ
from ..fields import ID, PERIOD_LABELS, Field, LayerKind
from ..text import translatable

POWER_FIELDS = tuple(
    Field(
        f"lw_{band}",
        translatable("Sound power"),
        translatable("Unweighted, re 1 pW, while the source runs. If empty, no sound in this band."),
        unit="dB",
        minimum=-200.0,
        maximum=220.0,
        aliases=(f"hz{band}", f"lw{band}"),
        group=translatable("Sound power by octave band"),
        qualifiers=(f"{band} Hz",),
    )
    for band in BANDS_HZ
)

HOURS_FIELDS = tuple(
    Field(
        f"hours_{suffix}",
        translatable("Running time"),
        translatable("The yearly mean within the period. If empty, the whole period."),
        unit="h",
        minimum=0.0,
        maximum=24.0,
        group=translatable("Operating hours"),
        qualifiers=(period,),
    )
    for suffix, period in PERIOD_LABELS.items()
)

POINT_SOURCES = LayerKind(
    "point_sources",
    translatable("Point sources"),
    translatable("Fans, stacks and other plant of known sound power."),
    ("point",),
    (
        ID,
        Field(
            "height",
            translatable("Height"),
            translatable("Above the terrain, also on a roof. Needed unless Z is the source's elevation."),
            unit="m",
            minimum=0.0,
            maximum=1000.0,
            aliases=("height_m",),
        ),
        *POWER_FIELDS,
        *HOURS_FIELDS,
    ),
    absolute_z=translatable("Z is the elevation of the source"),
    is_source=True,
)
