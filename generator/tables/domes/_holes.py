"""The holes for one fastener: through the flange, and in the substrate for a plug."""

import math
import re
from typing import NamedTuple

from generator.catalog.records._constants import CONSTANTS
from generator.catalog.records._domes import Fastener
from generator.design.rounding import NOISE
from generator.reading._quantities import Millimetres

DRILL_STEP: Millimetres = 0.5
EXTRA_DEPTH: Millimetres = 10  # room for the dust, beyond the plug and the screw

_NUMBER = r"\d+(?:[.,]\d+)?"
# `8 × 51`. The thread of an anchor, as in `M8 × 30`, is not the diameter of its hole.
_DIAMETER_AND_LENGTH = re.compile(rf"(?<![\w.,/])(?<!\bM )({_NUMBER}) ?[x×] ?({_NUMBER})(?![\d/])")


class PlugHole(NamedTuple):
    """The hole for a plug.

    A figure is None if the parts' names do not give it, and the plug's maker then does.
    """

    diameter: Millimetres | None
    depth: Millimetres | None


def flange_drill(fastener: Fastener) -> Millimetres | None:
    """Picks the next drill that is at least 1 mm wider than the screw (FVLR 03, section 5)."""
    if not fastener.diameter_mm:
        return None
    hole = fastener.diameter_mm + CONSTANTS.hole_clearance
    return math.ceil(hole / DRILL_STEP - NOISE) * DRILL_STEP


def plug_hole(fastener: Fastener) -> PlugHole:
    """Sizes a plug's hole.

    It is as wide as the plug, and 10 mm deeper than the longer of plug and screw (our reading).
    """
    diameter, plug_length = _measures(fastener.plug or "")
    _, screw_length = _measures(fastener.name)
    # In `GB 8` the figure is the diameter. In an operator's name it might be any type number.
    if fastener.in_guideline and (lone := re.search(r"[A-Z] (\d+)$", fastener.plug or "")):
        diameter = float(lone[1])
    if plug_length and screw_length:
        return PlugHole(diameter, max(plug_length, screw_length) + EXTRA_DEPTH)
    return PlugHole(diameter, None)


def _measures(name: str) -> tuple[Millimetres, Millimetres] | tuple[None, None]:
    """The diameter and length in a part's name, if it has just one such pair."""
    pairs = _DIAMETER_AND_LENGTH.findall(name)
    if len(pairs) != 1:
        return None, None
    diameter, length = (float(figure.replace(",", ".")) for figure in pairs[0])
    return (diameter, length) if diameter < length else (None, None)
