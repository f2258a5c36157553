"""Finds the thinnest steel sheet for a roof, by four checks against the printed load table."""

import math
from collections.abc import Sequence
from enum import StrEnum
from typing import NamedTuple

import numpy as np

from generator.catalog.records._constants import CONSTANTS
from generator.catalog.records._names import Area
from generator.catalog.records._profiles import UP_EVERY, Gauge, Loading, Profile
from generator.catalog.records._snow import DECK
from generator.design._ranges import not_negative, positive
from generator.design.rounding import at_most, round_down
from generator.design.spans import Limit, allowable_loads, is_walkable
from generator.design.wind import pressure_coefficient
from generator.reading._quantities import KilonewtonsPerSquareMetre, Metres, Millimetres


class DeckCheck(StrEnum):
    DOWN = "down"
    LOWLAND = "lowland"
    UP = "up"
    WALKING = "walking"


# The row of the load table that each load is set against.
LIMITS = {DeckCheck.DOWN: Limit.L300, DeckCheck.LOWLAND: Limit.STRENGTH, DeckCheck.UP: Limit.L150}


class Roof(NamedTuple):
    """The spans and the characteristic loads of a roof."""

    spans: int
    load: KilonewtonsPerSquareMetre  # permanent, without the sheet
    snow: KilonewtonsPerSquareMetre  # μ · s_k
    q: KilonewtonsPerSquareMetre
    lowland: bool


class Use(NamedTuple):
    load: KilonewtonsPerSquareMetre
    cell: KilonewtonsPerSquareMetre

    @property
    def share(self) -> float:
        return self.load / self.cell if self.cell else math.inf


class Trial(NamedTuple):
    """The checks of one thickness."""

    gauge: Gauge
    uses: dict[DeckCheck, Use]
    walkable: bool

    @property
    def carries(self) -> bool:
        return all(at_most(use.load, use.cell) for use in self.uses.values())


class Deck(NamedTuple):
    """The sheet that is chosen for a roof. If none passes, `trial` is that of the thickest."""

    thickness: Millimetres | None
    governs: DeckCheck
    trial: Trial


def deck_loads(
    roof: Roof, weight: KilonewtonsPerSquareMetre, area: Area
) -> dict[DeckCheck, KilonewtonsPerSquareMetre]:
    """Combines the loads for each check.

    The load `down` is g + μ · s_k + 0.6 · 0.2 · q. The load `up` is q · |c_pe,1|, with no weight
    deducted.

    The load `lowland` is (g + 2.3 · μ · s_k) / 1.5. This accidental case has no load factor, so the
    table's γ_F is taken out again. Keeping its γ_M is our reading.
    """
    not_negative(load=roof.load, snow=roof.snow, q=roof.q, weight=weight)
    g = roof.load + weight
    loads = {DeckCheck.DOWN: g + roof.snow + DECK.psi_wind * DECK.c_pe_down * roof.q}
    if roof.lowland:
        loads[DeckCheck.LOWLAND] = (g + DECK.lowland_factor * roof.snow) / CONSTANTS.gamma_f
    return loads | {DeckCheck.UP: roof.q * pressure_coefficient(area)}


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


def is_reached(loading: Loading, end: Millimetres, inner: Millimetres | None) -> bool:
    """Tells whether the real bearings are as wide as a loading's. One span has no inner bearing."""
    positive(end=end, inner=inner)
    return end >= loading.end_bearing and (inner is None or inner >= loading.inner_bearing)


def try_sheet(gauge: Gauge, loading: Loading, length: Metres, roof: Roof, area: Area) -> Trial:
    """Checks one thickness. `loading` is the downward loading that the bearings allow."""
    if gauge.section.weight_kn_m2 is None:
        raise ValueError(f"{gauge.type.profile} has no weight")
    uses = {}
    for check, load in deck_loads(roof, gauge.section.weight_kn_m2, area).items():
        table = UP_EVERY if check is DeckCheck.UP else loading
        [cell] = printed_cells(gauge, table, roof.spans, [length], LIMITS[check])
        uses[check] = Use(load, cell)
    return Trial(gauge, uses, is_walkable(gauge, roof.spans, length))


def thinnest_deck(
    profile: Profile, loading: Loading, length: Metres, roof: Roof, area: Area
) -> Deck:
    """Finds the thinnest sheet that carries the loads and is walkable.

    The load check with the highest utilisation governs. Walking governs instead if it alone rules
    out the thickest sheet that failed.
    """
    trials = [try_sheet(gauge, loading, length, roof, area) for gauge in profile.gauges]
    chosen = next((trial for trial in trials if trial.carries and trial.walkable), None)
    failed = trials[: trials.index(chosen)] if chosen else trials
    shown = chosen or trials[-1]
    governs = max(shown.uses, key=lambda check: shown.uses[check].share)
    if failed and failed[-1].carries:
        governs = DeckCheck.WALKING
    return Deck(chosen.gauge.thickness if chosen else None, governs, shown)
