"""Screws along the kerb of a rooflight strip.

FVLR 03, 5.4 fixes strips like domes but gives no table, so all of this is our reading.
"""

from generator.catalog.quantities import (
    Kilonewtons,
    KilonewtonsPerSquareMetre,
    Metres,
    Millimetres,
)
from generator.design.wind import design_suction

WIDTHS = tuple(half_metres / 2 for half_metres in range(2, 13))


def strip_screw_force(
    q: KilonewtonsPerSquareMetre, width: Metres, spacing: Millimetres
) -> Kilonewtons:
    """F = γ_Q · q · |c_pe,H(B · 1 m)| · B/2 · e2. Each of the two kerbs takes half the width."""
    return design_suction(q, width * 1.0) * width / 2 * spacing / 1000


def screws_per_metre(spacing: Millimetres) -> float:
    """On one side."""
    return 1000 / spacing
