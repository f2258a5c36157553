"""The German that many sheets share, and the one function that formats numbers."""

from functools import cache

from generator.catalog.records._constants import CONSTANTS
from generator.catalog.records._domes import Base
from generator.catalog.records._names import Area, Substrate, Terrain
from generator.catalog.records._site import SITE, Building, Excluded
from generator.catalog.records._sizes import Size
from generator.catalog.records._wind import USUAL_ALTITUDE, WindCase
from generator.design.domes import Gap, Status
from generator.design.wind import Exposure
from generator.tables._sheet import Banner, Sheet

MISSING = "–"
FVLR = "FVLR-Richtlinie 03 (Januar 2010)"
PRESSURE_SOURCE = "Druckbeiwerte nach EN 1991-1-4"


@cache
def number(value: float | None, places: int | None = 2) -> str:
    """Formats a number with a decimal comma. `places=None` keeps all its decimals."""
    if value is None:
        return MISSING
    return (f"{value:g}" if places is None else f"{value:.{places}f}").replace(".", ",")


def plain(value: float | None) -> str:
    return number(value, None)


TERRAINS = {
    Terrain.INLAND: "Binnenland",
    Terrain.COAST: "Küste",
    Terrain.NORTH_SEA_ISLAND: "Nordseeinsel",
}
WHERE = {
    Terrain.INLAND: "Festland, mehr als etwa 5 km vom Meer",
    Terrain.COAST: "Festland bis etwa 5 km vom Meer, und Ostseeinseln",
    Terrain.NORTH_SEA_ISLAND: "jede Insel und Hallig in der Nordsee",
}
AREAS = {Area.H: "Dachmitte", Area.G: "Dachrand", Area.F: "Dachecke"}
BUILDINGS = {Building.CLOSED: "geschlossen", Building.OPEN: "offen"}
SUBSTRATES = {
    Substrate.TIMBER: "Holz",
    Substrate.CONCRETE: "Stahlbeton",
    Substrate.AERATED_CONCRETE: "Porenbeton",
    Substrate.STEEL: "Stahltrapezblech",
    Substrate.ALUMINIUM: "Aluminium",
}
# What the finders' lists offer. A case without an answer is there too, so that it gets its reason.
TERRAIN_OPTIONS = TERRAINS | {Terrain.COAST: "Küste, Ostseeinsel"}
SUBSTRATE_OPTIONS = SUBSTRATES | {
    Substrate.TIMBER: "Holzbohle",
    Substrate.STEEL: "Trapezblech",
    Excluded.OTHER: "OSB, Schalung, Sandwich, Bims …",
    Excluded.INSULATION: "Kranz sitzt auf Dämmung",
    Excluded.UNSOUND: "morsch, gerissen, verrostet",
    Excluded.STACKED: "Kranz sitzt auf altem Kranz",
}
BUILDING_OPTIONS = BUILDINGS | {
    Excluded.CANOPY: "Vordach, Carport, zwei Wände offen",
    Excluded.PITCHED: f"Dach steiler als {plain(SITE.steepest_roof)}°",
    Excluded.EXPOSED: "exponierte Lage",
}
SIGNS = {Status.GUIDELINE: "✓", Status.PREDESIGN: "△", Status.FAILS: "×", Status.UNSUITABLE: "×"}
_STATUS_WORDS = {
    Status.GUIDELINE: "Richtlinie",
    Status.PREDESIGN: "Vorbem.",
    Status.FAILS: "reicht nicht",
    Status.UNSUITABLE: "ungeeignet",
}
_STATUS_TITLES = {
    Status.GUIDELINE: "Durch FVLR-Richtlinie 03 abgedeckt",
    Status.PREDESIGN: "Vorbemessung",
    Status.FAILS: "Befestigung reicht nicht",
    Status.UNSUITABLE: "Untergrund ungeeignet",
}
_STATUS_REASONS = {
    Status.GUIDELINE: "Sie erfasst Windlast, Größe und Schraube.",
    Status.PREDESIGN: "Ein Tragwerksplaner muss den Nachweis führen.",
    Status.FAILS: "Kein Abstand ist eng genug. Bitte einen Tragwerksplaner fragen.",
    Status.UNSUITABLE: "Perforiertes Aluminium ist nur als Bekleidung genehmigt. Der Aufsetzkranz "
    "braucht einen eigenen Wechselrahmen.",
}
GAPS = {
    Gap.WIND: "Die Richtlinie deckt diese Windlast nicht ab.",
    Gap.AREA: "Die Richtlinie gilt nur für die Dachmitte.",
    Gap.BUILDING: "Die Richtlinie gilt nur für geschlossene Gebäude.",
    Gap.SIZE: "Die Größe steht nicht in Anlage 5 der Richtlinie.",
    Gap.FASTENER: "Die Schraube steht nicht in Anlage 3 der Richtlinie.",
    Gap.RESISTANCE: "Die Tragfähigkeit liegt unter der Kraft, die Anlage 5 nennt.",
}

AREA_CONDITIONS = {
    Area.H: "Einbau in der Dachmitte (Bereich H), nicht in Rand oder Ecke.",
    Area.G: "Einbau am Dachrand (Bereich G), nicht in einer Ecke.",
    Area.F: "Einbau in einer Dachecke (Bereich F).",
}
BUILDING_CONDITIONS = {
    Building.CLOSED: "Geschlossenes Gebäude: keine offenen Tore, keine unfertigen Wände.",
    Building.OPEN: "Offenes Gebäude: Nur eine Wand hat offene Tore oder ist unfertig.",
}
_ALTITUDE = f"Höchstens {USUAL_ALTITUDE} m über dem Meer."
SITE_CONDITIONS = (BUILDING_CONDITIONS[Building.CLOSED], _ALTITUDE, "Keine exponierte Lage.")
SEAT = "Der Flansch muss direkt auf dem Untergrund liegen, nicht auf Dämmung."
OWN_RULES = (
    "Gerechnet ist nur der Windsog. Eigene Lasten und Regeln des Bauteils, etwa beim Öffnen, nennt "
    "sein Hersteller."
)
# These hold whatever the area, the building and the altitude.
ROOFLIGHT_CONDITIONS = (
    SEAT,
    f"Flachdach bis {plain(SITE.steepest_roof)}°, keine exponierte Lage.",
    "Erfasst sind nur die Schrauben des Aufsetzkranzes gegen Abheben, nicht das Oberlicht selbst "
    "und nicht das Dach.",
    "Die Angaben des Herstellers gehen vor.",
)
KERB_CONDITIONS = (
    BUILDING_CONDITIONS[Building.CLOSED],
    _ALTITUDE,
    AREA_CONDITIONS[Area.H],
    *ROOFLIGHT_CONDITIONS,
)
TIMBER = (
    f"Holz heißt: Bohle oder Balken aus Vollholz, mindestens {plain(SITE.thinnest_timber)} mm "
    "dick. Die 6-mm-Schraube braucht 36 mm Gewinde im Holz."
)
_ASK = "Bitte einen Tragwerksplaner fragen."
NO_RULE = {
    Excluded.OTHER: "OSB, Schalung, Sandwich, Bims, Hohldielen und ähnliche Untergründe stehen "
    "nicht in Anlage 3 der Richtlinie. Den Kranz auf eine verankerte Holzbohle von mindestens "
    f"{plain(SITE.thinnest_timber)} mm setzen, oder einen Tragwerksplaner fragen.",
    Excluded.INSULATION: "Für einen Kranz auf der Dämmung hat Anlage 3 der Richtlinie keine "
    "Schraube: Sie erreicht den Untergrund nicht. Den Kranz auf einen verankerten Bohlenrahmen "
    "setzen und „Holzbohle“ wählen.",
    Excluded.UNSOUND: "Der Untergrund muss tragfähig und ausreißsicher sein. Ihn erst erneuern, "
    "oder einen Tragwerksplaner fragen.",
    Excluded.STACKED: "Für einen Kranz auf dem alten Kranz hat Anlage 3 der Richtlinie keine "
    "Schraube. Den alten Kranz ausbauen, oder den Hersteller nach der Befestigung fragen.",
    Excluded.CANOPY: "Für Vordächer, Carports und Gebäude mit zwei offenen Wänden gibt es hier "
    f"keine Regel. {_ASK}",
    Excluded.PITCHED: f"Die Werte gelten nur für Flachdächer bis {plain(SITE.steepest_roof)}° "
    f"Neigung. {_ASK}",
    Excluded.EXPOSED: f"Für Kuppen, Kämme und andere exponierte Lagen gibt es keinen Wert. {_ASK}",
}
FITTING_RULES = (
    "Der Untergrund muss tragfähig und ausreißsicher sein. Öffnungen im Trapezblech mit Wechseln "
    "einfassen.",
    f"Randabstand a1 mindestens {plain(CONSTANTS.edge_distance)} mm, erste Schraube e1 höchstens "
    f"{plain(CONSTANTS.end_distance)} mm von der Flanschkante. Abstand a2 zur Öffnung nach der "
    "Zulassung von Schraube oder Dübel.",
    f"Flansch {plain(CONSTANTS.hole_clearance)} mm größer als die Schraube vorbohren. Immer mit "
    "Scheibe. Keine Nägel, keine Schussbefestigung.",
)
BOTH_BIND = "Anzahl und Abstand gelten beide: Ein größerer Flansch kann mehr Schrauben brauchen."
CLOSE_SPACING = "Bei Abständen unter 300 mm den Mindestabstand von Dübel oder Schraube prüfen."
NO_CATALOGUE_LOAD = "Eine „zulässige Last“ aus dem Katalog ist kein Bemessungswert."
REQUIRED = (
    "„erf.“ ist der Bemessungswert, den Schraube und Dübel laut Zulassung mindestens halten "
    f"müssen. {NO_CATALOGUE_LOAD}"
)


def status_word(status: Status) -> str:
    return f"{SIGNS[status]} {_STATUS_WORDS[status]}"


def banner(status: Status, gaps: tuple[Gap, ...] = (), reason: str = "") -> Banner:
    """Makes the banner for a status, with its reasons.

    `reason` replaces the usual last sentence.
    """
    sentences = [GAPS[gap] for gap in Gap if gap in gaps] + [reason or _STATUS_REASONS[status]]
    return Banner(status, f"{SIGNS[status]} {_STATUS_TITLES[status]}", " ".join(sentences))


def region(case: WindCase) -> str:
    return f"Windzone {case.zone}, {TERRAINS[case.terrain]}"


def height(case: WindCase) -> str:
    return f"bis {case.height_m} m"


def wind_case(case: WindCase) -> str:
    return f"{region(case)}, {height(case)}"


def exposure(where: Exposure) -> str:
    return f"{AREAS[where.area]}, Gebäude {BUILDINGS[where.building]}"


def pressure(case: WindCase) -> str:
    return f"q = {number(case.q_kn_m2)} kN/m²"


def case_tags(case: WindCase) -> tuple[str, ...]:
    return f"zone:{case.zone}", f"terrain:{case.terrain}", f"height:{case.height_m}"


def base_name(base: Base) -> str:
    name = SUBSTRATES[base.substrate]
    return f"{name} {number(base.thickness)} mm" if base.thickness else name


def size(dome: Size) -> str:
    """Words a dome's size in cm."""
    short, long = plain(dome.short / 10), plain(dome.long / 10)
    return f"Ø {short}" if dome.is_round else f"{short} × {long}"


def shape(dome: Size) -> str:
    return "Rund" if dome.is_round else "Quadratisch" if dome.short == dome.long else "Rechteckig"


def edition(mark: str, publisher: str) -> str:
    return " · ".join(filter(None, (publisher, f"Dachtafeln, Ausgabe {mark}")))


def footnotes(sheet: Sheet) -> list[str]:
    """The small print of a sheet, as paragraphs."""
    conditions = sheet.conditions and f"Bedingungen: {' '.join(sheet.conditions)}"
    sources = sheet.sources and f"Quellen: {'; '.join(sheet.sources)}."
    return [paragraph for paragraph in (conditions, sources) if paragraph]
