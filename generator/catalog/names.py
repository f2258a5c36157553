"""The public names, and the German and English words that stand for them."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from enum import StrEnum
from typing import TypeVar

from generator.catalog.errors import InputError, quoted, suggestion
from generator.catalog.folder import bundled
from generator.catalog.table import column
from generator.catalog.text import clean, fold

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
    """F, G and H are a flat roof's corner, edge and middle. A, B and D are on walls."""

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


def one_of(kind: type[Name], **synonyms: str) -> Callable[[str], Name]:
    """A parser for an enum's values and their synonyms, in any spelling."""
    words = {member.value: member.value for member in kind} | synonyms
    words |= {s.word: s.value for s in SYNONYMS if s.field == kind.__name__.lower()}
    members = {fold(word): kind(value) for word, value in words.items()}

    def parse(text: str) -> Name:
        if fold(text) not in members:
            hint = suggestion(text, map(str.lower, words), cutoff=0.75)
            raise InputError(f"{quoted(text)} is not one of {', '.join(kind)}.{hint}")
        return members[fold(text)]

    return parse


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
        raise InputError(f"{quoted(text)} is neither yes nor no.")
    return answers[text.lower()]


def parse_identifier(text: str) -> str:
    """A name that is safe in an address and as a file name, such as `drill-4.8x32`."""
    name = text.lower().replace(",", ".")
    if len(name) > 40 or not re.fullmatch(r"[a-z0-9]+(?:[-.][a-z0-9]+)*", name):
        raise InputError(
            f"{quoted(text)} is not an identifier; use up to 40 of a-z, 0-9, - and ., "
            "like abc-4.8x32."
        )
    return name


def parse_source(text: str) -> str:
    """A bare number here is mostly the rest of a figure that an unquoted decimal comma split."""
    if not any(character.isalpha() for character in text):
        raise InputError(f"{quoted(text)} names no document; has a decimal comma shifted the row?")
    return text


def known(what: str, names: set[str]) -> Callable[[str], str]:
    """A parser for a reference to another table, which suggests the nearest name."""

    def parse(text: str) -> str:
        name = text.lower().replace(",", ".")
        if name not in names:
            hint = suggestion(name, sorted(names), cutoff=0.1)
            raise InputError(f"unknown {what} {quoted(text)}.{hint}")
        return name

    return parse
