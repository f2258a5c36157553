"""Finds a fastener's design values that are lower in thicker steel than in thinner."""

from collections.abc import Sequence

from generator.catalog.loading._findings import Cell, Finding
from generator.catalog.records._domes import ApprovedResistance
from generator.catalog.records._names import STEEL_THICKNESSES
from generator.reading._account import Entry
from generator.reading._errors import Message, figure, joined
from generator.reading._quantities import Kilonewtons, Millimetres


def ceilings(
    rows: Sequence[Entry[ApprovedResistance]], highest_force: Kilonewtons
) -> dict[Millimetres, Entry[ApprovedResistance]]:
    """Finds, for each thickness, a lower value of the same fastener in thicker steel.

    Thinner steel cannot hold more, so that value limits it. Values of at least `highest_force` are
    left out, since they change no result.
    """
    weak = [row for row in rows if row.record.design_kn < highest_force]
    found = {}
    for thickness in STEEL_THICKNESSES:
        # On a tie the thinnest wins, so a thickness that is as weak itself has no ceiling.
        lowest = min(
            (row for row in weak if (row.record.thickness_mm or 0) >= thickness),
            key=lambda row: (row.record.design_kn, row.record.thickness_mm),
            default=None,
        )
        if lowest and lowest.record.thickness_mm != thickness:
            found[thickness] = lowest
    return found


def worse_than_thinner(
    row: Entry[ApprovedResistance],
    thinner: Sequence[Millimetres],
    rows: Sequence[Entry[ApprovedResistance]],
) -> Finding:
    cause = Message(
        "{value} at {thickness} gives a worse result than thinner steel has. So {thinner} mm "
        "takes that result too.",
        "{value} bei {thickness} ergibt ein schlechteres Ergebnis als dünneres Blech. Es gilt "
        "deshalb auch für {thinner} mm.",
        value=figure(row.record.design_kn, "kN"),
        thickness=figure(row.record.thickness_mm or 0, "mm"),
        thinner=joined(map(figure, thinner), " / "),
    )
    others = (other for other in rows if other.record.thickness_mm in thinner)
    return Finding(cause, tuple(Cell(each, "design_kn") for each in (row, *others)))
