"""Chooses from the load tables: the longest span in a wind, and the thinnest sheet for a load."""

from collections.abc import Sequence

import numpy as np

from generator.catalog.records._names import Area
from generator.catalog.records._profiles import UP_EVERY, Gauge, Loading, Material, Profile
from generator.design._ranges import positive
from generator.design.rounding import round_down
from generator.design.spans import Limit, allowable_loads, carries, is_walkable, walking_span
from generator.reading._quantities import KilonewtonsPerSquareMetre, Metres, Millimetres

SELECTION_LOADS = tuple(quarters / 4 for quarters in range(3, 13))


def wind_loadings(profile: Profile) -> dict[Area, Loading]:
    """Gives the loading for each area.

    A steel sheet is a roof under suction. An aluminium sheet is a wall, and in area D the wind
    presses it onto its shortest bearings.
    """
    if profile.type.material is Material.STEEL:
        return dict.fromkeys((Area.F, Area.G, Area.H), UP_EVERY)
    return {Area.A: UP_EVERY, Area.B: UP_EVERY, Area.D: profile.loadings[0]}


def longest_spans(
    gauge: Gauge,
    loading: Loading,
    spans: int,
    loads: Sequence[KilonewtonsPerSquareMetre],
    cap: Metres,
) -> list[Metres | None]:
    """Finds, for each load, the longest span that passes L/150.

    It goes in steps of 0.01 m, up to `cap` and L_gr.
    """
    positive(cap=cap)
    top = round_down(min(cap, walking_span(gauge, spans) or cap))
    lengths = np.arange(1, round(top * 100) + 1) / 100
    allowable = allowable_loads(gauge, loading, spans, lengths)
    if allowable is None:
        return [None] * len(loads)
    passing = (lengths[carries(allowable[Limit.L150], load)] for load in loads)
    return [float(found[-1]) if found.size else None for found in passing]


def thinnest_sheets(
    profile: Profile, loading: Loading, spans: int, load: KilonewtonsPerSquareMetre
) -> list[Millimetres | None]:
    """Finds, for each of the profile's lengths, the thinnest walkable sheet that passes L/300."""
    chosen: list[Millimetres | None] = [None] * len(profile.lengths)
    for gauge in reversed(profile.gauges):
        if allowable := allowable_loads(gauge, loading, spans, np.array(profile.lengths)):
            for index in np.flatnonzero(carries(allowable[Limit.L300], load)):
                if is_walkable(gauge, spans, profile.lengths[index]):
                    chosen[index] = gauge.thickness
    return chosen
