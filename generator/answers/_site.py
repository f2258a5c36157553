"""Finds a site's wind case from its place, wind zone and height.

js/site/site.js and locate.js are its twins. Where a place has two values, the user is asked and the
milder is never assumed. The user may give a harsher value than the place's, but not a milder one.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple, Protocol

from generator.answers._flags import missing, optional, required
from generator.answers._places import find_places, label, named
from generator.catalog.loading._places import gazetteer
from generator.catalog.records._names import Area, Terrain, parse_terrain, parse_zone
from generator.catalog.records._places import Place, Relief, Wind
from generator.catalog.records._site import (
    SITE,
    Building,
    Excluded,
    excluded,
    parse_altitude,
    parse_building,
    parse_roof_area,
)
from generator.catalog.records._wind import USUAL_ALTITUDE, WindCase
from generator.design.wind import Exposure, wind_case
from generator.reading._errors import InputError
from generator.reading._quantities import Metres, parse_number

LOWEST_ALTITUDE = -10  # no land in Germany lies lower

_NO_RULE = {
    Excluded.OTHER: "this substrate is not in Anlage 3, so there is no count; fix the kerb to a "
    f"solid plank of at least {SITE.thinnest_timber:g} mm, or ask an engineer.",
    Excluded.INSULATION: "Anlage 3 has no screw for a kerb on the insulation; set it on a timber "
    "frame that is anchored in the deck, or ask an engineer.",
    Excluded.UNSOUND: "the substrate must be sound; renew it first, or ask an engineer.",
    Excluded.STACKED: "Anlage 3 has no screw for a kerb on an old kerb; remove the old one, or "
    "ask the maker.",
    Excluded.CANOPY: "there is no rule here for a canopy, a carport or two open walls; ask an "
    "engineer.",
    Excluded.PITCHED: f"a roof steeper than {SITE.steepest_roof:g} degrees has no answer; ask an "
    "engineer.",
    Excluded.EXPOSED: "an exposed site has no answer; ask an engineer.",
}


class SiteFlags(Protocol):
    """The flags that all four questions share."""

    @property
    def place(self) -> str | None: ...
    @property
    def zone(self) -> str | None: ...
    @property
    def terrain(self) -> str | None: ...
    @property
    def height(self) -> str | None: ...
    @property
    def altitude(self) -> str | None: ...
    @property
    def building(self) -> str | None: ...


class Site(NamedTuple):
    case: WindCase
    building: Building
    altitude: Metres | None  # as given
    places: Sequence[Place]  # all that fit the question; none if it names no place
    height: Metres | None = None  # as given

    @property
    def columns(self) -> dict[str, Any]:
        """The site's keys in every command's JSON."""
        case = self.case
        return {
            "zone": case.zone,
            "terrain": case.terrain,
            "height_m": case.height_m,
            "altitude_m": case.altitude_m,
            "building": self.building,
            "q_kn_m2": case.q_kn_m2,
        }

    @property
    def notes(self) -> list[str]:
        """A sentence that tells the user which place was taken, if any."""
        if not self.places:
            return []
        more = f" and {len(self.places) - 3} more" if len(self.places) > 3 else ""
        where = " or ".join(map(label, self.places[:3]))
        return [f"The place was taken as {where}{more}. The DIBt's lists decide."]


def read_site(cases: Sequence[WindCase], flags: SiteFlags, wind_alone: bool = True) -> Site:
    """Reads the site's flags, and picks its wind case from `cases`.

    `wind_alone` is false where snow matters too, since `read_snow` then asks for the altitude.
    """
    places = optional("place", flags.place, find_places) or []
    if places:
        zone = optional("zone", flags.zone, parse_zone)
        terrain = optional("terrain", flags.terrain, parse_terrain)
        wind = _wind_of(places, zone, terrain)
        places = [place for place in places if _reached(place.ground.winds, *wind)]
    else:
        wind = Wind(
            required("zone", flags.zone, parse_zone, "1, 2, 3 or 4; or give --place"),
            required("terrain", flags.terrain, parse_terrain, ", ".join(Terrain)),
        )
    top = max(case.height_m for case in cases)
    height = required("height", flags.height, _metres, f"up to {top} m, to the top of the parapet")
    altitude = optional("altitude", flags.altitude, lambda text: _altitude(text, places))
    if wind_alone and altitude is None and _lies_high(places) and not _as_released(flags):
        valid = f"in m above sea level, as the place lies high; {USUAL_ALTITUDE} if at most that"
        raise missing("altitude", valid)
    building = optional("building", flags.building, _building) or Building.CLOSED
    case = wind_case(cases, *wind, height, USUAL_ALTITUDE if altitude is None else altitude)
    return Site(case, building, altitude, places, height)


def read_exposure(site: Site, area: str | None, usual: Area = Area.H) -> Exposure:
    return Exposure(optional("area", area, parse_roof_area) or usual, site.building)


def refuse_open(site: Site, what: str) -> None:
    if site.building is Building.OPEN:
        raise InputError(f"--building: {what} has an answer only if closed; ask an engineer.")


def refuse_excluded(text: str) -> None:
    if reason := excluded(text):
        raise InputError(_NO_RULE[reason])


def _metres(text: str) -> Metres:
    return parse_number(text, "m")


def _building(text: str) -> Building:
    refuse_excluded(text)
    return parse_building(text)


def _reached(winds: Sequence[Wind], zone: int | None, terrain: Terrain | None) -> list[Wind]:
    """Keeps the winds that are no harsher than the zone and terrain that the user gave."""
    harshness = list(Terrain).index
    return [
        wind
        for wind in winds
        if (zone is None or wind.zone <= zone)
        and (terrain is None or harshness(wind.terrain) <= harshness(terrain))
    ]


def _wind_of(places: Sequence[Place], zone: int | None, terrain: Terrain | None) -> Wind:
    winds = sorted({wind for place in places for wind in place.ground.winds})
    possible = _reached(winds, zone, terrain)
    if not possible:
        has = " or ".join(f"zone {wind.zone} {wind.terrain}" for wind in winds)
        raise InputError(f"--place: {label(places[0])} has {has}; a milder one is refused.")
    zones = [zone] if zone else sorted({wind.zone for wind in possible})
    if terrain is Terrain.NORTH_SEA_ISLAND:  # they all lie in the highest zone
        zones = zones[-1:]
    terrains = (
        [terrain] if terrain else [t for t in Terrain if any(t is w.terrain for w in possible)]
    )
    for flag, choices in (("zone", zones), ("terrain", terrains)):
        if len(choices) > 1:
            raise missing(flag, " or ".join(map(str, choices)) + _which(places, flag))
    return Wind(zones[0], terrains[0])


def _which(places: Sequence[Place], flag: str) -> str:
    """Words a hint that helps the user choose.

    It lists the places, or else the district's exceptions.
    """
    if len({place.ground.winds for place in places}) > 1:
        return f"; or give --place a key: {named(places)}"
    listed = [e for e in gazetteer().exceptions if e.ags == places[0].district and flag == "zone"]
    split = [e for e in listed if e.place.startswith("Gebiet")] or listed
    return f"; zone {split[0].zone} holds for {', '.join(e.place for e in split)}" if split else ""


def _lies_high(places: Sequence[Place]) -> bool:
    return any(place.ground.relief is Relief.HIGH for place in places)


def _as_released(flags: SiteFlags) -> bool:
    """Tells whether the site is written as in release 1.0.0.

    That release gave a district's key beside zone and terrain, and asked for no altitude.
    """
    key = (flags.place or "").strip()
    is_district = key in gazetteer().districts and key not in gazetteer().postcodes
    return bool(is_district and flags.zone and flags.terrain)


def _altitude(text: str, places: Sequence[Place]) -> Metres:
    altitude = parse_altitude(text)
    if altitude < LOWEST_ALTITUDE:
        raise InputError(f"{altitude:g} m is lower than any land in Germany.")
    elevations = [place.elevation_m for place in places if place.elevation_m is not None]
    if (
        places
        and len(elevations) == len(places)
        and min(elevations) > altitude + SITE.altitude_slip
    ):
        raise InputError(
            f"{altitude:g} m is likely a slip, as the place lies at about {min(elevations)} m."
        )
    return altitude
