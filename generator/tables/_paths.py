"""The website's addresses. They are printed as QR codes, so none may ever change."""

from generator.catalog.records._domes import Base
from generator.catalog.records._names import Area, Substrate, Terrain
from generator.catalog.records._profiles import Loading, ProfileType
from generator.catalog.records._site import Building
from generator.catalog.records._sizes import Size
from generator.catalog.records._wind import WindCase
from generator.design.wind import Exposure
from generator.tables._sheet import Link

DOMES = Link("Lichtkuppeln", "kuppeln/")
SIZES = Link("Größen", "groessen/")
STRIPS = Link("Lichtbänder", "lichtbaender/")
PROFILES = Link("Lasttabellen", "profile/")
LIMITS = Link("Sonderfälle", "sonderfaelle/")
DECKS = Link("Trapezblech", "trapezblech/")
SNOW = Link("Schneelast", "schneelast/")
PRESSURES = Link("Staudruck", "staudruck/")
HANDBOOK = "pdf/handbuch.pdf"

_TERRAINS = {
    Terrain.INLAND: "binnenland",
    Terrain.COAST: "kueste",
    Terrain.NORTH_SEA_ISLAND: "nordseeinsel",
}
_SUBSTRATES = {
    Substrate.TIMBER: "holz",
    Substrate.CONCRETE: "stahlbeton",
    Substrate.AERATED_CONCRETE: "porenbeton",
    Substrate.STEEL: "stahl",
    Substrate.ALUMINIUM: "aluminium",
}
_AREAS = {Area.H: "mitte", Area.G: "rand", Area.F: "ecke"}
_BUILDINGS = {Building.CLOSED: "geschlossen", Building.OPEN: "offen"}


def case_slug(case: WindCase) -> str:
    return f"wz{case.zone}-{_TERRAINS[case.terrain]}-{case.height_m}"


def _hundredths(thickness: float) -> str:
    return f"{round(thickness * 100):03d}"


def base_slug(base: Base) -> str:
    name = _SUBSTRATES[base.substrate]
    return f"{name}-{_hundredths(base.thickness)}" if base.thickness else name


def thickness_anchor(thickness: float) -> str:
    return f"t{_hundredths(thickness)}"


def load_anchor(thickness: float, spans: int, limit: str = "") -> str:
    """The anchor of a load table's rows for one thickness. With `limit`, it is that of one row."""
    parts = (thickness_anchor(thickness), spans > 1 and str(spans), limit.lower())
    return "-".join(part for part in parts if part)


def wind_case(case: WindCase) -> str:
    return f"{DOMES.path}{case_slug(case)}/"


def dome_table(case: WindCase, base: Base) -> str:
    return f"{wind_case(case)}{base_slug(base)}/"


def size(dome: Size) -> str:
    return f"{SIZES.path}{dome}/"


def limit_table(exposure: Exposure) -> str:
    return f"{LIMITS.path}{_AREAS[exposure.area]}-{_BUILDINGS[exposure.building]}/"


def strip(case: WindCase) -> str:
    return f"{STRIPS.path}{case_slug(case)}/"


def profile(kind: ProfileType) -> str:
    return f"{PROFILES.path}{kind.profile}/"


def load_table(kind: ProfileType, loading: Loading) -> str:
    return f"{profile(kind)}{loading}/"


def wind_table(kind: ProfileType, zone: int) -> str:
    return f"{profile(kind)}wind-wz{zone}/"


def selection_table(kind: ProfileType) -> str:
    return f"{profile(kind)}auswahl/"


def diaphragm_table(kind: ProfileType, grade: str) -> str:
    return f"{profile(kind)}schubfeld-{grade.lower()}/"


def binder(zone: int | None) -> str:
    return f"pdf/ordner-wz{zone}.pdf" if zone else "pdf/ordner.pdf"
