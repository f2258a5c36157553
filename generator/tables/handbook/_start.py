"""The handbook's first sheet: the steps with a worked example, and the areas of a roof."""

from dataclasses import replace

from generator.catalog.load import Catalog
from generator.catalog.records._constants import CONSTANTS
from generator.catalog.records._names import Area, Terrain
from generator.catalog.records._site import ROOF_AREAS, Building
from generator.catalog.records._wind import STATES, USUAL_ALTITUDE
from generator.design import kerb
from generator.design.domes import Status
from generator.design.roof import edge_strip
from generator.design.wind import SHELTERED, Exposure, wind_case
from generator.tables import _wording as wording
from generator.tables._sheet import Column, Figure, Group, Row, Sheet, Table, Text
from generator.tables._wording import SIGNS, number, plain
from generator.tables.domes._figures import roof_plan
from generator.tables.domes._limits import required_force
from generator.tables.guides._written import EXAMPLE_DOME, EXAMPLE_ROOF
from generator.tables.handbook._counts import bands
from generator.tables.handbook._leaves import Leaf, leaf, leaf_of
from generator.tables.handbook._wind import pressure_cell

_EXAMPLE_CITY = "Braunschweig"  # its state's last row holds for it
_AT_THE_EDGE = Exposure(Area.G, Building.CLOSED)


def start_sheet(catalog: Catalog) -> Sheet:
    length, width, height = EXAMPLE_ROOF
    strip = edge_strip(length, height)
    areas = Text(
        "Wo beginnen Rand und Ecke?",
        (
            "Für jede Dachseite ist e das Kleinere von Seitenlänge und doppelter Gebäudehöhe.",
            "Ihr Randstreifen ist e/10 tief. Seine Enden sind auf e/4 Länge Ecke (F), der Rest ist "
            f"Rand (G). Im Beispiel ist e = 2 · {height} m = {2 * height} m: "
            f"{number(strip.depth)} m tief, Ecken {number(strip.corner)} m lang.",
            "Es zählt der ungünstigste Bereich, den der Flansch berührt. Er ragt ringsum "
            f"{plain(CONSTANTS.flange / 10)} cm über die Bestellgröße.",
            "Ecke ist es schon, wenn der Flansch nur einen Streifen berührt, aber an dessen Ende.",
        ),
    )
    return replace(
        leaf(Leaf.START, "Anleitung", "In fünf Schritten zur Schraubenzahl"),
        blocks=(_steps(catalog), _choice(), areas, Figure("", (roof_plan(length, width, height),))),
        lead=f"Für Lichtkuppeln. Für Lichtbänder gelten die Schritte 1 bis 3, dann Blatt "
        f"{Leaf.STRIPS}. Das Protokoll zum Unterschreiben ist Blatt {Leaf.RECORD}.",
        conditions=(
            *wording.ROOFLIGHT_CONDITIONS,
            "Kein Wert für Vordächer, Carports und Gebäude mit zwei offenen Wänden.",
            "Exponiert sind Kuppen, Kämme und Steilküsten, nicht die flache Küste.",
            "Die Bereiche gelten für rechteckige Dächer ohne höheres Nachbargebäude.",
        ),
        sources=(wording.FVLR, wording.PRESSURE_SOURCE, "eigene Rechnung"),
    )


def _steps(catalog: Catalog) -> Table:
    length, width, height = EXAMPLE_ROOF
    city = next(each for each in catalog.districts if each.name == _EXAMPLE_CITY)
    case = wind_case(catalog.domes.wind_cases, city.zone, Terrain.INLAND, height)
    dome = wording.size(EXAMPLE_DOME)
    required = number(required_force(catalog.domes, EXAMPLE_DOME))

    def result(name: str, exposure: Exposure, status: Status) -> str:
        spacing = kerb.recommended_spacing(EXAMPLE_DOME, case.q_kn_m2, None, exposure)
        assert spacing, "the example is one that has a count"
        return (
            f"Kuppel {name}, Zeile {dome}: {number(case.q_kn_m2)} liegt in "
            f"„{bands(EXAMPLE_DOME, exposure)[spacing]}“, "
            f"also {kerb.pattern(EXAMPLE_DOME, spacing).screws} Stück, {spacing} mm, "
            f"{SIGNS[status]}."
        )

    steps = (
        (
            "1 Windzone",
            f"Land und Kreis suchen: Länder ohne Küste auf Blatt {Leaf.INLAND}, Küstenländer auf "
            f"Blatt {Leaf.COAST}. Erst alle Namen des Landes lesen, dann „Alle übrigen“.",
            f"Halle in {city.name}, {length} × {width} m. {STATES[city.state]}, „Alle übrigen“: "
            f"Zone {city.zone}, Binnenland.",
        ),
        (
            "2 Staudruck",
            f"Auf Blatt {Leaf.COAST} unten q ablesen, nach Zone, Lage und Gebäudehöhe. Gelände "
            f"über {USUAL_ALTITUDE} m hat eigene Zeilen. Das Zeichen vor q merken: "
            f"{SIGNS[Status.GUIDELINE]} oder {SIGNS[Status.PREDESIGN]}.",
            f"{height} m bis Oberkante Attika. In der Zeile „Zone {case.zone}, Binnenland“ steht "
            f"unter „{wording.height(case)}“: {pressure_cell(case)}.",
        ),
        (
            "3 Dachbereich",
            "Mitte, Rand oder Ecke? Gebäude geschlossen oder offen? Zeichnung und Tabelle unten "
            "nennen das Blatt.",
            f"Geschlossen. Kuppel A in der Mitte: Blatt {leaf_of(SHELTERED)}. Kuppel B am Rand: "
            f"Blatt {leaf_of(_AT_THE_EDGE)}.",
        ),
        (
            "4 Anzahl",
            "Dort in der Zeile der Bestellgröße das Feld suchen, in dem q liegt. Rechts daneben "
            "steht die Stückzahl, darüber der größte Abstand.",
            result("A", SHELTERED, Status.GUIDELINE),
        ),
        (
            "",
            f"Nur Blatt {leaf_of(SHELTERED)} kann {SIGNS[Status.GUIDELINE]} sein. "
            f"{SIGNS[Status.PREDESIGN]} heißt Vorbemessung: "
            f"{wording.banner(Status.PREDESIGN).reason}",
            result("B", _AT_THE_EDGE, Status.PREDESIGN),
        ),
        (
            "5 Schraube",
            f"Auf Blatt {Leaf.FITTING} die Schraube für den Untergrund wählen. Sie muss die Kraft "
            "„erf.“ vom Ende der Zeile halten. Den Wert der Schraube nennt ihr Hersteller.",
            f"Für A und B muss jede Schraube laut Zulassung {required} kN halten.",
        ),
    )
    heads = ("So geht es", "Beispiel")
    return Table(
        "",
        (Column("Schritt", strong=True), *(Column(head, prose=True) for head in heads)),
        tuple(Group("", (Row(step),)) for step in steps),
    )


def _choice() -> Table:
    rows = (
        Row(
            (
                wording.BUILDING_CONDITIONS[building],
                *(f"Blatt {leaf_of(Exposure(area, building))}" for area in ROOF_AREAS),
            )
        )
        for building in Building
    )
    areas = (Column(f"{wording.AREAS[area]} ({area})", strong=True) for area in ROOF_AREAS)
    return Table(
        "Zu Schritt 3: Welches Blatt gilt?",
        (Column("Gebäude", prose=True), *areas),
        (Group("", tuple(rows)),),
    )
