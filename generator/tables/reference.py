"""The tables of the written pages: Anlage 2, Beaufort, districts, fasteners, the cross-check."""

from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from generator.catalog.constants import CONSTANTS
from generator.catalog.domes import DomeCatalog
from generator.catalog.load import Catalog
from generator.catalog.sizes import Size
from generator.catalog.wind import Beaufort, District, WindCase
from generator.design import kerb
from generator.design.domes import Status
from generator.design.wind import is_covered, velocity_pressure
from generator.tables import wording
from generator.tables.dome_sheets import fastener_parts, resistance_note
from generator.tables.domes import Domes
from generator.tables.sheet import Column, Group, Marked, Row, Span, Table, Text
from generator.tables.wording import MISSING, number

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


def pressure_table(cases: Sequence[WindCase]) -> Table:
    heights = {case.height_m: wording.height(case) for case in cases}
    rows = []
    for region, group in groupby(cases, wording.region):
        cells = dict.fromkeys(heights, MISSING)
        for case in group:
            status = Status.GUIDELINE if is_covered(case) else Status.PREDESIGN
            cells[case.height_m] = f"{wording.SIGNS[status]} {number(case.q_kn_m2)}"
        rows.append(Row((region, *cells.values())))
    columns = (Column("Lage", prose=True), *map(Column, heights.values()))
    return Table("", columns, (Group("", tuple(rows)),))


def beaufort_table(scale: Sequence[Beaufort]) -> Table:
    rows = (
        Row(
            (
                f"{step.force} {step.name}",
                number(step.from_m_s, 1),
                number(step.below_m_s, 1),
                number(velocity_pressure(step.from_m_s), 3),
                number(step.below_m_s and velocity_pressure(step.below_m_s), 3),
            )
        )
        for step in scale
    )
    return Table(
        "",
        (Column("Windstärke", prose=True), *map(Column, ("ab", "unter", "ab", "unter"))),
        (Group("", tuple(rows)),),
        spans=((Span("", 1), Span("v in m/s", 2), Span("q in kN/m²", 2)),),
    )


def district_kind(district: District) -> str:
    """`Stadt` or `Kreis`, or nothing where the name says so itself."""
    return "" if any(w in district.name.lower() for w in ("kreis", "region")) else district.kind


def district_tables(catalog: Catalog) -> dict[str, Table]:
    """A table for each state."""

    def row(district: District) -> Row:
        own = sorted((e.zone, e.place) for e in catalog.zone_exceptions if e.ags == district.ags)
        remarks = [
            f"Zone {zone}: {', '.join(place for _, place in places)}."
            for zone, places in groupby(own, lambda exception: exception[0])
        ]
        if district.coast:
            remarks.append("Küste oder Insel möglich.")
        zone = Marked(district.zone) if own else str(district.zone)
        name = ", ".join(filter(None, (district.name, district_kind(district))))
        return Row((name, zone, " ".join(remarks)), f"?place={district.ags}")

    columns = (
        Column("Kreis", prose=True),
        Column("Zone", strong=True),
        Column("Ausnahmen", prose=True),
    )
    ordered = sorted(catalog.districts, key=lambda district: district.name)
    return {
        name: Table("", columns, (Group("", tuple(row(d) for d in ordered if d.state == code)),))
        for code, name in STATES.items()
    }


def fastener_texts(domes: Domes) -> list[Text]:
    """Each substrate's fasteners, with the resistances that are known."""
    texts = []
    for substrate, decks in groupby(domes.fixings, lambda deck: deck.substrate):
        items = []
        for fixings in zip(*(domes.fixings[deck] for deck in decks), strict=True):
            notes = []
            for note, same in groupby(fixings, resistance_note):
                gauges = " / ".join(number(f.deck.thickness) for f in same if f.deck.thickness)
                notes.append(f"{gauges} mm: {note}" if gauges else note)
            first = fixings[0]
            items.append(f"{first.fastener.name}; {fastener_parts(first)} {' '.join(notes)}")
        if items:
            texts.append(Text(wording.SUBSTRATES[substrate], tuple(items)))
    return texts


class Comparison(NamedTuple):
    """A cell of Anlage 5 beside the same cell as computed."""

    size: Size
    spacing: int
    printed_count: int
    computed_count: int
    printed_force: float
    computed_force: float

    @property
    def rounds_as_printed(self) -> bool:
        return round(self.computed_force, 2) == self.printed_force


class CrossCheck(NamedTuple):
    table: Table
    cells: int
    equal_counts: int
    as_printed: int
    printed_higher: int
    largest_difference: float


def cross_check(catalog: DomeCatalog) -> CrossCheck:
    cells = [
        Comparison(
            size,
            spacing,
            count,
            kerb.pattern(size, spacing).screws,
            force,
            kerb.screw_force(size, CONSTANTS.cross_check_q, spacing),
        )
        for size in catalog.sizes
        if (p := catalog.printed.get(size))
        for spacing, count, force in (
            (300, p.count_300, p.force_300_kn),
            (200, p.count_200, p.force_200_kn),
        )
    ]

    def row(cell: Comparison) -> Row:
        computed = number(cell.computed_force, 3)
        counts = (str(cell.printed_count), str(cell.computed_count))
        forces = (
            number(cell.printed_force),
            computed if cell.rounds_as_printed else Marked(computed),
        )
        return Row((wording.size(cell.size), *counts, *forces))

    table = Table(
        "",
        (Column("Größe\ncm"), *map(Column, ("gedruckt", "gerechnet") * 2)),
        tuple(
            Group(f"Abstand {spacing} mm", tuple(row(c) for c in cells if c.spacing == spacing))
            for spacing in (300, 200)
        ),
        spans=((Span("", 1), Span("Schrauben", 2), Span("Kraft in kN", 2)),),
    )
    return CrossCheck(
        table,
        cells=len(cells),
        equal_counts=sum(c.printed_count == c.computed_count for c in cells),
        as_printed=sum(c.rounds_as_printed for c in cells),
        printed_higher=sum(c.printed_force > round(c.computed_force, 2) for c in cells),
        largest_difference=max(abs(c.printed_force - c.computed_force) for c in cells),
    )
