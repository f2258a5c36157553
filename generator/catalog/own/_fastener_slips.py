"""A fastener's design values that are far too high, or lower in thicker steel than in thinner."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from generator.catalog.constants import CONSTANTS
from generator.catalog.errors import Message, figure, joined
from generator.catalog.names import STEEL_THICKNESSES, Substrate
from generator.catalog.own._findings import Cell, Finding
from generator.catalog.quantities import Kilonewtons, Millimetres
from generator.catalog.reading.account import Entry

if TYPE_CHECKING:  # the records' module also reads them, and calls this one
    from generator.catalog.domes import ApprovedResistance, Fastener

_TIMES_THE_FORMULA = 3
# For a fastener whose row lacks them: the thickest screw of each formula's range, and a thread of
# twice the least length that the formula for timber asks for.
_THICKEST = {Substrate.STEEL: 8, Substrate.TIMBER: 12}
_THREAD_IN_DIAMETERS = 12


def yardstick(fastener: Fastener, thickness: Millimetres | None) -> Kilonewtons | None:
    """The pull-out by the formulas of design/fasteners.py, carried on outside their ranges.

    That is fit for a comparison, but never for a design. Plugs have no formula.
    """
    if fastener.substrate not in _THICKEST:
        return None
    d = fastener.diameter_mm or _THICKEST[fastener.substrate]
    if fastener.substrate is Substrate.STEEL and thickness:
        core = thickness - CONSTANTS.steel_coating
        return 0.45 * d * core * CONSTANTS.steel_f_u / CONSTANTS.gamma_m_screw / 1000
    thread = fastener.thread_mm or _THREAD_IN_DIAMETERS * d
    f_ax_k: float = 0.52 * d**-0.5 * thread**-0.1 * CONSTANTS.timber_density**0.8
    characteristic = f_ax_k * d * thread * min(d / 8, 1)
    return characteristic * CONSTANTS.timber_k_mod / CONSTANTS.gamma_m_timber / 1000


def too_high(row: Entry[ApprovedResistance], fastener: Fastener) -> Iterator[Finding]:
    usual = yardstick(fastener, row.record.thickness_mm)
    if usual and row.record.design_kn > _TIMES_THE_FORMULA * usual:
        cause = Message(
            "{value} is more than {times} times the {usual} that the Eurocode's formula gives for "
            "such a screw.",
            "{value} ist mehr als das {times}-Fache der {usual}, die der Eurocode für eine solche "
            "Schraube ergibt.",
            value=figure(row.record.design_kn, "kN"),
            times=_TIMES_THE_FORMULA,
            usual=figure(round(usual, 2), "kN"),
        )
        yield Finding(cause, (Cell(row, "design_kn"),))


def ceilings(
    rows: Sequence[Entry[ApprovedResistance]], highest_force: Kilonewtons
) -> dict[Millimetres, Entry[ApprovedResistance]]:
    """For each thickness of steel, the lowest of one fastener's values in thicker steel, where
    that gives a worse result. A value of at least `highest_force` changes no result."""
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
