"""The sheets that open every binder: how to read it, how to fit a kerb, and where."""

from generator.catalog.records._constants import CONSTANTS
from generator.catalog.records._site import Excluded
from generator.catalog.records._sizes import parse_size
from generator.design.domes import Status
from generator.design.kerb import WIDEST, pattern
from generator.design.roof import edge_strip
from generator.tables import _wording as wording
from generator.tables._sheet import Chapter, Figure, Sheet, Text
from generator.tables._wording import number, plain
from generator.tables.domes._figures import drill_plan, flange_detail, roof_plan

EXAMPLE_ROOF = (50, 25, 7)  # length, width and height in m, as in FVLR 03, section 4
EXAMPLE_DOME = parse_size("120x150")


def _guide(path: str, title: str, source: str, *blocks: Text | Figure, tags: str) -> Sheet:
    return Sheet(
        path=path,
        subject="Hinweise",
        title=title,
        subtitle="",
        chapter=Chapter.GUIDES,
        blocks=blocks,
        sources=(source,),
        entry=title,
        tags=tuple(tags.split()),
    )


def reading_guide() -> Sheet:
    statuses = (wording.banner(status) for status in Status)
    return _guide(
        "lesehilfe/",
        "So lesen Sie die Blätter",
        wording.FVLR,
        Text(
            "In vier Schritten zur Schraubenzahl",
            (
                "Windzone und Lage feststellen. Küste ist ein Streifen von etwa 5 km am Meer, samt "
                "den Ostseeinseln. Maßgebend ist die Windzonenliste des DIBt.",
                "Gebäudehöhe bis Oberkante Attika wählen: bis 10, bis 18 oder bis 25 m. Genau 10 m "
                "gehört zur ersten Klasse. Für eine Attika gibt es keinen Abschlag. Für mehr als "
                "25 m, Lagen über 800 m, Dachrand, Dachecke und offene Gebäude gelten die Blätter "
                "S-1 und Q-1 bis Q-6.",
                "Blatt des Untergrunds aufschlagen. Bei Trapezblech gilt die nächstdünnere Dicke; "
                "unter 0,75 mm gibt es keinen Wert.",
                "Zeile der Bestellgröße ablesen. Fehlt die Größe, rechnet der Finder der Webseite "
                "sie als Vorbemessung.",
            ),
        ),
        Text(
            "Die Spalten der Kuppelblätter",
            (
                "„Anzahl“ gilt für den ganzen Aufsetzkranz, „je Seite“ für eine kurze und eine "
                "lange Seite. Jede Seite hat ihre eigenen Endschrauben.",
                f"„Abstand“ ist das Höchstmaß e2. {wording.BOTH_BIND}",
                "„Kraft“ ist der Zug je Schraube, mit Sicherheitsbeiwert.",
                "A und B sind die Schrauben, die zur Wahl stehen. „Ausn.“ ist ihre "
                "Ausnutzung und darf höchstens 1 sein.",
                wording.REQUIRED,
            ),
        ),
        Text("Der Status", tuple(f"{b.title}: {b.reason}" for b in statuses)),
        Text(
            "Lasttabellen und Windtabellen für Bleche",
            (
                "Die Lasttabelle gilt für die tatsächliche Last: Die Sicherheitsbeiwerte sind "
                "schon eingerechnet.",
                "1 kN/m² sind rund 100 kg/m². L/300 heißt: Das Blech biegt sich "
                "höchstens um ein Dreihundertstel der Stützweite durch.",
                "Die Windtabelle nennt die größte Stützweite unter Wind allein.",
                "Zwischen zwei Spalten gilt der ungünstigere Wert. Ein Strich heißt: kein Wert. "
                "Ein Stern verweist auf eine Fußnote des Blatts.",
            ),
        ),
        Text(
            "Blattnummer und Ausgabe",
            (
                "Ein Blatt hat in jedem Ordner dieselbe Nummer. Der Buchstabe nennt das Kapitel, "
                "ebenso das Register am rechten Rand.",
                "Die Ausgabe steht im Fuß jedes Blatts. Zeigt die Webseite eine andere, ist der "
                "Ausdruck zu erneuern.",
            ),
        ),
        tags="Lesehilfe Legende Status Ausnutzung Vorbemessung Anleitung Attika Gebäudehöhe",
    )


def fitting_guide() -> Sheet:
    return _guide(
        "montage/",
        "Aufsetzkranz richtig befestigen",
        f"{wording.FVLR}, Abschnitte 2 und 5",
        Figure(
            f"Beispiel eines Bohrplans bei {WIDEST} mm Abstand, und die Maße an einer Ecke.",
            (drill_plan(EXAMPLE_DOME, pattern(EXAMPLE_DOME, WIDEST)), flange_detail(str(WIDEST))),
        ),
        Text("Montageregeln", wording.FITTING_RULES),
        Text(
            "Schraubenabstand",
            (
                f"Der Abstand e2 beträgt höchstens {WIDEST} mm, bei starkem Wind weniger.",
                f"Die Tabellen rechnen mit {plain(CONSTANTS.flange)} mm Flansch rings um die "
                f"Bestellgröße. {wording.BOTH_BIND}",
                wording.CLOSE_SPACING,
            ),
        ),
        Text(
            "Besondere Untergründe",
            (
                wording.TIMBER,
                wording.NO_RULE[Excluded.OTHER],
                "In Well- und Trapezblech gelten zusätzlich die Regeln des Blechherstellers. "
                "Das Blech allein trägt den Aufsetzkranz in der Regel nicht.",
                wording.banner(Status.UNSUITABLE).reason,
            ),
        ),
        Text("Wofür die Tabellen gelten", wording.KERB_CONDITIONS),
        tags="Aufsetzkranz Aufsatzkranz Randabstand Montage Flansch Schraubenabstand Wechsel",
    )


def roof_guide() -> Sheet:
    length, width, height = EXAMPLE_ROOF

    def worked(name: str, side: float) -> str:
        strip = edge_strip(side, height)
        return (
            f"{name}: e ist das Kleinere von {side} m und 2 · {height} m, also "
            f"{plain(min(side, 2 * height))} m. Streifen {number(strip.depth)} m tief, Ecken je "
            f"{plain(strip.corner)} m lang, dazwischen {plain(strip.edge)} m Rand."
        )

    return _guide(
        "dachbereiche/",
        "Dachbereiche und Randstreifen",
        f"{wording.FVLR}, Abschnitt 4",
        Text(
            "Rand und Ecken möglichst frei lassen",
            (
                "In den Ecken F und am Rand G saugt der Wind viel stärker als in der Mitte H. Dort "
                "dürfen Lichtkuppeln und Lichtbänder nur mit eigenem Nachweis stehen. Eine "
                "Vorbemessung dafür geben der Finder und die Blätter Q-1 bis Q-6.",
                "Für jede Dachseite ist e das Kleinere von Seitenlänge und doppelter Gebäudehöhe. "
                "Der Streifen ist e/10 tief, jede Ecke e/4 lang.",
                "Lange und kurze Seite können verschieden tiefe Streifen haben. Auf einem "
                "schmalen, hohen Gebäude bleibt unter Umständen keine Mitte.",
            ),
        ),
        Figure("Das Beispiel der Richtlinie, nicht maßstäblich.", (roof_plan(*EXAMPLE_ROOF),)),
        Text(
            f"Beispiel: Dach von {width} × {length} m, {height} m hoch",
            (worked("Kurze Seite", width), worked("Lange Seite", length)),
        ),
        tags="Randstreifen Randbereich Eckbereich Dachbereich Dachrand Dachmitte Flachdach",
    )
