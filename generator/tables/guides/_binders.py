"""What goes into each binder, and the words of its cover and contents."""

from collections.abc import Mapping, Sequence
from itertools import groupby
from typing import NamedTuple

from generator.catalog.records._names import ZONES
from generator.tables import _paths as paths
from generator.tables._sheet import Chapter, Column, Group, Row, Sheet, Table
from generator.tables._wording import number

TITLE = "Dachtafeln"
SUBTITLE = "Lichtkuppeln und Lichtbänder befestigen, Trapez- und Wellbleche vorbemessen"
CAUTION = (
    "Jedes Blatt sagt, ob die FVLR-Richtlinie 03 sein Ergebnis abdeckt oder ob es eine "
    "Vorbemessung ist. Eine Vorbemessung muss ein Tragwerksplaner nachweisen. Die Angaben der "
    "Hersteller gehen vor."
)


class Binder(NamedTuple):
    name: str
    path: str
    sheets: tuple[Sheet, ...]


def binders(sheets: Sequence[Sheet]) -> list[Binder]:
    """Lists the complete binder, and one for each wind zone."""
    return [
        Binder(
            f"Ordner für Windzone {zone}" if zone else "Gesamtordner, alle Windzonen",
            paths.binder(zone),
            tuple(sheet for sheet in sheets if zone is None or sheet.zone in (None, zone)),
        )
        for zone in (None, *ZONES)
    ]


def extent(pages: int, megabytes: float) -> str:
    return f"PDF, {pages} Seiten, {number(megabytes, 1)} MB"


def contents_sheet(binder: Binder, first_pages: Mapping[str, int]) -> Sheet:
    """Makes a binder's contents. `first_pages` gives each sheet's page by its path."""
    groups = (
        Group(
            chapter.label,
            tuple(Row((s.number, s.entry, str(first_pages[s.path])), s.path) for s in sheets),
        )
        for chapter, sheets in groupby(binder.sheets, lambda sheet: sheet.chapter)
    )
    columns = (Column("Blatt", strong=True), Column("Inhalt", prose=True), Column("Seite"))
    return Sheet(
        path="downloads/",
        subject=binder.name,
        title="Inhalt",
        subtitle="",
        chapter=Chapter.GUIDES,
        blocks=(Table("", columns, tuple(groups)),),
    )
