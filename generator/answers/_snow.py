"""Finds the snow load at a site. js/site/snow.js is its twin."""

from collections.abc import Sequence
from typing import NamedTuple

from generator.answers._flags import missing, optional
from generator.answers._places import label, named
from generator.answers._site import Site
from generator.catalog.records._names import parse_yes_no
from generator.catalog.records._places import Place, Relief
from generator.catalog.records._snow import DECK, SNOW_ZONES, SPECIAL, parse_snow_zone
from generator.design.snow import altitude_class, ground_snow
from generator.reading._errors import InputError
from generator.reading._quantities import KilonewtonsPerSquareMetre, Metres

_ORDER = [*SNOW_ZONES, SPECIAL]


class Snow(NamedTuple):
    zone: str
    altitude: int  # the top of its class
    lowland: bool
    s_k: KilonewtonsPerSquareMetre
    notes: list[str]


def read_snow(site: Site, snow_zone: str | None, lowland: str | None) -> Snow:
    """Reads the snow zone and the lowland flag, or takes them from the place.

    A value that is milder than the place's is refused.
    """
    given_zone = optional("snow-zone", snow_zone, parse_snow_zone)
    given_lowland = optional("lowland", lowland, lambda text: parse_yes_no(text.strip()))
    places = site.places
    if len({_settled(place, given_zone, given_lowland) for place in places}) > 1:
        raise InputError(f"--place: the places differ in their snow. Give a key: {named(places)}.")
    zone, is_lowland = _zone(places, given_zone), _lowland(places, given_lowland)
    altitude = _altitude(site)
    several = given_zone is None and any(len(place.ground.snow_zones) > 1 for place in places)
    notes = [f"The place has several snow zones; the highest, {zone}, was taken."] * several
    s_k = ground_snow(SNOW_ZONES[zone], altitude)
    return Snow(zone, altitude_class(altitude), is_lowland, s_k, notes)


def _settled(place: Place, zone: str | None, lowland: bool | None) -> tuple[str | None, bool]:
    """Returns the snow zone and the lowland flag that hold for a place.

    The user's values count unless they are milder than the place's.
    """
    zones, lowlands = place.ground.snow_zones, place.ground.lowland
    stands = zone and SPECIAL not in zones and all(_is_no_milder(zone, z) for z in zones[:1])
    return (
        zone if stands else max(zones, key=_ORDER.index, default=None),
        any(lowlands) if lowland is None else lowland or all(lowlands),
    )


def _is_no_milder(zone: str, than: str) -> bool:
    return _ORDER.index(zone) >= _ORDER.index(than)


def _zone(places: Sequence[Place], given: str | None) -> str:
    zone = _settled(places[0], given, None)[0] if places else given
    if zone == SPECIAL:
        raise InputError(
            f"--place: {label(places[0])} has snow loads of its own, above zone 3's; the building "
            "authority has the value."
        )
    if zone is None:
        why = "the list has none for the place; ask the building authority" if places else ""
        raise missing("snow-zone", f"{', '.join(SNOW_ZONES)}; {why or 'or give --place'}")
    if given and zone != given:
        has = " or ".join(places[0].ground.snow_zones)
        raise InputError(
            f"--snow-zone: {label(places[0])} has zone {has}; a milder one is refused."
        )
    return zone


def _lowland(places: Sequence[Place], given: bool | None) -> bool:
    lowland = _settled(places[0], None, given)[1] if places else given
    if lowland is None:
        raise missing("lowland", "yes or no, for the Norddeutsches Tiefland; or give --place")
    if lowland and given is False:
        raise InputError(f"--lowland: {label(places[0])} lies in the lowland; no is refused.")
    return lowland


def _altitude(site: Site) -> Metres:
    if site.altitude is not None:
        return site.altitude
    if site.places and all(place.ground.relief is Relief.LOW for place in site.places):
        return DECK.low_altitude
    centres = [p.elevation_m for p in site.places if p.elevation_m and not p.is_district]
    hint = f"; the centre lies at about {centres[0]} m" if len(site.places) == 1 and centres else ""
    raise missing("altitude", f"the site's, in m above sea level, for the snow{hint}")
