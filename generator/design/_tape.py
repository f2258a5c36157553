"""Sets out the holes in steps that are easy to find on a tape. js/design/tape.js is its twin.

Every spacing is a multiple of the step, and so is the end distance. A side's last mark is rounded
towards its edge, which keeps the end distance and needs no further screw.
"""

import math
from typing import NamedTuple

from generator.catalog.records._constants import CONSTANTS
from generator.design._screw_lines import screws_on_edge

STEP = 5  # mm


class Run(NamedTuple):
    """The marks on a long side: `regular` of them from `first` at `pitch`, and then the `rest`."""

    first: int
    pitch: int
    regular: int
    rest: list[int]


def tape_along(side: int, screws: int) -> list[int]:
    """Spreads screws along a side, with gaps that differ by one step at most."""
    first = int(CONSTANTS.end_distance)
    length = _up(side - first) - first
    return [first + _nearest(i * length / (screws - 1)) for i in range(screws)]


def tape_around(diameter: int, screws: int) -> list[int]:
    """Spreads screws along a round flange's edge. Rounding up keeps the last gap narrow enough."""
    return [_up(i * math.pi * diameter / screws) for i in range(screws)]


def run_along(side: int, spacing: int) -> Run:
    """Sets a side's screws at the full spacing, and the last one at the end distance.

    If that left less than half a spacing for the last gap, the last two gaps share their length.
    """
    first, regular = int(CONSTANTS.end_distance), screws_on_edge(side, spacing) - 1
    reached, last = first + (regular - 1) * spacing, _up(side - first)
    if last - reached >= spacing / 2:
        return Run(first, spacing, regular, [last])
    return Run(first, spacing, regular - 1, [_nearest((reached - spacing + last) / 2), last])


def _up(length: float) -> int:
    return STEP * math.ceil(length / STEP)


def _nearest(length: float) -> int:
    """Rounds halves up, as JavaScript does."""
    return STEP * math.floor(length / STEP + 0.5)
