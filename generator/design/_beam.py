"""A continuous beam over any bays, all of which carry the same uniform load.

The supports are rigid and the stiffness is constant. Every effect is that of 1 kN/m² on a strip
1 m wide, so the effect of another load is that load times the value. js/design/beam.js is the twin.
"""

import math
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from generator.design._ranges import positive
from generator.reading._quantities import Metres

Array = NDArray[np.float64]
Bays = tuple[Metres, ...]

HALVINGS = 26  # They place a peak to 10⁻⁸ of its bay, which gives its height to full precision.
TABULATED_DECIMALS = 6  # Tables print the deflection of two equal spans as 0.005416 · w·L⁴/EI.


class Effects(NamedTuple):
    """The effects of 1 kN/m², from left to right. Moments are in kNm/m, and forces in kN/m."""

    # For each bay:
    bays: Array  # m
    field_moments: Array  # the largest sagging moment, or 0 if the bay hogs throughout
    deflections: Array  # the largest, up or down, times EI, in kNm³/m
    # For the two ends:
    end_reactions: Array
    # For each inner support:
    support_moments: Array  # hogging is positive
    inner_reactions: Array
    shears: Array  # the larger of the two sides


def support_moments(bays: Bays) -> list[float]:
    """The hogging moment at every support, with 0 at both ends (Clapeyron's three moments).

    Between bays a and b: M_left · a + 2 · M · (a + b) + M_right · b = (a³ + b³) / 4.
    The first loop writes each M as `rest − share · M_right`, and the second fills that in.
    """
    shares, rests = [0.0], [0.0]
    for a, b in pairwise(bays):
        pivot = 2 * (a + b) - a * shares[-1]
        shares.append(b / pivot)
        rests.append(((a**3 + b**3) / 4 - a * rests[-1]) / pivot)
    moments = [0.0]
    for share, rest in zip(reversed(shares), reversed(rests), strict=True):
        moments.append(rest - share * moments[-1])
    return moments[::-1]


def left_shear(bay: Metres, left: float, right: float) -> float:
    """V = L/2 + (M_left − M_right) / L, at the left of a bay with these support moments."""
    return bay / 2 + (left - right) / bay


def field_moment(bay: Metres, left: float, right: float) -> float:
    """The peak of M(x) = −M_left + V · x − x²/2 within the bay, and at least 0."""
    shear = left_shear(bay, left, right)
    x = min(max(shear, 0), bay)
    return max(-left + shear * x - x**2 / 2, 0)


def largest_deflection(bay: Metres, left: float, right: float) -> float:
    """The largest |EI · f(x)| in a bay, from EI · f″ = −M(x) and f = 0 at both supports.

    Between the points where M changes its sign, the slope has at most one zero. Halving finds it.
    """
    shear = left_shear(bay, left, right)
    rotation = bay**3 / 24 - bay * (2 * left + right) / 6

    def slope(x: Metres) -> float:
        return rotation + x * (left + x * (x / 6 - shear / 2))

    def deflection(x: Metres) -> float:
        return x * (rotation + x * (left / 2 + x * (x / 24 - shear / 6)))

    def peak(start: Metres, end: Metres) -> float:
        falls = slope(start) > slope(end)
        for _ in range(HALVINGS):
            middle = (start + end) / 2
            start, end = (middle, end) if (slope(middle) > 0) == falls else (start, middle)
        return abs(deflection(start))

    half_width = math.sqrt(max(shear**2 - 2 * left, 0))  # of the part that sags
    first, second = (min(max(x, 0), bay) for x in (shear - half_width, shear + half_width))
    return max(peak(0, first), peak(first, second), peak(second, bay))


@lru_cache(maxsize=4096)
def solve_beam(bays: Bays) -> Effects:
    positive(bays=len(bays))
    for bay in bays:
        positive(bay=bay)
    moments = support_moments(bays)
    fields = [(bay, moments[i], moments[i + 1]) for i, bay in enumerate(bays)]
    at_left = np.array([left_shear(*field) for field in fields])
    at_right = np.array(bays) - at_left
    return Effects(
        bays=np.array(bays, dtype=float),
        field_moments=np.array([field_moment(*field) for field in fields]),
        deflections=np.array([largest_deflection(*field) for field in fields]),
        end_reactions=np.array([at_left[0], at_right[-1]]),
        support_moments=np.array(moments[1:-1]),
        inner_reactions=at_right[:-1] + at_left[1:],
        shears=np.maximum(abs(at_right[:-1]), abs(at_left[1:])),
    )


def table_beam(spans: int, length: Metres) -> Effects:
    """Equal spans as the load tables take them, with the deflection factor as it is tabulated."""
    effects = solve_beam((length,) * spans)
    if spans == 1:
        return effects
    factors = np.round(effects.deflections / length**4, TABULATED_DECIMALS)
    return effects._replace(deflections=factors * length**4)


def imbalances(effects: Effects) -> Array:
    """β_v = (|V1| − |V2|) / (|V1| + |V2|) at each inner support (T13-175, footnote 11).

    V1 is the larger shear. The support must not lift, so that V2 = R − V1.
    """
    smaller = abs(effects.inner_reactions - effects.shears)
    return (effects.shears - smaller) / (effects.shears + smaller)
