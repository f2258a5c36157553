"""The snow zones, and the constants for combining a roof deck's loads."""

import re
from dataclasses import dataclass, fields

from generator.catalog.records._bundled import bundled
from generator.catalog.records._constants import Constant
from generator.reading._errors import InputError, quoted
from generator.reading._quantities import KilonewtonsPerSquareMetre, Metres, Millimetres, Number
from generator.reading._table import column
from generator.reading._text import clean

SPECIAL = "special"  # in place of a zone: the building authority has values of its own


@dataclass(frozen=True)
class SnowZone:
    zone: str = column(str, key=True)
    constant_kn_m2: KilonewtonsPerSquareMetre = column(Number("kN/m²"))
    factor_kn_m2: KilonewtonsPerSquareMetre = column(Number("kN/m²"))
    least_kn_m2: KilonewtonsPerSquareMetre = column(Number("kN/m²"))
    times: float = column(Number())
    source: str = column(str)


@dataclass(frozen=True)
class DeckConstants:
    """The constants for a roof deck. data/deck_constants.csv gives each with its source."""

    snow_shift: Metres
    snow_scale: Metres
    low_altitude: Metres
    mu: float
    mu_large: float
    large_roof: Metres
    lowland_factor: float
    psi_wind: float
    c_pe_down: float
    narrowest_bearing: Millimetres
    heaviest_load: KilonewtonsPerSquareMetre
    kn_per_kg: float


@dataclass(frozen=True)
class LayingConstants:
    """The constants for the drift, and for sheets over any bays. They are in the same file."""

    drift_weight: float
    drift_most: float
    drift_reach: Metres
    drift_end_factor: float
    highest_parapet: Metres
    most_imbalance: float
    end_run: Millimetres
    shortest_bay: Metres
    most_bays: float
    usual_sheet: Metres
    longest_sheet: Metres


SNOW_ZONES = {row.zone: row for row in bundled("snow_zones", SnowZone)}  # the mildest first
_VALUES = {row.name: row.value for row in bundled("deck_constants", Constant)}
DECK = DeckConstants(**{each.name: _VALUES[each.name] for each in fields(DeckConstants)})
LAYING = LayingConstants(**{each.name: _VALUES[each.name] for each in fields(LayingConstants)})


def parse_snow_zone(text: str) -> str:
    name = re.sub(r"^(?:slz|sz|(?:schnee)?(?:last)?zone)| ", "", clean(text).lower())
    if name not in SNOW_ZONES:
        raise InputError(f"{quoted(text)} is not a snow zone; they are {', '.join(SNOW_ZONES)}.")
    return name
