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
    """The force on a screw: F = γ_Q · q · (|c_pe(B · 1 m)| + c_pi) · B/2 · e2.

    Each of the two kerbs takes half the width.
    """
    positive(width=width, spacing=spacing)
    return design_suction(q, width * 1.0, exposure) * width / 2 * spacing / 1000


def screws_per_metre(spacing: Millimetres) -> float:
    """The number of screws in a metre of one side."""
    positive(spacing=spacing)
    return 1000 / spacing


def table_width(width: Metres) -> Metres:
    """Rounds a width up to the next one in the table."""
    positive(width=width)
    within(0, WIDTHS[-1], width=width)
    return min(listed for listed in WIDTHS if width <= listed)


def strip_pattern(width: Metres, length: Metres, spacing: int) -> kerb.Pattern:
    """Counts a strip's screws from its real sides, as for a rectangular dome."""
    positive(width=width, length=length)
    short, long = (math.ceil(round(side * 1000, 6)) for side in (width, length))
    return kerb.pattern(Size(False, short, long), spacing)


def strip_spacing(
    q: KilonewtonsPerSquareMetre, width: Metres, resistance: Kilonewtons | None, exposure: Exposure
) -> int | None:
    """Finds the widest spacing at which the force is within the resistance.

    Without a resistance it takes the widest of all, and the answer says what the screw must hold.
    """
    positive(width=width)
    not_negative(q=q, resistance=resistance or 0)
    if resistance is None:
        return kerb.WIDEST
    forces = {each: strip_screw_force(q, width, each, exposure) for each in kerb.SPACINGS}
    return next((each for each, force in forces.items() if at_most(force, resistance)), None)
