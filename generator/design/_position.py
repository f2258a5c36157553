"""Where a part stands on a rectangular roof. js/design/position.js is its twin.

x runs along the roof's length and y along its width, from one corner.
"""

from typing import NamedTuple

from generator.catalog.records._names import Area
from generator.design._ranges import finite, not_negative, positive
from generator.design.roof import edge_strip
from generator.reading._quantities import Metres

# A footprint that comes this close to a line only touches it, and so lies outside it.
TOUCH = 1e-9


class Outline(NamedTuple):
    length: Metres
    width: Metres
    height: Metres  # the building's


class Footprint(NamedTuple):
    """A part's centre and sides."""

    x: Metres
    y: Metres
    along_x: Metres
    along_y: Metres


def footprint(
    short: Metres, long: Metres, flange: Metres, x: Metres, y: Metres, turned: bool
) -> Footprint:
    """The order size with its flange all round. The longer side lies along x, unless turned."""
    positive(short=short, long=long)
    not_negative(flange=flange)
    finite(x=x, y=y)
    along_x, along_y = (short, long) if turned else (long, short)
    return Footprint(x, y, along_x + 2 * flange, along_y + 2 * flange)


def clearances(roof: Outline, part: Footprint) -> tuple[Metres, Metres]:
    """The clear distances d_x and d_y to the nearer edges."""
    return (
        min(part.x, roof.length - part.x) - part.along_x / 2,
        min(part.y, roof.width - part.y) - part.along_y / 2,
    )


def area_of(roof: Outline, part: Footprint) -> Area | None:
    """The worst roof area that a footprint reaches into (FVLR 03, section 4).

    It is None if the footprint leaves the roof.
    """
    d_x, d_y = (distance + TOUCH for distance in clearances(roof, part))
    if d_x < 0 or d_y < 0:
        return None
    long, across = (edge_strip(side, roof.height) for side in (roof.length, roof.width))
    if d_y < long.depth and d_x < long.corner:
        return Area.F
    if d_x < across.depth and d_y < across.corner:
        return Area.F
    return Area.G if d_y < long.depth or d_x < across.depth else Area.H
