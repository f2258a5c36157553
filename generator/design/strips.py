"""Screws along the kerb of a rooflight strip.

FVLR 03, 5.4 fixes strips like domes but gives no table, so all of this is our reading.
"""

import math

from generator.catalog.records._sizes import Size
from generator.design import kerb
from generator.design._ranges import not_negative, positive, within
from generator.design.rounding import at_most
from generator.design.wind import SHELTERED, Exposure, design_suction
from generator.reading._quantities import (
    Kilonewtons,
    KilonewtonsPerSquareMetre,
    Metres,
    Millimetres,
)

WIDTHS = tuple(half_metres / 2 for half_metres in range(2, 13))
NARROWEST, LONGEST = 0.5, 100  # of one strip, in m


def strip_screw_force(
    q: KilonewtonsPerSquareMetre,
    width: Metres,
    spacing: Millimetres,
    exposure: Exposure = SHELTERED,
) -> Kilonewtons:
    """F = γ_Q · q · (|c_pe(B · 1 m)| + c_pi) · B/2 · e2. Each kerb takes half the width."""
    positive(width=width, spacing=spacing)
    return design_suction(q, width * 1.0, exposure) * width / 2 * spacing / 1000


def screws_per_metre(spacing: Millimetres) -> float:
    """On one side."""
    positive(spacing=spacing)
    return 1000 / spacing


def table_width(width: Metres) -> Metres:
    """The table's next width, and at least its first."""
    positive(width=width)
    within(0, WIDTHS[-1], width=width)
    return min(listed for listed in WIDTHS if width <= listed)


def strip_pattern(width: Metres, length: Metres, spacing: int) -> kerb.Pattern:
    """Counted as for a rectangular dome, from the real sides."""
    positive(width=width, length=length)
    short, long = (math.ceil(round(side * 1000, 6)) for side in (width, length))
    return kerb.pattern(Size(False, short, long), spacing)


def strip_spacing(
    q: KilonewtonsPerSquareMetre, width: Metres, resistance: Kilonewtons | None, exposure: Exposure
) -> int | None:
    """The widest spacing that the resistance holds. Without one, the screw must hold the widest."""
    positive(width=width)
    not_negative(q=q, resistance=resistance or 0)
    if resistance is None:
        return kerb.WIDEST
    forces = {each: strip_screw_force(q, width, each, exposure) for each in kerb.SPACINGS}
    return next((each for each, force in forces.items() if at_most(force, resistance)), None)
