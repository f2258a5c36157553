"""Makes place names comparable, however people write them. js/site/names.js is its twin."""

import re
import unicodedata
from collections.abc import Sequence
from enum import StrEnum
from functools import cache
from typing import NamedTuple

from generator.catalog.loading._places import gazetteer
from generator.catalog.records._bundled import table
from generator.catalog.records._places import Place

# `ü` becomes `ue` and never the reverse, so Munster is not Münster.
_SPELLING = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "ß": "ss", "–": "-", "‑": "-"})


class Joint(StrEnum):
    """The kind of gap between a word and the word before it."""

    SPACE = "space"
    LINK = "link"  # `am`, `i.`, a bracket, slash or comma: the word tells namesakes apart
    HYPHEN = "hyphen"  # or `OT`: the word may be a borough


class Word(NamedTuple):
    text: str
    joint: Joint


class Name(NamedTuple):
    """A place's name in its parts.

    `Frankfurt am Main` has the stem `frankfurt` and the addition `main`.
    """

    stem: str
    addition: tuple[str, ...]
    village: str  # its own name, if this is one in `place`
    place: Place


@cache
def roles() -> dict[str, str]:
    """Reads the small words in and around names from data/place_words.csv, each with its role."""
    return {row["word"]: row["role"] for row in table("place_words")}


def spelt(text: str) -> str:
    return unicodedata.normalize("NFC", text).lower().translate(_SPELLING)


def words_of(text: str) -> list[Word]:
    words: list[Word] = []
    joint = Joint.SPACE
    for piece in re.findall(r"[^\W_]+|[-(/,]", spelt(text)):
        role = roles().get(piece) if words else None
        if piece == "-" or role == "borough":
            joint = Joint.HYPHEN
        elif piece in "(/," or role == "link":
            joint = Joint.LINK
        else:
            words.append(Word("st" if piece == "sankt" else piece, joint))
            joint = Joint.SPACE
    return words


def joined(words: Sequence[Word]) -> str:
    return "".join(word.text for word in words)


@cache
def name_index(initial: str = "") -> dict[str, list[Name]]:
    """Lists all names by their stem.

    `Insel Poel` and `Region Hannover` are also listed without their first word. With an `initial`,
    the index is built much faster, but is complete only for the stems that start with that letter.
    """
    umlaut = {"a": "ä", "o": "ö", "u": "ü"}.get(initial, "")
    has_initial = re.compile(rf"(?i)\b[{re.escape(initial)}{umlaut}]" if initial else "").search
    index: dict[str, list[Name]] = {}
    known = gazetteer()
    for village, place in [*(("", place) for place in known.places.values()), *known.villages]:
        if not has_initial(village or place.name):
            continue
        words = words_of(village or place.name)
        titled = len(words) > 1 and roles().get(words[0].text) in ("title", "district")
        for form in (words, words[1:]) if titled else (words,):
            cut = next((i for i, w in enumerate(form) if i and w.joint is Joint.LINK), len(form))
            name = Name(joined(form[:cut]), tuple(w.text for w in form[cut:]), village, place)
            index.setdefault(name.stem, []).append(name)
    return index


def with_stem(stem: str) -> list[Name]:
    return name_index(stem[:1]).get(stem, [])


def municipality_stems() -> set[str]:
    names = (name for same in name_index().values() for name in same)
    return {name.stem for name in names if not name.village and not name.place.is_district}


def stands_for(word: Word, official: str) -> bool:
    """Tells whether one word abbreviates the other, as `Br.` does Breisgau and `OPf.` Oberpfalz."""
    short, full = sorted((word.text, official), key=len)
    if short[0] != full[0] or (len(short) == 1 and word.joint is not Joint.LINK):
        return short == full
    letters = iter(full)
    skips_vowels = not set(short[1:]) & set("aeiou") and all(each in letters for each in short)
    return skips_vowels or full.startswith(short)
