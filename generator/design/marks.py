"""Sets out the holes on a real flange. js/design/marks.js is its twin.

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
    """The marks on the sides of a rectangular flange, in whole mm from its edge."""

    short: list[int]
    long: list[int]


class Ring(NamedTuple):
    """The marks on a round flange.

    `rim` measures each along the outer edge from one start, so that rounding errors do not add up.
    `chord` is the straight distance between two holes.
    """

    rim: list[int]
    chord: int


def marks(flange: Size, least: Pattern) -> Sides | Ring:
    """Sets out the holes on a flange of this outer size."""
    if flange.is_round:
        return _around(flange.short, max(screws_on_rim(flange.short, least.spacing), least.screws))
    short, long = (screws_on_edge(edge, least.spacing) for edge in (flange.short, flange.long))
    return Sides(
        _along(flange.short, max(short, least.short_side or 0)),
        _along(flange.long, max(long, least.long_side or 0)),
    )


def _along(side: int, screws: int) -> list[int]:
    """Spreads screws evenly along a side, with the end screws at e1.

    The spacing is in whole mm, so rounding the marks never makes a gap wider than it.
    """
    end = CONSTANTS.end_distance
    return [_nearest(end + i * (side - 2 * end) / (screws - 1)) for i in range(screws)]


def _around(diameter: int, screws: int) -> Ring:
    """Spreads screws evenly around a flange.

    The chord is measured at a1 and rounded up, since the last gap would otherwise be too wide.
    """
    rim = [_nearest(i * math.pi * diameter / screws) for i in range(screws)]
    chord = (diameter - 2 * CONSTANTS.edge_distance) * math.sin(math.pi / screws)
    return Ring(rim, math.ceil(chord))


def _nearest(length: float) -> int:
    """Rounds halves up. Python's `round` takes them to the even side, which makes uneven gaps."""
    return math.floor(length + 0.5)
