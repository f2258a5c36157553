"""Caps each value of a profile that cannot exceed another of its values.

If the two are the wrong way round, we cannot know which one was mistyped. The lower value is safe
in both cases. Empty cells are not compared.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import permutations
from typing import Any, NamedTuple

from generator.catalog.loading._findings import Cell, Finding
from generator.catalog.records._profiles import UP_EVERY, UP_SECOND, Resistance, Section
from generator.reading._account import Entry
from generator.reading._errors import Message, figure

_AT_THE_END = ("r_a",)
_INSIDE = ("m_0", "r_0", "m_c", "r_w", "v_w")
_INTERACTION = ("m_0", "r_0")

_BEARING = Message(
    "a narrower bearing cannot carry more than a wider one",
    "Ein schmaleres Auflager kann nicht mehr tragen als ein breiteres",
)
_RIBS = Message(
    "every second rib cannot hold more than every rib",
    "Jede 2. Rippe kann nicht mehr halten als jede Rippe",
)
_MOMENT = Message("M_c cannot exceed M0", "Das Stützmoment kann nicht größer sein als M0")
_REACTION = Message(
    "R_w cannot exceed R0", "Die Zwischenauflagerkraft kann nicht größer sein als R0"
)
_WALKING = Message(
    "L_gr cannot be longer for one span than for several",
    "Die Grenzstützweite kann bei einem Feld nicht größer sein als bei mehreren",
)


class _Relation(NamedTuple):
    """A rule that the cell `lesser` must not exceed the cell `greater`."""

    lesser: Cell
    greater: Cell
    reason: Message


def _relations(section: Entry[Section], rows: Sequence[Entry[Resistance]]) -> Iterator[_Relation]:
    yield _Relation(Cell(section, "l_gr_single_m"), Cell(section, "l_gr_multi_m"), _WALKING)
    for row in rows:
        yield _Relation(Cell(row, "m_c"), Cell(row, "m_0"), _MOMENT)
        yield _Relation(Cell(row, "r_w"), Cell(row, "r_0"), _REACTION)
    for row, other in permutations(rows, 2):
        reason = _RIBS if row.record.loading.upward else _BEARING
        for name in _no_higher(row.record, other.record):
            # M0 and R0 belong to their exponent, and mean something else with another.
            if name not in _INTERACTION or row.record.epsilon == other.record.epsilon:
                yield _Relation(Cell(row, name), Cell(other, name), reason)


def _no_higher(row: Resistance, other: Resistance) -> tuple[str, ...]:
    """Names the columns in which `row` cannot exceed `other`, because it is the weaker case."""
    one, two = row.loading, other.loading
    if one.upward or two.upward:
        return (*_AT_THE_END, *_INSIDE) if (one, two) == (UP_SECOND, UP_EVERY) else ()
    if one.end_bearing <= two.end_bearing and one.inner_bearing <= two.inner_bearing:
        return ("m_f", *_AT_THE_END, *_INSIDE)
    if one.end_bearing < two.end_bearing:
        return _AT_THE_END
    return _INSIDE if one.inner_bearing < two.inner_bearing else ()


class Capped(NamedTuple):
    section: Section
    rows: list[Resistance]
    findings: list[Finding]


def capped(section: Entry[Section], rows: Sequence[Entry[Resistance]]) -> Capped:
    """Lowers the values of one thickness until every relation holds."""
    relations = [r for r in _relations(section, rows) if r.lesser.value and r.greater.value]
    values = {cell: cell.value for r in relations for cell in (r.lesser, r.greater)}
    causes: dict[Cell, _Relation] = {}
    while broken := next((r for r in relations if values[r.lesser] > values[r.greater]), None):
        values[broken.lesser] = values[broken.greater]
        causes[broken.lesser] = broken

    def lowered(entry: Entry[Any]) -> Any:
        return replace(entry.record, **{c.column: values[c] for c in causes if c.entry is entry})

    findings = [
        Finding(
            Message(
                "{reason}, so {value} is capped at {cap}.",
                "{reason}. Statt {value} gilt deshalb {cap}.",
                reason=relation.reason,
                value=figure(cell.value),
                cap=figure(values[cell]),
            ),
            (cell, relation.greater),
        )
        for cell, relation in causes.items()
    ]
    return Capped(lowered(section), list(map(lowered, rows)), findings)
