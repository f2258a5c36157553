"""A Sheet: what a page and its PDF both show. All text is plain, and all figures are formatted."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, replace
from enum import Enum
from typing import NamedTuple

from generator.design.domes import Status
from generator.tables._drawing import Drawing


class Chapter(Enum):
    """A section of the binder: the prefix of its sheet numbers, and its name."""

    GUIDES = "H", "Hinweise"
    DOMES_1 = "K1", "Kuppeln WZ 1"
    DOMES_2 = "K2", "Kuppeln WZ 2"
    DOMES_3 = "K3", "Kuppeln WZ 3"
    DOMES_4 = "K4", "Kuppeln WZ 4"
    SIZES = "G", "Größen"
    SITE = "S", "Wind, Schnee"
    LIMITS = "Q", "Sonderfälle"
    STRIPS = "L", "Lichtbänder"
    PROFILES = "P", "Profile"
    WIND_SPANS = "W", "Profile im Wind"

    def __init__(self, code: str, label: str) -> None:
        self.code = code
        self.label = label


class Link(NamedTuple):
    """A link to a page. `path` starts at the website's root."""

    text: str
    path: str
    detail: str = ""


class Links(NamedTuple):
    heading: str
    links: tuple[Link, ...]


class Marked(str):
    """A cell that a note explains. It is shaded and starred, so a photocopy keeps the mark."""


class Column(NamedTuple):
    """A table's column.

    A line break in `head` separates the name from the unit. Prose wraps, and figures are aligned to
    the right. On paper, an `attached` column is aligned to the left, close to the one before it, so
    that the eye does not pair it with the one after it.
    """

    head: str
    prose: bool = False
    strong: bool = False
    attached: bool = False


class Span(NamedTuple):
    """A head above several columns."""

    text: str
    columns: int


class Row(NamedTuple):
    """A table's row. The first cell names it, and carries its link."""

    cells: tuple[str, ...]
    link: str = ""
    anchor: str = ""


class Group(NamedTuple):
    label: str
    rows: tuple[Row, ...]
    anchor: str = ""


@dataclass(frozen=True)
class Table:
    """A table of formatted cells.

    With a `group_head`, the PDF puts the groups' labels in a column, and not on lines of their own.
    """

    caption: str
    columns: tuple[Column, ...]
    groups: tuple[Group, ...]
    spans: tuple[tuple[Span, ...], ...] = ()
    group_head: str = ""


@dataclass(frozen=True)
class Text:
    heading: str
    items: tuple[str, ...]


@dataclass(frozen=True)
class Figure:
    caption: str
    drawings: tuple[Drawing, ...]


class Banner(NamedTuple):
    status: Status
    title: str
    reason: str


@dataclass(frozen=True)
class Sheet:
    """The content of one page and its PDF.

    The PDF repeats all but `blocks` on every page, so that each page can stand alone.
    """

    path: str
    subject: str
    title: str
    subtitle: str
    chapter: Chapter
    blocks: tuple[Table | Text | Figure, ...]
    banners: tuple[Banner, ...] = ()
    lead: str = ""
    notes: tuple[str, ...] = ()
    conditions: tuple[str, ...] = ()
    sources: tuple[str, ...] = ()
    zone: int | None = None  # the one wind zone whose binder needs it, or None for all
    entry: str = ""  # its line in a binder's contents
    number: str = ""  # see `numbered`
    trail: tuple[Link, ...] = ()  # the pages above it
    links: tuple[Links, ...] = ()
    tags: tuple[str, ...] = ()  # what the search matches: `field:value`, or a word

    @property
    def full_title(self) -> str:
        return " · ".join(filter(None, (self.title, self.subtitle.partition(" · ")[0])))

    @property
    def pdf(self) -> str:
        """The path of the PDF: `kuppeln/a/b/` has `pdf/kuppeln/a-b.pdf`."""
        folder, *names = self.path.strip("/").split("/")
        return f"pdf/{folder}/{'-'.join(names)}.pdf" if names else f"pdf/{folder}.pdf"


def numbered(sheets: Iterable[Sheet]) -> tuple[Sheet, ...]:
    """Sorts the sheets into the binder's order, and numbers them.

    A number is printed, so it must never pass to another sheet. The sheets of release 1.0.0 are
    counted within their chapters. Any later sheet states its own number, and so moves no other.
    """
    counts: Counter[Chapter] = Counter()
    by_number: dict[str, Sheet] = {}
    for sheet in sorted(sheets, key=lambda sheet: list(Chapter).index(sheet.chapter)):
        if not sheet.number:
            counts[sheet.chapter] += 1
        number = sheet.number or f"{sheet.chapter.code}-{counts[sheet.chapter]}"
        if number in by_number:
            raise ValueError(f"{sheet.path} and {by_number[number].path} are both sheet {number}")
        by_number[number] = replace(sheet, number=number)
    return tuple(by_number.values())


class Dataset(NamedTuple):
    """A file in /daten/. Its floats are already rounded to the safe side."""

    name: str
    columns: tuple[str, ...]
    rows: list[tuple[str | int | float | None, ...]]
