"""The handbook's last sheet: a blank record to fill in and sign.

It is a drawing, since a table's rows are too low to write in.
"""

from collections.abc import Sequence
from dataclasses import replace

from generator.catalog.records._constants import CONSTANTS
from generator.design.domes import Status
from generator.tables import _wording as wording
from generator.tables._drawing import Drawing, Fill, Label, Shape, box
from generator.tables._sheet import Figure, Sheet
from generator.tables._wording import SIGNS, plain
from generator.tables.handbook._leaves import Leaf, leaf

_WIDTH = 496.0
_FIELD, _LINE, _GAP, _TICK = 34.0, 24.0, 10.0, 9.0  # heights
_POSITIONS = 9
_STATUS = f"{SIGNS[Status.GUIDELINE]} / {SIGNS[Status.PREDESIGN]}"

# Each field has its label, and its share of the width.
_BUILDING = (
    (("Bauvorhaben, Kunde", 1), ("Straße, Ort, Kreis", 1)),
    (("Gebäudehöhe, m", 1), ("Dach, Länge × Breite, m", 1), ("Gelände über dem Meer, m", 1)),
    (("Windzone", 2), ("Lage", 3), (f"q mit {_STATUS}", 3), ("Gebäude geschlossen / offen", 4)),
)
_COLUMNS = (
    *(("Position", 4), ("Größe", 6), ("Bereich", 4), ("Untergrund", 7), ("Schraube", 10)),
    *(("erf. kN", 4), ("Stück", 3), ("mm", 3), (_STATUS, 3), ("gesetzt", 4)),
)
_CHECKS = (
    "Der Untergrund ist tragfähig. Öffnungen im Trapezblech haben Wechsel.",
    "Der Flansch liegt direkt auf dem Untergrund, nicht auf Dämmung.",
    "Schraube und Dübel halten laut Zulassung die Kraft „erf.“.",
    f"Anzahl und Abstand sind eingehalten, ebenso {plain(CONSTANTS.edge_distance)} mm zum Rand "
    f"und höchstens {plain(CONSTANTS.end_distance)} mm bis zur Endschraube.",
    "Der Flansch ist vorgebohrt. Jede Schraube hat ihre Scheibe.",
)
_SIGNATURES = (
    (("Montiert am", 1), ("Firma, Name", 2), ("Unterschrift", 2)),
    (
        (f"Bei {SIGNS[Status.PREDESIGN]}: Nachweis vom", 1),
        *(("Tragwerksplaner", 2), ("Unterschrift", 2)),
    ),
)


def record_sheet() -> Sheet:
    shapes: list[Shape] = []
    top = 0.0

    def add_row(fields: Sequence[tuple[str, int]], height: float, fill: Fill) -> None:
        nonlocal top
        left, unit = 0.0, _WIDTH / sum(share for _, share in fields)
        for label, share in fields:
            shapes.append(box(left, top, share * unit, height, fill))
            shapes.append(Label(left + 3, top + 10, label, "start", bold=fill is Fill.LIGHT))
            left += share * unit
        top += height

    for fields in _BUILDING:
        add_row(fields, _FIELD, Fill.PAPER)
    top += _GAP
    add_row(_COLUMNS, _LINE * 0.6, Fill.LIGHT)
    for _ in range(_POSITIONS):
        add_row([("", share) for _, share in _COLUMNS], _LINE, Fill.PAPER)
    for check in _CHECKS:
        top += _GAP
        shapes += [box(0, top, _TICK, _TICK, Fill.PAPER), Label(15, top + 7.5, check, "start")]
        top += _TICK
    top += _GAP
    for fields in _SIGNATURES:
        add_row(fields, _FIELD + _GAP, Fill.PAPER)
    form = Figure("", (Drawing("Montageprotokoll", _WIDTH, top, tuple(shapes)),))
    return replace(
        leaf(Leaf.RECORD, "Protokoll", "Montageprotokoll", form),
        lead="Für jedes Dach kopieren. „Stück“ und „mm“ sind die Werte der Tabelle je Kranz, "
        "„gesetzt“ ist die gezählte Zahl der Schrauben.",
        conditions=wording.ROOFLIGHT_CONDITIONS,
    )
