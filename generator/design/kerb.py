"""The screws around a dome's kerb.

FVLR 03 prints Anlage 5 without formulas. These are our reading, which reproduces it.
"""

import math
from functools import cache
from typing import NamedTuple

from generator.catalog.records._constants import CONSTANTS
from generator.catalog.records._sizes import LARGEST_MM, Size
from generator.design._ranges import not_negative, positive, within
from generator.design._screw_lines import screws_on_edge, screws_on_rim
from generator.design.rounding import NOISE, at_most
from generator.design.wind import PRESSURE_STEPS, SHELTERED, Exposure, design_suction
from generator.reading._quantities import (
    Kilonewtons,
    KilonewtonsPerSquareMetre,
    Millimetres,
    SquareMetres,
)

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
    """Rounds a size up to the next 10 cm, and to at least 50 cm."""
    within(1, LARGEST_MM, short=size.short, long=size.long)
    short, long = (min(step for step in GRID if step >= side) for side in (size.short, size.long))
    return Size(size.is_round, short, long)


def plan_area(size: Size) -> SquareMetres:
    """The area of the order size."""
    positive(short=size.short, long=size.long)
    return (math.pi / 4 if size.is_round else 1) * size.short * size.long / 1e6


def screws_along(side: Millimetres, spacing: Millimetres) -> int:
    """Screws on one side of a rectangular kerb, both end screws included (FVLR 03, 5.2)."""
    positive(side=side)
    return screws_on_edge(side + 2 * CONSTANTS.flange, spacing)


def screws_around(diameter: Millimetres, spacing: Millimetres) -> int:
    """Screws around a round kerb, counted on the flange's outer edge."""
    positive(diameter=diameter)
    return screws_on_rim(diameter + 2 * CONSTANTS.flange, spacing)


@cache
def pattern(size: Size, spacing: int) -> Pattern:
    """Counts the screws of a kerb. Each side has its own end screws, so a corner has two."""
    if size.is_round:
        return Pattern(spacing, screws_around(size.short, spacing), None, None)
    short, long = screws_along(size.short, spacing), screws_along(size.long, spacing)
    return Pattern(spacing, 2 * (short + long), short, long)


def suction(
    size: Size, q: KilonewtonsPerSquareMetre, exposure: Exposure
) -> KilonewtonsPerSquareMetre:
    """The design suction on the dome. Its maker must confirm that the dome bears it."""
    return design_suction(q, plan_area(size), exposure)


def uplift(size: Size, q: KilonewtonsPerSquareMetre, exposure: Exposure) -> Kilonewtons:
    """The design uplift of the whole kerb: γ_Q · q · (|c_pe(A)| + c_pi) · A."""
    return suction(size, q, exposure) * plan_area(size)


@cache
def screw_force(
    size: Size, q: KilonewtonsPerSquareMetre, spacing: int, exposure: Exposure = SHELTERED
) -> Kilonewtons:
    """The design tension in each screw: F = uplift / count."""
    return uplift(size, q, exposure) / pattern(size, spacing).screws


def accepted_force(size: Size) -> Kilonewtons:
    """The force that the guideline accepts in a screw of this size, in its worst covered case."""
    return screw_force(size, CONSTANTS.covered_q, WIDEST, SHELTERED)


def recommended_spacing(
    size: Size,
    q: KilonewtonsPerSquareMetre,
    resistance: Kilonewtons | None,
    exposure: Exposure = SHELTERED,
) -> int | None:
    """Finds the widest spacing that keeps a screw within the accepted force and the resistance."""
    not_negative(resistance=resistance or 0)
    limit = accepted_force(size) if resistance is None else min(accepted_force(size), resistance)
    return next((s for s in SPACINGS if at_most(screw_force(size, q, s, exposure), limit)), None)


def largest_pressure(size: Size, spacing: int, exposure: Exposure) -> KilonewtonsPerSquareMetre:
    """The largest q, in steps of 0.05, at which a screw stays within the accepted force."""
    q = accepted_force(size) / screw_force(size, 1, spacing, exposure)
    return math.floor(q * PRESSURE_STEPS * (1 + NOISE)) / PRESSURE_STEPS
