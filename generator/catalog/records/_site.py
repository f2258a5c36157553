"""The records for a building's site, and the wind figures that go beyond Anlage 2."""

import re
from dataclasses import dataclass
from enum import StrEnum
from functools import cache

from generator.catalog.records._bundled import bundled
from generator.catalog.records._constants import Constant
from generator.catalog.records._names import (
    SYNONYMS,
    Area,
    Terrain,
    one_of,
    parse_terrain,
    parse_zone,
)
from generator.reading._errors import InputError, quoted
from generator.reading._quantities import (
    KilonewtonsPerSquareMetre,
    Metres,
    Millimetres,
    Number,
    parse_number,
)
from generator.reading._table import column
from generator.reading._text import clean, fold

ROOF_AREAS = (Area.H, Area.G, Area.F)


class Building(StrEnum):
    """A building is open if one wall has open gates or is unfinished."""

    CLOSED = "closed"
    OPEN = "open"


class Excluded(StrEnum):
    """The cases that no rule here covers. data/synonyms.csv has the words for each."""

    OTHER = "other"  # a substrate that Anlage 3 lacks
    INSULATION = "insulation"  # the kerb sits on the insulation
    UNSOUND = "unsound"  # the substrate is rotten, cracked or rusted through
    STACKED = "stacked"  # the kerb sits on an old kerb
    CANOPY = "canopy"
    PITCHED = "pitched"
    EXPOSED = "exposed"


@dataclass(frozen=True)
class SiteConstants:
    """The limits of a site. data/site_constants.csv gives each with its source."""

    covered_height: Metres
    c_pi_open: float
    steepest_roof: float
    thinnest_timber: Millimetres
    parapet_allowance: Metres
    altitude_slip: Metres


@dataclass(frozen=True)
class WindProfile:
    """The wind's pressure over height: q(z) = factor · q_b · (z/10)^exponent.

    The North Sea islands have no q_b.
    """

    zone: int = column(parse_zone, key=True)
    terrain: Terrain = column(parse_terrain, key=True)
    factor: float = column(Number())
    q_b_kn_m2: KilonewtonsPerSquareMetre | None = column(Number("kN/m²"), optional=True)
    exponent: float = column(Number())
    source: str = column(str)


SITE = SiteConstants(**{row.name: row.value for row in bundled("site_constants", Constant)})
WIND_PROFILES = bundled("wind_profiles", WindProfile)

parse_building = one_of(Building)


@cache
def _words(field: str) -> dict[str, str]:
    return {fold(w): s.value for s in SYNONYMS if s.field == field for w in (s.word, s.value)}


def parse_roof_area(text: str) -> Area:
    if (name := _words("area").get(fold(text))) is None:
        raise InputError(f"{quoted(text)} is not one of H (middle), G (edge), F (corner).")
    return Area(name)


def excluded(text: str) -> Excluded | None:
    name = _words("excluded").get(fold(text))
    return Excluded(name) if name else None


def parse_altitude(text: str) -> Metres:
    """Reads `926`, `926 m ü. NN` and `1.050`. Three digits after a mark are thousands."""
    bare = re.sub(r"(?i)^bis | ?(?:ü(?:ber)?\.? ?)?NH?N$", "", clean(text))
    return parse_number(re.sub(r"^([1-9])[., ](\d{3})(?!\d)", r"\1\2", bare), "m")
