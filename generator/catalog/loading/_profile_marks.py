"""Finds the values of a profile that are so unusual that they are marked until confirmed."""

from collections.abc import Iterator, Mapping
from typing import Any

from generator.catalog.loading import _profile_bounds as bounds
from generator.catalog.loading._findings import Cell, Finding
from generator.catalog.records._profiles import (
    Material,
    ProfileType,
    PullThrough,
    Resistance,
    Section,
)
from generator.reading._account import Entry
from generator.reading._errors import Message, figure

Head = Entry[ProfileType]

_NO_INTERACTION = Message(
    "R_w is given without M0 and R0, so moment and reaction are not checked together.",
    "Zur Zwischenauflagerkraft fehlen M0 und R0. Moment und Auflagerkraft werden deshalb nicht "
    "zusammen nachgewiesen.",
)


def of_profile(head: Head) -> Iterator[Finding]:
    if head.record.height_mm > head.record.pitch_mm:
        cause = Message(
            "the height of {height} exceeds the pitch of {pitch}.",
            "Die Höhe von {height} ist größer als die Rippenbreite von {pitch}.",
            height=figure(head.record.height_mm, "mm"),
            pitch=figure(head.record.pitch_mm, "mm"),
        )
        yield Finding(cause, (Cell(head, "height_mm"), Cell(head, "pitch_mm")))


def of_section(head: Head, section: Entry[Section]) -> Iterator[Finding]:
    return _outside(section, bounds.section_ranges(head.record, section.record), head, section)


def of_resistance(head: Head, section: Entry[Section], row: Entry[Resistance]) -> Iterator[Finding]:
    values = row.record
    ranges = bounds.resistance_ranges(head.record, section.record, values)
    yield from _outside(row, ranges, head, section)
    if head.record.material is not Material.STEEL or values.loading.upward:
        return
    if values.r_w and not (values.m_0 and values.r_0):
        yield Finding(_NO_INTERACTION, (Cell(row, "r_w"), Cell(row, "m_0"), Cell(row, "r_0")))
    for other in (Cell(row, "v_w"), Cell(row, "r_w")):
        if other.value and values.r_a > other.value:
            cause = Message(
                "the end reaction of {value} exceeds the inner support's {other}.",
                "Die Endauflagerkraft von {value} übersteigt den Wert {other} am Zwischenauflager.",
                value=figure(values.r_a),
                other=figure(other.value),
            )
            yield Finding(cause, (Cell(row, "r_a"), other))


def of_pull_through(
    head: Head, section: Entry[Section], row: Entry[PullThrough]
) -> Iterator[Finding]:
    ranges = {"n_rk_kn": bounds.pull_through_range(head.record, section.record)}
    return _outside(row, ranges, head, section)


def _outside(
    row: Entry[Any], ranges: Mapping[str, bounds.Range], head: Head, section: Entry[Section]
) -> Iterator[Finding]:
    for name, possible in ranges.items():
        cell = Cell(row, name)
        if not cell.value or possible.holds(cell.value):
            continue
        is_high = cell.value > possible.most
        cause = Message(
            "{value} does not fit a sheet of this height, thickness and weight: {side} {bound} "
            "is to be expected.",
            "{value} passt nicht zu Höhe, Dicke und Gewicht des Blechs: Zu erwarten ist {side} "
            "{bound}.",
            value=figure(cell.value),
            side=Message("at most", "höchstens") if is_high else Message("at least", "mindestens"),
            bound=figure(float(f"{possible.most if is_high else possible.least:.3g}")),
        )
        yield Finding(cause, (cell, Cell(head, "height_mm"), Cell(section, "thickness_mm")))
