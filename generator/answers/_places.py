"""Finds the places that a postcode, a name or a key stands for. js/site/places.js is its twin."""

import re
from collections.abc import Iterable, Iterator, Sequence
from difflib import get_close_matches
from enum import Enum, auto
from typing import NamedTuple

from generator.answers._place_names import (
    Joint,
    Name,
    Word,
    joined,
    name_index,
    roles,
    stands_for,
    with_stem,
    words_of,
)
from generator.catalog.loading._places import gazetteer
from generator.catalog.records._places import Place, district_key
from generator.catalog.records._wind import STATES, district_label
from generator.reading._errors import InputError, quoted
from generator.reading._text import clean

_POSTCODE = re.compile(r"(?i)(?:\b(?:D|DE|PLZ)[-: ]*)?(?<!\d)(\d{5})(?!\d)")
# A spreadsheet drops the zero of `01097 Dresden`.
_LOST_ZERO = re.compile(r"^[1-9][0-9]{3}(?= [^\W\d_])")
_MOST_NAMED = 8


class Fit(Enum):
    WHOLE = auto()  # the full name, or a borough that is on record
    STEM = auto()  # the name without its addition
    BOROUGH = auto()  # the name, and a borough that we do not know


class Match(NamedTuple):
    place: Place
    fit: Fit
    is_village: bool = False


def find_places(text: str) -> list[Place]:
    """Finds every place that the text may mean.

    Raises InputError if there is none, or if postcode and name disagree. Five digits are read as a
    postcode, or as a district's key if there is no such postcode.
    """
    text, known = _LOST_ZERO.sub(r"0\g<0>", clean(text)), gazetteer()
    if text.isdigit() and len(text) in (5, 8) and text not in known.postcodes:
        if district_key(text) in known.places:
            return [known.places[district_key(text)]]
        raise _unknown(text, words_of(text))
    code = _POSTCODE.search(text)
    words = words_of(_POSTCODE.sub(" ", text, count=1))
    if any(roles().get(word.text) == "unlisted" for word in words_of(text)):
        raise _unknown(text, words_of(text))
    matches = _matches(words)
    if not code:
        if not matches:
            raise _unknown(text, words)
        return _meant(matches)
    served = known.postcodes.get(code[1], [])
    if both := (_within(served, matches, words) if words else list(served)):
        return both
    choices = _distinct([*served, *_meant(matches)])
    cause = f"the postcode does not fit the name in {quoted(text)}"
    if not served:
        cause = f"the postcode {code[1]} is unknown"
    raise InputError(f"{cause}. Give a key: {named(choices)}." if choices else f"{cause}.")


def label(place: Place) -> str:
    """Names a place with its district. A district or a city is named with its state."""
    district = gazetteer().districts[place.district]
    if place.is_district:
        return f"{district_label(district)}, {STATES[district.state]}"
    return f"{place.name}, {STATES[district.state] if place.is_city else district_label(district)}"


def named(places: Sequence[Place]) -> str:
    """Lists places with their keys, for a message that asks which one is meant."""
    more = f"; and {len(places) - _MOST_NAMED} more" if len(places) > _MOST_NAMED else ""
    return "; ".join(f"{place.key} for {label(place)}" for place in places[:_MOST_NAMED]) + more


def _distinct(places: Iterable[Place]) -> list[Place]:
    return list(dict.fromkeys(places))


def _unknown(text: str, words: Sequence[Word]) -> InputError:
    if any(roles().get(word.text) == "unlisted" for word in words):
        return InputError("Neuwerk is a North Sea island; give --zone and --terrain, and no place.")
    stems = [] if text.isdigit() else get_close_matches(joined(words), name_index(), 3, 0.82)
    offers = _distinct(name.place for stem in stems for name in name_index()[stem])
    offer = f" Did you mean one of these? {named(offers)}." if offers else ""
    return InputError(f"{quoted(text)} is not a known postcode, name or key.{offer}")


def _matches(words: Sequence[Word]) -> list[Match]:
    """Finds the names that fit the words.

    A word such as `Stadt` or `Kreis` at either end says which kind of place is meant.
    """
    found = _named(words)
    for end, rest in ((words[:1], words[1:]), (words[-1:], words[:-1])):
        role = roles().get(joined(end))
        if role in ("title", "district") and not any(m.fit is not Fit.BOROUGH for m in found):
            found = [m for m in _named(rest) if m.place.is_district == (role == "district")]
    return found


def _named(words: Sequence[Word]) -> list[Match]:
    """Finds the names whose stem the words start with.

    The words after the stem must be the name's addition or a borough.
    """
    found: list[Match] = []
    boroughs: list[tuple[Place, Sequence[Word]]] = []
    for name, tail in _stems(words):
        rest = _after_addition(name, tail)
        if not rest:
            whole = tail or not name.addition
            found.append(Match(name.place, Fit.WHOLE if whole else Fit.STEM, bool(name.village)))
        elif not name.village and not name.place.is_district:
            boroughs.append((name.place, rest))
    villages = [match.place for match in found if match.is_village]
    for place, rest in boroughs:
        others = with_stem(joined(rest))
        if any(n.village and _narrower(n.place, place) for n in others):
            found.append(Match(place, Fit.WHOLE))
        elif villages:
            # `Hamburg Horn` is on record under a neighbouring district.
            found += [Match(place, Fit.BOROUGH)] if villages[0].is_district else []
        elif all(word.joint is Joint.HYPHEN for word in rest):
            # `Emden-Borkum` names a second municipality, which must not be passed over.
            towns = (n.place for n in others if not n.village and not n.place.is_district)
            found += [Match(each, Fit.BOROUGH) for each in (place, *towns)]
    return found


def _stems(words: Sequence[Word]) -> Iterator[tuple[Name, Sequence[Word]]]:
    for length in range(1, len(words) + 1):
        for name in with_stem(joined(words[:length])):
            yield name, words[length:]


def _after_addition(name: Name, tail: Sequence[Word]) -> Sequence[Word]:
    """Returns the words that are not part of the name's addition, district or state."""
    if not tail:
        return tail
    district = gazetteer().districts[name.place.district]
    around = {word.text for word in words_of(f"{district.name} {STATES[district.state]}")}
    for index, word in enumerate(tail):
        leads_on = roles().get(word.text) == "district" and index + 1 < len(tail)
        is_addition = any(stands_for(word, official) for official in name.addition)
        if not (leads_on or is_addition or word.text in around):
            return tail[index:]
    return ()


def _meant(matches: Sequence[Match]) -> list[Place]:
    """Keeps the likeliest matches.

    A city's exact name is preferred to all others, a town's exact name to a village's, and a town
    to its district.
    """
    exact = [m.place for m in matches if m.fit is Fit.WHOLE and not m.is_village]
    if cities := [place for place in exact if place.is_city]:
        return _distinct(cities)
    if any(not place.is_district for place in exact):
        matches = [m for m in matches if not m.is_village and m.fit is not Fit.BOROUGH]
    towns = {m.place.district for m in matches if not m.is_village and not m.place.is_district}
    return _distinct(
        m.place
        for m in matches
        if m.is_village or not (m.place.is_district and m.place.district in towns)
    )


def _narrower(one: Place, other: Place) -> Place | None:
    """Returns the place that lies within the other, or None if neither does."""
    if one.district != other.district:
        return None
    return one if other.is_district or one == other else other if one.is_district else None


def _within(
    served: Sequence[Place], matches: Sequence[Match], words: Sequence[Word]
) -> list[Place]:
    """Returns the places that fit both a postcode and a name.

    Beside a postcode, part of a name is enough.
    """
    near = [m for m in matches if any(_narrower(m.place, place) for place in served)]
    both = (_narrower(meant, place) for meant in _meant(near) for place in served)
    typed = {word.text for word in words}
    partly = (place for place in served if typed <= {w.text for w in words_of(place.name)})
    return _distinct(filter(None, both)) or list(partly)
