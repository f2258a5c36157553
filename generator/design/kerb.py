"""The screws around a dome's kerb.

FVLR 03 prints Anlage 5 without formulas. These are our reading, which reproduces it.
"""

import math
from functools import cache
from typing import NamedTuple

from generator.catalog.constants import CONSTANTS
from generator.catalog.quantities import (
    Kilonewtons,
    KilonewtonsPerSquareMetre,
    Millimetres,
    SquareMetres,
)
from generator.catalog.sizes import LARGEST_MM, Size
from generator.design.rounding import at_most
from generator.design.wind import design_suction

SPACINGS = (300, 250, 200, 150, 100)
WIDEST = SPACINGS[0]
GRID = range(500, LARGEST_MM + 1, 100)


class Pattern(NamedTuple):
    """The screws of one kerb at one spacing. A round kerb has no sides."""

    spacing: int
    screws: int
    short_side: int | None
    long_side: int | None


def on_grid(size: Size) -> Size:
    """Rounded up to the next 10 cm, and to at least 50 cm."""
    short, long = (min(step for step in GRID if step >= side) for side in (size.short, size.long))
    return Size(size.is_round, short, long)


def plan_area(size: Size) -> SquareMetres:
    """The area of the order size."""
    return (math.pi / 4 if size.is_round else 1) * size.short * size.long / 1e6


def screws_along(side: Millimetres, spacing: Millimetres) -> int:
    """Screws on one side of a rectangular kerb, both end screws included (FVLR 03, 5.2)."""
    screw_line = side + 2 * CONSTANTS.flange - 2 * CONSTANTS.end_distance
    return math.ceil(screw_line / spacing) + 1


def screws_around(diameter: Millimetres, spacing: Millimetres) -> int:
    """Screws around a round kerb, counted on the flange's outer edge."""
    return math.ceil(math.pi * (diameter + 2 * CONSTANTS.flange) / spacing)


@cache
def pattern(size: Size, spacing: int) -> Pattern:
    """Each side has its own end screws, so a corner has two."""
    if size.is_round:
        return Pattern(spacing, screws_around(size.short, spacing), None, None)
    short, long = screws_along(size.short, spacing), screws_along(size.long, spacing)
    return Pattern(spacing, 2 * (short + long), short, long)


@cache
def screw_force(size: Size, q: KilonewtonsPerSquareMetre, spacing: int) -> Kilonewtons:
    """The design tension in each screw: F = γ_Q · q · |c_pe,H(A)| · A / count."""
    area = plan_area(size)
    return design_suction(q, area) * area / pattern(size, spacing).screws


def accepted_force(size: Size) -> Kilonewtons:
    """What the guideline lets a screw of this size of kerb carry in its worst covered case."""
    return screw_force(size, CONSTANTS.covered_q, WIDEST)


def recommended_spacing(
    size: Size, q: KilonewtonsPerSquareMetre, resistance: Kilonewtons | None
) -> int | None:
    """The widest spacing within the accepted force and the resistance, if there is one."""
    limit = accepted_force(size) if resistance is None else min(accepted_force(size), resistance)
    return next((s for s in SPACINGS if at_most(screw_force(size, q, s), limit)), None)
