"""Loads the municipalities, postcodes and villages.

These tables are long, and no operator can change them. They are therefore read only when a place
is asked for, and without the checks of `TableReader`. Tests check them instead.
"""

from collections.abc import Mapping, Sequence
from functools import cache

from generator.catalog.records._bundled import bundled, table
from generator.catalog.records._names import Terrain
from generator.catalog.records._places import Gazetteer, Ground, Place, Relief, Wind, district_key
from generator.catalog.records._wind import District, ZoneException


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
