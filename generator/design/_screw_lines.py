"""Counts the screws on a flange whose outer size is known (FVLR 03, 5.2)."""

import math

from generator.catalog.records._constants import CONSTANTS
from generator.design._ranges import positive
from generator.reading._quantities import Millimetres


def screws_on_edge(edge: Millimetres, spacing: Millimetres) -> int:
    """Counts the screws on one side of a flange whose outer edge is this long."""
    screw_line = edge - 2 * CONSTANTS.end_distance
    positive(screw_line=screw_line, spacing=spacing)
    return math.ceil(screw_line / spacing) + 1


def screws_on_rim(diameter: Millimetres, spacing: Millimetres) -> int:
    """Counts the screws around a round flange of this outer diameter."""
    positive(diameter=diameter, spacing=spacing)
    return math.ceil(math.pi * diameter / spacing)
