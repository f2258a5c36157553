"""Wind cases, the Beaufort scale, and the wind zone of each district."""

from dataclasses import dataclass

from generator.catalog.records._names import Terrain, parse_terrain, parse_yes_no, parse_zone
from generator.reading._quantities import KilonewtonsPerSquareMetre, Number, parse_number
from generator.reading._table import column

USUAL_ALTITUDE = 800  # m above sea level, up to which Anlage 2 holds


@dataclass(frozen=True)
class WindCase:
    """A wind case of FVLR 03, Anlage 2, or beyond it.

    Height and altitude are the upper limits of their classes.
    """

    zone: int = column(parse_zone, key=True)
    terrain: Terrain = column(parse_terrain, key=True)
    height_m: int = column(int, key=True)
    q_kn_m2: KilonewtonsPerSquareMetre = column(Number("kN/m²"))
    source: str = column(str)
    note: str | None = column(str, optional=True)
    altitude_m: int = USUAL_ALTITUDE


@dataclass(frozen=True)
class Beaufort:
    force: int = column(int, key=True)
    name: str = column(str)
    from_m_s: float = column(parse_number)
    below_m_s: float | None = column(parse_number, optional=True)
    source: str = column(str)


@dataclass(frozen=True)
class District:
    """A district with its wind zone. `coast` means that part of it may be coast or island."""

    ags: str = column(str, key=True)
    state: str = column(str)
    name: str = column(str)
    kind: str = column(str)
    zone: int = column(parse_zone)
    coast: bool = column(parse_yes_no)
    source: str = column(str)


@dataclass(frozen=True)
class ZoneException:
    """A place whose wind zone differs from its district's."""

    ags: str = column(str, key=True)
    zone: int = column(parse_zone)
    place: str = column(str, key=True)
    source: str = column(str)


STATES = {
    "BW": "Baden-Württemberg",
    "BY": "Bayern",
    "BE": "Berlin",
    "BB": "Brandenburg",
    "HB": "Bremen",
    "HH": "Hamburg",
    "HE": "Hessen",
    "MV": "Mecklenburg-Vorpommern",
    "NI": "Niedersachsen",
    "NW": "Nordrhein-Westfalen",
    "RP": "Rheinland-Pfalz",
    "SL": "Saarland",
    "SN": "Sachsen",
    "ST": "Sachsen-Anhalt",
    "SH": "Schleswig-Holstein",
    "TH": "Thüringen",
}


def district_kind(district: District) -> str:
    """Returns `Stadt` or `Kreis`, or nothing where the district's name already says so."""
    return "" if any(w in district.name.lower() for w in ("kreis", "region")) else district.kind


def district_label(district: District) -> str:
    return f"{district_kind(district)} {district.name}".strip()
