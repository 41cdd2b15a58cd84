"""The fields of buildings and ground, from their tags. Each gives None for what it does not take."""

from __future__ import annotations

from .tags import Tags, Values, is_set, number

_HOMES = (
    *("apartments", "residential", "house", "detached", "semidetached_house", "terrace", "bungalow"),
    *("dormitory", "farm", "cabin", "houseboat", "static_caravan", "barracks", "mixed", "mixed_use"),
)
_USES = {
    **dict.fromkeys(("school", "kindergarten", "college", "university"), "school"),
    "hospital": "hospital",
}
_OTHER_USE_KEYS = ("amenity", "shop", "office", "tourism", "leisure", "man_made", "power", "public_transport")
_WORKPLACES = ("industrial", "commercial", "retail", "railway", "port", "military", "garages", "allotments")
_WITHOUT_WALLS = ("roof", "carport", "bridge", "ruins")

# The classes of Annex II, Table 2.5.a, by key and value. The first key that a feature has decides.
_GROUND_FACTORS = {
    "natural": {
        **dict.fromkeys(("water", "bare_rock"), 0.0),
        **dict.fromkeys(("scree", "shingle"), 0.3),
        **dict.fromkeys(("wood", "scrub", "heath", "grassland", "wetland", "sand", "beach"), 1.0),
    },
    "leisure": dict.fromkeys(("park", "garden", "golf_course"), 0.7),
    "amenity": {"parking": 0.0},
    "highway": {"pedestrian": 0.0},
    "landuse": {
        **dict.fromkeys(("industrial", "commercial", "retail", "reservoir", "basin"), 0.0),
        **dict.fromkeys(("quarry", "construction", "brownfield"), 0.3),
        **dict.fromkeys(("grass", "village_green", "recreation_ground", "cemetery"), 0.7),
        **dict.fromkeys(("forest", "meadow", "farmland", "orchard", "vineyard", "allotments"), 1.0),
    },
}


def building(tags: Tags) -> Values | None:
    """Its `use` is None where the tags do not say."""
    if not is_set(tags, "building") or tags["building"] in _WITHOUT_WALLS or _is_off_the_ground(tags):
        return None
    return {
        "building": tags["building"],
        "height": number(tags, "height", 1.0, 1000.0, "m")
        or number(tags, "building_height", 1.0, 1000.0, "m"),
        "floors": number(tags, "building_levels", 0.5, 200.0),
        "use": _use(tags),
        "dwellings": number(tags, "building_flats", 1.0, 10_000.0),
    }


def ground(tags: Tags) -> Values | None:
    if is_set(tags, "building") or _is_off_the_ground(tags):
        return None
    for key, factors in _GROUND_FACTORS.items():
        if tags.get(key) in factors:
            return {"osm_tag": f"{key}={tags[key]}", "g": factors[tags[key]]}
    return None


def premises(tags: Tags) -> Values | None:
    """An area that tells the use of the buildings in it."""
    if use := _USES.get(tags.get("amenity", "")):
        return {"use": use}
    if tags.get("landuse") == "residential":
        return {"use": "residential"}
    return {"use": "other"} if tags.get("landuse") in _WORKPLACES else None


def _use(tags: Tags) -> str | None:
    kind = tags.get("building_use", tags["building"])
    if kind in _HOMES:
        return "residential"
    if use := _USES.get(tags.get("amenity", "")) or _USES.get(kind):
        return use
    return "other" if kind != "yes" or any(key in tags for key in _OTHER_USE_KEYS) else None


def _is_off_the_ground(tags: Tags) -> bool:
    is_below = number(tags, "layer", -10.0, -1.0) is not None and not tags.keys() & {
        "height",
        "building_levels",
    }
    is_underground = "underground" in (tags.get("location"), tags.get("parking"))
    return (
        is_underground
        or (is_below and "building" in tags)
        or bool(number(tags, "min_height", 2.0, 1000.0, "m"))
    )
