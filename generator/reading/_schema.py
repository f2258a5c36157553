"""A table's columns, and how to tell its heads and its rows from any other text."""

import dataclasses
import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from generator.reading._errors import InputError, Message
from generator.reading._quantities import Number
from generator.reading._text import fold

Parser = Callable[[str], Any]

LONGEST_TEXT = 300
NO_VALUE = frozenset({"", "-", "–", "—", "/", "∞"})

_HEADER_UNIT = re.compile(r"(.+?) ?(?:[(\[](?:in )?(.+)[)\]]|\bin (\S+))")
_FIGURE = re.compile(r"[-+−<>≤≥~]? ?[.,]?\d[\d.,/ -]*\S{0,5}")


class Vocabulary(ABC):
    """A parser for a closed set of words. `knows` is quick, since it looks for no near miss."""

    @abstractmethod
    def knows(self, text: str) -> bool: ...


@dataclass(frozen=True)
class Column:
    parse: Parser
    aliases: tuple[str, ...]
    optional: bool
    key: bool
    telling: bool = False
    derive: tuple[str, Parser] | None = None
    unasked: bool = False  # no message asks for this column where it is absent


def is_figure(text: str) -> bool:
    """Whether this is a number or a date, perhaps with a unit, and not a remark."""
    return bool(_FIGURE.fullmatch(text))


class Schema:
    """The columns of a record. `parsers` replace a column's own."""

    def __init__(self, kind: type, parsers: Mapping[str, Parser] | None = None) -> None:
        self.columns: dict[str, Column] = {
            field.name: field.metadata["column"]
            for field in dataclasses.fields(kind)
            if field.metadata
        }
        self.parsers = {name: c.parse for name, c in self.columns.items()} | dict(parsers or {})
        self.names = {fold(a): name for name, c in self.columns.items() for a in (name, *c.aliases)}
        self.required = [name for name, c in self.columns.items() if not (c.optional or c.derive)]
        self.telling = [name for name, c in self.columns.items() if c.telling]
        self.units = {name: p.unit for name, p in self.parsers.items() if isinstance(p, Number)}
        # Rows of a table with one telling column may well stand in a price list, too.
        self.is_distinctive = len(self.telling) > 1
        self._figures = min(2, len(self.units.keys() & self.required))  # the fewest in a row
        self.recognise = cache(self._recognise)

    def label(self, name: str) -> Message:
        """Returns a column's name with its German head, which is the first alias with a capital."""
        aliases = self.columns[name].aliases or (name,)
        return Message(name, next((a for a in aliases if a != a.lower()), aliases[0]))

    def _recognise(self, head: str) -> tuple[str | None, str]:
        """Returns the column that a head such as `Dicke (mm)` names, and its unit."""
        if not head or head[0].isdigit() or len(head) > LONGEST_TEXT:
            return None, ""
        match = _HEADER_UNIT.fullmatch(head)
        if match and (name := self.names.get(fold(match[1]))):
            return name, match[2] or match[3]
        return self.names.get(fold(head)), ""

    def named(self, cells: Iterable[str]) -> set[str]:
        """Returns the columns whose heads are among these cells."""
        return {name for cell in cells if (name := self.recognise(cell)[0])}

    def share(self, named: set[str]) -> float:
        """Returns the share of the required columns that are among `named`."""
        if not self.required:
            return float(named == set(self.columns))
        return len(named.intersection(self.required)) / len(self.required)

    def accepts(self, name: str, text: str) -> bool:
        parser = self.parsers[name]
        if isinstance(parser, Vocabulary):
            return parser.knows(text)
        try:
            parser(text)
        except InputError:
            return False
        return True

    def resembles(self, cells: Iterable[str]) -> bool:
        """Whether these cells, in any order, look like a row of this table and not like a title."""
        filled = [cell for cell in cells if cell]
        if not self.telling or len(filled) < len(self.required) - bool(self._figures):
            return False
        if sum(map(is_figure, filled)) < self._figures:
            return False
        return all(any(self.accepts(name, cell) for cell in filled) for name in self.telling)
