"""Municipalities, postcodes and villages. data/README.md gives their origin and limits.

No operator can change these tables and they are long, so they are read without the checks of
`TableReader`, and only when a place is asked for. Tests check them instead.
"""

import csv
from collections.abc import Iterator, Mapping, Sequence
from enum import StrEnum
from functools import cache
from typing import NamedTuple

from generator.catalog.folder import bundled
from generator.catalog.names import Terrain
from generator.catalog.resources import DATA
from generator.catalog.wind import District, ZoneException


class Relief(StrEnum):
    LOW = "low"
    HILLY = "hilly"
    HIGH = "high"


class Wind(NamedTuple):
    zone: int
    terrain: Terrain


class Ground(NamedTuple):
    """All that a site in a place may have. Several values mean that it depends on where."""

    winds: tuple[Wind, ...]
    relief: Relief
    snow_zones: tuple[str, ...]  # none where the list lacks the place
    lowland: tuple[bool, ...]


class Place(NamedTuple):
    """A municipality, or a district that stands for all of its own.

    A district's `key` is its five digits and `000`, as a city's is, so that it is no postcode.
    """

    key: str
    name: str
    district: str
    ground: Ground
    elevation_m: int | None  # of the main settlement; of a district's lowest
    position: tuple[float, float] | None  # latitude and longitude; a district has none

    @property
    def is_district(self) -> bool:
        return self.position is None

    @property
    def is_city(self) -> bool:
        """A municipality that is a district of its own."""
        return not self.is_district and self.key == district_key(self.district)


class Gazetteer(NamedTuple):
    districts: Mapping[str, District]
    exceptions: tuple[ZoneException, ...]
    places: Mapping[str, Place]
    postcodes: Mapping[str, Sequence[Place]]
    villages: Sequence[tuple[str, Place]]  # with boroughs and islands


def district_key(ags: str) -> str:
    return ags.ljust(8, "0")


@cache
def gazetteer() -> Gazetteer:
    districts = {district.ags: district for district in bundled("wind_districts", District)}
    places = {row["key"]: _municipality(row) for row in table("municipalities")}
    members: dict[str, list[Place]] = {}
    for place in places.values():
        members.setdefault(place.district, []).append(place)
    for ags, district in districts.items():
        places.setdefault(district_key(ags), _whole(district, members[ags]))
    postcodes: dict[str, list[Place]] = {}
    for row in table("postcodes"):
        postcodes.setdefault(row["postcode"], []).append(places[district_key(row["key"])])
    villages = [
        (row["name"], places[district_key(row["key"])])
        for name in ("localities", "boroughs")
        for row in table(name)
    ]
    exceptions = bundled("wind_exceptions", ZoneException)
    return Gazetteer(districts, exceptions, places, postcodes, villages)


def table(name: str) -> Iterator[dict[str, str]]:
    with (DATA / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        yield from csv.DictReader(file)


def _municipality(row: Mapping[str, str]) -> Place:
    return Place(
        key=row["key"],
        name=row["name"],
        district=row["district"],
        ground=_ground(
            row["wind_zones"], row["terrains"], row["relief"], row["snow_zones"], row["lowland"]
        ),
        elevation_m=int(row["elevation_m"]) if row["elevation_m"] else None,
        position=(float(row["lat"]), float(row["lon"])),
    )


@cache
def _ground(zones: str, terrains: str, relief: str, snow_zones: str, lowland: str) -> Ground:
    winds = (Wind(int(z), Terrain(t)) for z in zones.split("|") for t in terrains.split("|"))
    snow = tuple(filter(None, snow_zones.split("|")))
    return Ground(tuple(winds), Relief(relief), snow, (lowland == "yes",))


def _whole(district: District, members: Sequence[Place]) -> Place:
    grounds = {member.ground for member in members}
    ground = Ground(
        winds=tuple(sorted({wind for each in grounds for wind in each.winds})),
        relief=max((each.relief for each in grounds), key=list(Relief).index),
        snow_zones=tuple(sorted({zone for each in grounds for zone in each.snow_zones})),
        lowland=tuple(sorted({value for each in grounds for value in each.lowland})),
    )
    lowest = min((m.elevation_m for m in members if m.elevation_m is not None), default=None)
    return Place(district_key(district.ags), district.name, district.ags, ground, lowest, None)
