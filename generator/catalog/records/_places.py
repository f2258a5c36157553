"""The records for places. data/README.md gives the origin and limits of their data.

No operator can change these tables and they are long, so they are read without the checks of
`TableReader`, and only when a place is asked for. Tests check them instead.
"""

from collections.abc import Mapping, Sequence
from enum import StrEnum
from typing import NamedTuple

from generator.catalog.records._names import Terrain
from generator.catalog.records._wind import District, ZoneException


class Relief(StrEnum):
    LOW = "low"
    HILLY = "hilly"
    HIGH = "high"


class Wind(NamedTuple):
    zone: int
    terrain: Terrain


class Ground(NamedTuple):
    """The wind, relief and snow of a place. Several values mean that they vary within the place."""

    winds: tuple[Wind, ...]
    relief: Relief
    snow_zones: tuple[str, ...]  # none where the list lacks the place
    lowland: tuple[bool, ...]


class Place(NamedTuple):
    """A municipality, or a district in place of all its municipalities.

    A district's `key` is its five digits and `000`, like a city's, so that it cannot be mistaken
    for a postcode.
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
        """Whether this municipality is a district of its own."""
        return not self.is_district and self.key == district_key(self.district)


class Gazetteer(NamedTuple):
    districts: Mapping[str, District]
    exceptions: tuple[ZoneException, ...]
    places: Mapping[str, Place]
    postcodes: Mapping[str, Sequence[Place]]
    villages: Sequence[tuple[str, Place]]  # with boroughs and islands


def district_key(ags: str) -> str:
    return ags.ljust(8, "0")
