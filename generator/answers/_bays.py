"""Reads a deck's bays, sheet length, parapet and load. js/profiles/bays.js is the twin."""

import re

from generator.catalog.records._snow import DECK, LAYING
from generator.design._beam import Bays
from generator.reading._errors import InputError, quoted
from generator.reading._quantities import (
    KilonewtonsPerSquareMetre,
    Metres,
    parse_length,
    parse_number,
)
from generator.reading._text import clean

_CANTILEVER = re.compile(r"krag|cantilever|overhang|(?:ü|ue)berst[ae]")
# `6`, `4,5 m`, `5x6` or `5 Felder à 6 m`, and what parts it from the next one.
_GROUP = re.compile(
    r"(?:(\d+) ?(?:[x×*]|mal|feld(?:er)? ?(?:[àa]|zu|von|je|mit)?) ?)?"
    r"(\d+(?:[.,]\d+)?(?: ?[cm]?m)?)"
    r"(?: ?[+;] ?(?=.)|,? (?:(?:dazu|und|plus) )?|$)"
)
# `6, 5` may be two bays, or one with a stray blank in its length.
_COMMA_OR_LIST = re.compile(r"[^,]*\d, \d+")
# No bay is so long in m, so the number is in cm or mm.
_SURELY_NOT_METRES = 100
# No layer is so light in kg/m³, so the number is in t/m³.
_SURELY_NOT_KILOGRAMS = 5
_PER_AREA = re.compile(r"(?i)(.*?) ?(?:(kg|kN)(?: ?(?:/|pro|je) ?(?:m\^?[²2]|qm))?)?")
_BY_DENSITY = re.compile(r"(?i)(.*?[\d ][cm]?m) ?[x×*] ?(.*?) ?(kg|kN) ?/ ?m\^?[³3]")


def parse_bays(text: str) -> Bays:
    rest, bays = clean(text).lower(), list[Metres]()
    if _CANTILEVER.search(rest):
        raise InputError("a cantilever has no answer; ask an engineer.")
    if _COMMA_OR_LIST.fullmatch(rest):
        raise InputError(f"{quoted(rest)} is unclear; write one bay like 6,5 and two like 6+5.")
    while rest:
        if not (group := _GROUP.match(rest)):
            raise InputError(
                f"{quoted(rest)} is not understood; write the bays like 6+6+4,5 or 5x6+4,5."
            )
        count = float(group[1] or 1)
        if not count or len(bays) + count > LAYING.most_bays:
            said = f"{len(bays) + count:g} bays are too many" if count else "0 bays are none"
            raise InputError(f"{said}; a deck has 1 to {LAYING.most_bays:g}.")
        bays += [_bay(group[2], len(bays) + 1)] * int(count)
        rest = rest[group.end() :]
    if not bays:
        raise InputError("there are no bays; write them like 6+6+4,5 or 5x6+4,5.")
    return tuple(bays)


def _bay(text: str, number: int) -> Metres:
    bay = parse_length(text, "m")
    if bay < LAYING.shortest_bay:
        raise InputError(
            f"bay {number} is {bay:g} m, but a bay is at least {LAYING.shortest_bay:g} m between "
            "two supports. A cantilever has no answer."
        )
    if bay >= _SURELY_NOT_METRES:
        raise InputError(f"bay {number} is {bay:g} m. If it is in cm or mm, write that unit.")
    return bay


def parse_sheet_length(text: str) -> Metres:
    length = parse_length(text, "m")
    if not LAYING.shortest_bay <= length <= LAYING.longest_sheet:
        raise InputError(
            f"{length:g} m is outside {LAYING.shortest_bay:g} to {LAYING.longest_sheet:g} m."
        )
    return length


def parse_parapet(text: str, height: Metres) -> Metres:
    """Parses the parapet's height above the roof. `height` is the building's, to its top."""
    parapet = parse_length(text, "m")
    if not 0 <= parapet <= LAYING.highest_parapet:
        in_cm = 10 <= parapet <= 100 * LAYING.highest_parapet
        hint = f" If it is cm, give {parapet:g}cm or {parapet / 100:g}." if in_cm else ""
        raise InputError(f"{parapet:g} m is outside 0 to {LAYING.highest_parapet:g} m.{hint}")
    if parapet >= height:
        raise InputError(f"{parapet:g} m is not below --height, which includes the parapet.")
    return parapet


def parse_load(text: str) -> KilonewtonsPerSquareMetre:
    """Parses the permanent load, which may be a sum of layers with `+` between them."""
    layers = re.split(r"(?<!E)\+", clean(text).removeprefix("+"))  # Excel writes 1,13E+00
    load = round(sum(_layer(layer.strip()) for layer in layers), 6)
    if load > DECK.heaviest_load:
        raise InputError(f"{load:g} kN/m2 is outside 0 to {DECK.heaviest_load:g}.")
    return load


def _layer(text: str) -> KilonewtonsPerSquareMetre:
    """Parses `0,2`, `12 kg/m2` or `160 mm x 30 kg/m3`. A bare number is in kN/m², never kg/m²."""
    if layer := _BY_DENSITY.fullmatch(text):
        factors, unit = [parse_length(layer[1], "m"), _density(layer[2], layer[3])], layer[3]
    else:
        layer = _PER_AREA.fullmatch(text)
        assert layer  # it fits any line
        factors, unit = [parse_number(layer[1]), 1], layer[2] or ""
    load = factors[0] * factors[1] * (DECK.kn_per_kg if unit.lower() == "kg" else 1)
    if load > DECK.heaviest_load and not unit:
        raise InputError(
            f"{load:g} kN/m2 is implausible. If it is kg/m2, give {load:g}kg/m2 or "
            f"{load * DECK.kn_per_kg:g}."
        )
    if min(factors) < 0:
        raise InputError(f"{-abs(load):g} kN/m2 is outside 0 to {DECK.heaviest_load:g}.")
    return load


def _density(text: str, unit: str) -> float:
    if unit.lower() != "kg":
        return parse_number(text)
    density = parse_number(re.sub(r"^([1-9])[., ](\d{3})(?!\d)", r"\1\2", text))  # 1.800 is 1800
    if 0 <= density < _SURELY_NOT_KILOGRAMS:
        raise InputError(f"{density:g} kg/m3 is too light for a layer; 1 t/m3 is 1000 kg/m3.")
    return density
