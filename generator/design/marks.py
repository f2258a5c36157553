"""Where the holes go on a real flange. site_src/assets/js/design/marks.js is its twin.

`least` is the tables' pattern. A larger flange can add screws to it, and a smaller removes none.
"""

import math
from typing import NamedTuple

from generator.catalog.records._constants import CONSTANTS
from generator.catalog.records._sizes import LARGEST_MM, Size
from generator.design._screw_lines import screws_on_edge, screws_on_rim
from generator.design.kerb import Pattern

LARGEST_FLANGE_MM = LARGEST_MM + 800


class Sides(NamedTuple):
    """Whole mm from the flange's edge."""

    short: list[int]
    long: list[int]


class Ring(NamedTuple):
    """`rim` runs along the flange's outer edge, so rounding does not add up as `chord`'s does."""

    rim: list[int]
    chord: int


def marks(flange: Size, least: Pattern) -> Sides | Ring:
    """`flange` is the outer size."""
    if flange.is_round:
        return _around(flange.short, max(screws_on_rim(flange.short, least.spacing), least.screws))
    short, long = (screws_on_edge(edge, least.spacing) for edge in (flange.short, flange.long))
    return Sides(
        _along(flange.short, max(short, least.short_side or 0)),
        _along(flange.long, max(long, least.long_side or 0)),
    )


def _along(side: int, screws: int) -> list[int]:
    """The end screws stand at e1. Spacings are whole mm, so rounding takes no gap beyond one."""
    end = CONSTANTS.end_distance
    return [_nearest(end + i * (side - 2 * end) / (screws - 1)) for i in range(screws)]


def _around(diameter: int, screws: int) -> Ring:
    """The chord is that at a1. Rounded down, it would leave the last gap too wide."""
    rim = [_nearest(i * math.pi * diameter / screws) for i in range(screws)]
    chord = (diameter - 2 * CONSTANTS.edge_distance) * math.sin(math.pi / screws)
    return Ring(rim, math.ceil(chord))


def _nearest(length: float) -> int:
    """Halves go up. `round` takes them to the even side, and would make uneven gaps."""
    return math.floor(length + 0.5)
