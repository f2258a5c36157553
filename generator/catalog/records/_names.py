"""The public names of terrains, substrates and areas, and parsers for the words that mean them."""

import re
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import Generic, TypeVar

from generator.catalog.records._bundled import bundled
from generator.reading._errors import (
    InputError,
    Message,
    ReportedElsewhere,
    joined,
    quoted,
    refusal,
    suggestion,
)
from generator.reading._schema import Vocabulary
from generator.reading._table import column
from generator.reading._text import clean, fold, spell_out

Name = TypeVar("Name", bound=StrEnum)

ZONES = (1, 2, 3, 4)
STEEL_THICKNESSES = (0.75, 0.88, 1.00, 1.13, 1.25, 1.50)


class Terrain(StrEnum):
    INLAND = "inland"
    COAST = "coast"
    NORTH_SEA_ISLAND = "north-sea-island"


class Substrate(StrEnum):
    TIMBER = "timber"
    CONCRETE = "concrete"
    AERATED_CONCRETE = "aerated-concrete"
    STEEL = "steel"
    ALUMINIUM = "aluminium"


class Area(StrEnum):
    """An area of a building.

    F, G and H are a flat roof's corner, edge and middle. A, B and D are on walls.
    """

    F = "F"
    G = "G"
    H = "H"
    A = "A"
    B = "B"
    D = "D"


@dataclass(frozen=True)
class Synonym:
    field: str = column(str)
    value: str = column(str)
    word: str = column(str, key=True)


SYNONYMS = bundled("synonyms", Synonym)


class Choice(Vocabulary, Generic[Name]):
    """Parses an enum's values and their synonyms. A value's first synonym is its German name."""

    def __init__(self, kind: type[Name], synonyms: Mapping[str, str]) -> None:
        listed = {s.word: s.value for s in SYNONYMS if s.field == kind.__name__.lower()}
        others = {**synonyms, **listed}
        self.words = {member.value: member.value for member in kind} | others
        self.members = {fold(word): kind(value) for word, value in self.words.items()}
        self.labels = {
            member: Message(member, next((w for w in others if others[w] == member), member))
            for member in kind
        }

    def knows(self, text: str) -> bool:
        return fold(text) in self.members

    def __call__(self, text: str) -> Name:
        if (member := self.members.get(fold(text))) is None:
            raise refusal(
                "{text} is not one of {choices}.{hint}",
                "{text} steht nicht zur Wahl. Möglich sind: {choices}.{hint}",
                text=quoted(text),
                choices=joined(self.labels.values()),
                hint=suggestion(text, self.words, cutoff=0.75),
            )
        return member


def one_of(kind: type[Name], **synonyms: str) -> Choice[Name]:
    """A parser for an enum's values and their synonyms, in any spelling."""
    return Choice(kind, synonyms)


parse_terrain = one_of(Terrain)
parse_substrate = one_of(Substrate)


def parse_zone(text: str) -> int:
    match = re.fullmatch(r"(?:wz|(?:wind ?)?(?:last)?zone)? ?([1-4])", clean(text).lower())
    if not match:
        raise InputError(f"{quoted(text)} is not a wind zone; they are 1, 2, 3 and 4.")
    return int(match[1])


def parse_yes_no(text: str) -> bool:
    answers = {"yes": True, "ja": True, "true": True, "no": False, "nein": False, "false": False}
    if text.lower() not in answers:
        raise refusal(
            "{text} is neither yes nor no.", "{text} ist weder ja noch nein.", text=quoted(text)
        )
    return answers[text.lower()]


def _is_identifier(name: str) -> bool:
    return len(name) <= 40 and bool(re.fullmatch(r"[a-z0-9]+(?:[-.][a-z0-9]+)*", name))


def parse_identifier(text: str) -> str:
    """Parses a name that is safe in an address and as a file name, such as `drill-4.8x32`."""
    name = text.lower().replace(",", ".")
    if not _is_identifier(name):
        raise refusal(
            "{text} is not an identifier; use up to 40 of a-z, 0-9, - and ., like {example}. "
            "Left empty, it is derived from the name.",
            "{text} ist keine Kennung. Erlaubt sind bis zu 40 Zeichen aus a-z, 0-9, Bindestrich "
            "und Punkt, etwa {example}. Bleibt sie leer, wird sie aus der Bezeichnung gebildet.",
            text=quoted(text),
            example=_derived(text) or "abc-4.8x32",
        )
    return name


def _derived(text: str) -> str | None:
    """Derives an identifier from a name.

    Returns None if the name is too long, or if it has a sign such as + that may be its only
    difference from another name.
    """
    name = text.lower().replace(",", ".")
    if _is_identifier(name):
        return name
    name = re.sub(r"(?<=\d) ?[x×*] ?(?=\d)", "x", spell_out(name).replace("ø", "d"))
    if not re.fullmatch(r"[a-z0-9][a-z0-9 ./()_–&®-]*(?<![-–])", name):
        return None
    name = re.sub(r"^([a-z]{1,3}) (?=\d)", r"\1", name)  # as in m200-420, which the search splits
    name = "-".join(re.findall(r"(?:[a-z0-9]|(?<=\d)\.(?=\d))+", name))
    return name if _is_identifier(name) else None


def derive_identifier(text: str) -> str:
    """Derives an identifier from a name: `TP 135/310` gives `tp135-310`."""
    if (name := _derived(text)) is None:
        raise refusal(
            "{text} is not an identifier, and none can be derived from it; give a short one "
            "of a-z, 0-9, - and ., like abc-4.8x32.",
            "Aus {text} lässt sich keine Kennung bilden. Bitte hier einen kurzen Namen aus "
            "Buchstaben und Ziffern eintragen, etwa abc-4.8x32.",
            text=quoted(text),
        )
    return name


def parse_source(text: str) -> str:
    """Parses the name of a source.

    A bare number is refused, since it is usually the rest of a figure that was split at an unquoted
    decimal comma.
    """
    if not any(character.isalpha() for character in text):
        raise refusal(
            "{text} names no document; has a decimal comma shifted the row?",
            "{text} nennt kein Dokument. Hat ein Dezimalkomma die Zeile verschoben?",
            text=quoted(text),
        )
    return text


class Reference(Vocabulary):
    """Parses a reference to another table's row: its identifier, or its name as printed.

    `titles` pairs identifiers with those names. `refused` holds the cells of that table's faulty
    rows, or is None if it could not be read at all. A reference to those is no fault of its own.
    """

    def __init__(
        self,
        what: str,
        names: Collection[str],
        titles: Iterable[tuple[str, str]] = (),
        refused: Collection[str] | None = (),
    ) -> None:
        self.what, self.names = what, names
        self.refused = None if refused is None else set(map(self._spelling, refused))
        self.by_title: dict[str, set[str]] = {}
        for name, title in titles:
            self.by_title.setdefault(self._spelling(title), set()).add(name)

    @staticmethod
    def _spelling(text: str) -> str:
        return _derived(text) or text.lower()

    def _matches(self, text: str) -> set[str]:
        if (typed := text.lower().replace(",", ".")) in self.names:
            return {typed}
        spelling = self._spelling(text)
        by_identifier = {spelling} if spelling in self.names else set()
        return by_identifier | self.by_title.get(spelling, set())

    def was_refused(self, text: str) -> bool:
        return self.refused is None or self._spelling(text) in self.refused

    def knows(self, text: str) -> bool:
        return bool(self._matches(text))

    def __call__(self, text: str) -> str:
        matches = self._matches(text)
        if len(matches) == 1:
            return matches.pop()
        if matches:
            raise refusal(
                "{text} may mean any of {names}; write the one that applies.",
                "{text} passt zu mehreren Kennungen: {names}. Bitte die richtige eintragen.",
                text=quoted(text),
                names=joined(sorted(matches)),
            )
        if self.was_refused(text):
            raise ReportedElsewhere
        raise refusal(
            "unknown {what} {text}.{hint}",
            "{text} ist als {what} nicht bekannt.{hint}",
            what=self.what,
            text=quoted(text),
            hint=suggestion(self._spelling(text), sorted(self.names)),
        )


def known(what: str, names: set[str]) -> Callable[[str], str]:
    """A parser for a reference to another table, which suggests the nearest name."""
    return Reference(what, names)
