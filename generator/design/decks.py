"""A roof deck of equal spans, by the printed load table.

It is the calculation of `_trials.py` for one sheet, at a length and a loading of that table.
"""

from collections.abc import Sequence

import numpy as np

from generator.catalog.records._names import Area
from generator.catalog.records._profiles import Gauge, Loading, Profile
from generator.design._beam import table_beam
from generator.design._bearings import is_reached
from generator.design._ranges import positive
from generator.design._sheets import Sheet
from generator.design._span_ranges import check_spans
from generator.design._trials import (
    LIMITS,
    Deck,
    DeckCheck,
    Roof,
    Trial,
    Use,
    deck_loads,
    thinnest,
    try_sheets,
)
from generator.design.rounding import at_most, round_down
from generator.design.spans import Limit, allowable_loads
from generator.reading._quantities import KilonewtonsPerSquareMetre, Metres

__all__ = [
    "LIMITS",
    "Deck",
    "DeckCheck",
    "Roof",
    "Trial",
    "Use",
    "deck_loads",
    "is_reached",
    "printed_cells",
    "table_length",
    "thinnest_deck",
    "try_sheet",
]


def printed_cells(
    gauge: Gauge, loading: Loading, spans: int, lengths: Sequence[Metres], limit: Limit
) -> list[KilonewtonsPerSquareMetre]:
    loads = allowable_loads(gauge, loading, spans, np.array(lengths))
    if loads is None:
        raise ValueError(f"{gauge.type.profile} has no load table for {loading}")
    return [round_down(load) for load in loads[limit].tolist()]


def table_length(profile: Profile, span: Metres) -> Metres | None:
    """Rounds a span up to the next length of the table. Returns None beyond its end."""
    positive(span=span)
    return next((length for length in profile.lengths if at_most(span, length)), None)


def _table_sheet(loading: Loading, spans: int, length: Metres) -> Sheet:
    check_spans(spans, length)
    return Sheet(0, table_beam(spans, length), loading.end_bearing, loading.inner_bearing)


def try_sheet(gauge: Gauge, loading: Loading, length: Metres, roof: Roof, area: Area) -> Trial:
    """Checks one thickness. `loading` is the downward loading that the bearings allow."""
    return try_sheets(gauge, [_table_sheet(loading, roof.spans, length)], roof, area)


def thinnest_deck(
    profile: Profile, loading: Loading, length: Metres, roof: Roof, area: Area
) -> Deck:
    """Finds the thinnest sheet that carries the loads and is walkable."""
    return thinnest(profile, [_table_sheet(loading, roof.spans, length)], roof, area)
