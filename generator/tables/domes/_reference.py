"""The domes' tables on the written pages: the fasteners, and the cross-check with Anlage 5."""

from itertools import groupby
from typing import NamedTuple

from generator.answers._fixings import Domes
from generator.catalog.records._constants import CONSTANTS
from generator.catalog.records._domes import DomeCatalog
from generator.catalog.records._sizes import Size
from generator.design import kerb
from generator.tables import _wording as wording
from generator.tables._sheet import Column, Group, Marked, Row, Span, Table, Text
from generator.tables._wording import number
from generator.tables.domes._sheets import fastener_parts, resistance_note


def fastener_texts(domes: Domes) -> list[Text]:
    """Each substrate's fasteners, with the resistances that are known."""
    texts = []
    for substrate, bases in groupby(domes.fixings, lambda base: base.substrate):
        items = []
        for fixings in zip(*(domes.fixings[base] for base in bases), strict=True):
            notes = []
            for note, same in groupby(fixings, resistance_note):
                gauges = " / ".join(number(f.base.thickness) for f in same if f.base.thickness)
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
