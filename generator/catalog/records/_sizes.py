"""A dome's order size, and the ways in which people write one."""

import math
import re
from decimal import Decimal
from typing import NamedTuple

from generator.reading._errors import quoted, refusal
from generator.reading._quantities import refuse_date
from generator.reading._text import clean

SMALLEST_MM = 300
LARGEST_MM = 3000

_MILLIMETRES_IN = {"m": 1000, "cm": 10, "mm": 1}
# What a number without a unit means. Between the ranges, the unit is unclear.
_BARE_RANGES = {"m": (0, 3), "cm": (30, 300), "mm": (500, 3000)}
_SIDE = r"([0-9]{1,5}(?:[.,][0-9]{1,6})?) ?(mm|cm|m)?"
_ROUND = r"(?:[ø⌀∅]|durchmesser|rund|round|dm|d)"
_RECTANGLE = re.compile(rf"{_SIDE} ?(?:[x×*/]|mal|auf) ?{_SIDE}")
_CIRCLE = re.compile(rf"(?:{_ROUND}[ =:.]*){{1,2}}{_SIDE}|{_SIDE} ?{_ROUND}")


class Size(NamedTuple):
    """A dome's sides in mm, the short one first. A round dome has its diameter as both."""

    is_round: bool
    short: int
    long: int

    def __str__(self) -> str:
        """The public name: `120x150` or `d120`."""
        if self.is_round:
            return f"d{self.short / 10:g}"
        return f"{self.short / 10:g}x{self.long / 10:g}"


def parse_size(text: str) -> Size:
    """Reads `120x150`, `150 x 120`, `120/150`, `1,20x1,50`, `1200x1500`, `Ø120` or `d120`."""
    text = clean(text)
    refuse_date(text)
    match = _RECTANGLE.fullmatch(text.lower()) or _CIRCLE.fullmatch(text.lower())
    if not match:
        raise refusal(
            "{text} is not a size; write 120x150, or d120 for a round dome.",
            "{text} ist keine Größe. Bitte so schreiben: 120x150, oder Ø 120 für runde Kuppeln.",
            text=quoted(text),
        )
    sides = [side for side in (match.group(1, 2), match.group(3, 4)) if side[0]]
    lengths = _millimetres(sides, text)
    if not all(SMALLEST_MM <= length <= LARGEST_MM for length in lengths):
        raise refusal(
            "{text} is outside 30 to 300 cm.",
            "{text} liegt nicht zwischen 30 und 300 cm.",
            text=quoted(text),
        )
    return Size(match.re is _CIRCLE, math.ceil(min(lengths)), math.ceil(max(lengths)))


def _millimetres(sides: list[tuple[str, ...]], text: str) -> list[Decimal]:
    """Converts the sides to mm.

    A unit that is written once holds for both sides. Without a unit, both numbers must suggest the
    same one.
    """
    stated = next((unit for _, unit in sides if unit), None)
    if stated == "mm":
        sides = [(re.sub(r"^(\d)\.(\d{3})$", r"\1\2", digits), unit) for digits, unit in sides]
    numbers = [Decimal(digits.replace(",", ".")) for digits, _ in sides]
    implied = (u for u, (lo, hi) in _BARE_RANGES.items() if all(lo <= n <= hi for n in numbers))
    shared = stated or next(implied, None)
    if shared is None:
        raise refusal(
            "{text} is outside 30 to 300 cm, or its unit is unclear; add m, cm or mm.",
            "{text} liegt nicht zwischen 30 und 300 cm, oder die Einheit ist unklar. Bitte m, cm "
            "oder mm dazuschreiben.",
            text=quoted(text),
        )
    units = [unit or shared for _, unit in sides]
    return [number * _MILLIMETRES_IN[unit] for number, unit in zip(numbers, units, strict=True)]
