"""Reads the profile and the number of spans, which a roof deck and a wall both need."""

import re
from collections.abc import Sequence

from generator.answers._flags import required
from generator.catalog.load import Catalog
from generator.catalog.records._profiles import Material, Profile
from generator.design.spans import BEAMS
from generator.reading._errors import InputError, quoted
from generator.reading._text import clean, fold


def profiles_of(catalog: Catalog, material: Material) -> list[Profile]:
    return [profile for profile in catalog.profiles if profile.type.material is material]


def identifiers(profiles: Sequence[Profile]) -> str:
    return ", ".join(profile.type.profile for profile in profiles)


def parse_profile(profiles: Sequence[Profile], text: str) -> Profile:
    """Finds a profile by its identifier or name. Other spellings count if just one profile fits."""
    exact = [each for each in profiles if each.type.profile == text.strip()]
    alike = [p for p in profiles if fold(text) in (fold(p.type.profile), fold(p.type.name))]
    if len(found := exact or alike) != 1:
        raise InputError(f"{quoted(text)} is not one of {identifiers(profiles)}.")
    return found[0]


def read_spans(text: str | None) -> int:
    return required("spans", text, _spans, "1, 2 or 3 equal ones")


def _spans(text: str) -> int:
    match = re.fullmatch(r"(?i)(\d) ?(?:felder|feld)?", clean(text))
    if not match or int(match[1]) not in BEAMS:
        raise InputError(f"{quoted(text)} has no answer; the tables have 1, 2 or 3 equal spans.")
    return int(match[1])
