"""The edge strips and corners of a flat roof, which stay free of domes (FVLR 03, section 4)."""

from dataclasses import dataclass

from generator.design._ranges import positive
from generator.reading._quantities import Metres


@dataclass(frozen=True)
class EdgeStrip:
    depth: Metres  # of F and G, measured inwards
    corner: Metres  # the length of each corner F
    edge: Metres  # the length of G, between the corners


def edge_strip(side: Metres, height: Metres) -> EdgeStrip:
    """Measures the edge strip along one side. It can be deeper than a narrow building is wide."""
    positive(side=side, height=height)
    e = min(side, 2 * height)
    return EdgeStrip(depth=e / 10, corner=e / 4, edge=side - 2 * e / 4)
