"""How far a part must move to stand in a milder roof area. js/design/moves.js is its twin."""

from generator.catalog.records._names import Area
from generator.design._position import TOUCH, Footprint, Outline, area_of
from generator.design.roof import edge_strip
from generator.design.rounding import round_down, round_up
from generator.reading._quantities import Metres


def inward(centre: Metres, side: Metres, margin: Metres) -> Metres:
    """The nearest centre that keeps a margin from both ends of a side. A new one is in whole cm."""
    if centre < margin - TOUCH:
        return round_up(margin)
    return round_down(side - margin) if centre > side - margin + TOUCH else centre


def nearest_in(roof: Outline, part: Footprint, area: Area) -> Footprint | None:
    """The part after the shortest move inwards that puts it into an area, if there is one.

    The area changes only where the footprint clears a strip or a corner, so only those are tried.
    """
    long, across = (edge_strip(side, roof.height) for side in (roof.length, roof.width))
    moved = [
        part._replace(
            x=inward(part.x, roof.length, d_x + part.along_x / 2),
            y=inward(part.y, roof.width, d_y + part.along_y / 2),
        )
        for d_x in (0, across.depth, long.corner)
        for d_y in (0, long.depth, across.corner)
    ]
    return min(
        (each for each in moved if area_of(roof, each) is area),
        key=lambda each: (each.x - part.x) ** 2 + (each.y - part.y) ** 2,
        default=None,
    )
