"""The longest span of one aluminium wall sheet, from the wind tables' spans."""

from collections.abc import Sequence
from typing import NamedTuple

from generator.catalog.records._names import Area
from generator.catalog.records._profiles import Gauge, Profile
from generator.design.choice import longest_spans, wind_loadings
from generator.design.rounding import round_up
from generator.design.spans import fastener_force
from generator.design.wind import pressure_coefficient
from generator.reading._quantities import Kilonewtons, KilonewtonsPerSquareMetre, Metres

WALL_AREAS = (Area.A, Area.B)  # near corners, and elsewhere


class WallSpan(NamedTuple):
    length: Metres
    force: Kilonewtons  # on a fastener, from the suction at that length


def wall_spans(
    profile: Profile,
    gauge: Gauge,
    spans: int,
    area: Area,
    pressures: Sequence[KilonewtonsPerSquareMetre],
) -> list[WallSpan | None]:
    """Finds the longest span for each q.

    It is the lesser of the spans under the area's suction and under windward pressure (D).
    """
    loadings = wind_loadings(profile)

    def longest(where: Area) -> list[Metres | None]:
        loads = [q * pressure_coefficient(where) for q in pressures]
        return longest_spans(gauge, loadings[where], spans, loads, profile.lengths[-1])

    def span(q: KilonewtonsPerSquareMetre, length: Metres) -> WallSpan:
        suction = q * pressure_coefficient(area)
        force = fastener_force(gauge, loadings[area], spans, length, suction)
        return WallSpan(length, round_up(force))

    return [
        span(q, min(sucked, pressed)) if sucked and pressed else None
        for q, sucked, pressed in zip(pressures, longest(area), longest(Area.D), strict=True)
    ]
