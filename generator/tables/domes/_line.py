"""The words that the finder's line is read with. docs/line.md explains their roles."""

import re
from collections.abc import Iterable
from string import ascii_uppercase
from typing import Any

from generator.answers._place_names import municipality_stems, spelt
from generator.catalog.records._bundled import table
from generator.catalog.records._names import SYNONYMS
from generator.catalog.records._profiles import Profile
from generator.catalog.records._site import SITE

ENDINGS = ("e", "en", "er", "es", "em", "n", "s")
JOINTS = ("", "s", "n", "en")  # between the two halves of a compound


def _key(text: str) -> str:
    return re.sub(r"[\W_]+", " ", spelt(text))


def packed(words: Iterable[str]) -> str:
    """Sorts words in small letters, and joins them so that they take a sixth less on the wire.

    A capital stands for the letters that a word shares with the one before: A for none, B for one.
    So "dach" and "dachs" become "AdachEs". js/line/packed.js undoes it.
    """
    text, last = "", ""
    for word in sorted(words):
        shared = min(len(last), len(ascii_uppercase) - 1)
        while not word.startswith(last[:shared]):
            shared -= 1
        text, last = text + ascii_uppercase[shared] + word[shared:], word
    return text


def line_file(profiles: Iterable[Profile]) -> dict[str, Any]:
    """`line_data`, with its long lists packed."""
    data = line_data(profiles)
    words = {meaning: packed(keys) for meaning, keys in data["words"].items()}
    return data | {"words": words, "towns": packed(data["towns"])}


def line_data(profiles: Iterable[Profile] = ()) -> dict[str, Any]:
    """Collects the words and their meanings. line_words.csv overrides synonyms.csv."""
    meanings = {_key(s.word): f"{s.field}:{s.value}" for s in SYNONYMS}
    meanings |= {_key(row["word"]): f"{row['role']}:{row['value']}" for row in table("line_words")}
    words: dict[str, list[str]] = {}
    for key, meaning in meanings.items():
        words.setdefault(meaning, []).append(key)
    rests = {*ENDINGS, *(j + key + e for j in JOINTS for key in meanings for e in ("", *ENDINGS))}
    stems = sorted(municipality_stems())
    return {
        "words": words,
        "endings": ENDINGS,
        "joints": JOINTS,
        # Municipalities that are named like a word, and those that only look derived from some.
        "homonyms": [stem for stem in stems if stem in meanings],
        "towns": [
            stem
            for stem in stems
            if any(stem[:i] in meanings and stem[i:] in rests for i in range(3, len(stem)))
        ],
        "profiles": {profile.type.name: profile.type.material for profile in profiles},
        "parapetAllowance": SITE.parapet_allowance,
        "steepestRoof": SITE.steepest_roof,
    }


def everyday_data() -> dict[str, str]:
    """Collects the ordinary words, by kind. Only a line with an unknown word loads them."""
    words: dict[str, list[str]] = {}
    for row in table("everyday_words"):
        words.setdefault(row["kind"], []).append(_key(row["word"]))
    return {kind: packed(keys) for kind, keys in words.items()}
