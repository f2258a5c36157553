"""Sets a roof's loads against its sheets, and finds the thinnest that pass.

js/design/trials.js is the twin.
"""

import math
from collections.abc import Iterable, Sequence
from enum import StrEnum
from typing import NamedTuple

from generator.catalog.records._constants import CONSTANTS
from generator.catalog.records._names import Area
from generator.catalog.records._profiles import Gauge, Profile
from generator.catalog.records._snow import DECK, LAYING
from generator.design._checks import Limit
from generator.design._ranges import not_negative
from generator.design._sheets import Cell, Sheet, can_be_walked, sheet_cell
from generator.design.rounding import at_most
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
    """The number of spans and the characteristic loads of a roof."""

    spans: int
    load: KilonewtonsPerSquareMetre  # permanent, without the sheet
    snow: KilonewtonsPerSquareMetre  # μ · s_k
    q: KilonewtonsPerSquareMetre
    lowland: bool
    s_k: KilonewtonsPerSquareMetre = 0  # for the drift
    parapet: Metres = 0  # above the roof's surface


class Use(NamedTuple):
    """A load, and the allowable load that it is set against."""

    load: KilonewtonsPerSquareMetre
    cell: KilonewtonsPerSquareMetre
    weakest: Cell | None = None
    drift: KilonewtonsPerSquareMetre | None = None  # the snow in `load`, if that is the drift's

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


def downward_load(
    roof: Roof, weight: KilonewtonsPerSquareMetre, check: DeckCheck, snow: KilonewtonsPerSquareMetre
) -> KilonewtonsPerSquareMetre:
    """The load `down` is g + snow + 0.6 · 0.2 · q, and `lowland` is (g + snow) / 1.5.

    The lowland's accidental case has no load factor, so the table's γ_F is taken out again.
    Keeping its γ_M is our reading.
    """
    g = roof.load + weight
    if check is DeckCheck.LOWLAND:
        return (g + snow) / CONSTANTS.gamma_f
    return g + snow + DECK.psi_wind * DECK.c_pe_down * roof.q


def snow_factor(check: DeckCheck) -> float:
    """The lowland's accidental snow is 2.3 times the usual (DIN EN 1991-1-3/NA)."""
    return DECK.lowland_factor if check is DeckCheck.LOWLAND else 1


def deck_loads(
    roof: Roof, weight: KilonewtonsPerSquareMetre, area: Area
) -> dict[DeckCheck, KilonewtonsPerSquareMetre]:
    """The load for each check, without drift. `up` is q · |c_pe,1|, with no weight deducted."""
    not_negative(load=roof.load, snow=roof.snow, q=roof.q, weight=weight)
    checks = [DeckCheck.DOWN, DeckCheck.LOWLAND] if roof.lowland else [DeckCheck.DOWN]
    loads = {c: downward_load(roof, weight, c, snow_factor(c) * roof.snow) for c in checks}
    return loads | {DeckCheck.UP: roof.q * pressure_coefficient(area)}


def drift_snow(roof: Roof, check: DeckCheck) -> KilonewtonsPerSquareMetre:
    """The peak of the drift at a parapet: min(2 kN/m³ · h_p, 2 · s) (EN 1991-1-3, 6.2).

    s is s_k. In the lowland check it is 2.3 · s_k, which is our reading.
    """
    not_negative(parapet=roof.parapet, s_k=roof.s_k)
    return min(
        LAYING.drift_weight * roof.parapet, LAYING.drift_most * snow_factor(check) * roof.s_k
    )


def most_used(uses: Iterable[Use]) -> Use:
    """The use with the highest share. Of equal ones, it is the first."""
    return max(uses, key=lambda use: use.share)


def try_sheets(gauge: Gauge, sheets: Sequence[Sheet], roof: Roof, area: Area) -> Trial:
    """Checks one thickness, and keeps the worst sheet and snow for each check.

    At the edge and in the corners, the drift is a load case beside the even snow. It counts even
    where it is the lighter of the two, since it has its own R_A. So more snow never allows more.
    """
    weight = gauge.section.weight_kn_m2
    if weight is None:
        raise ValueError(f"{gauge.type.profile} has no weight")
    uses = {}
    for check, even in deck_loads(roof, weight, area).items():
        upward = check is DeckCheck.UP
        cases: list[tuple[float, float | None]] = [(even, None)]
        if roof.parapet and not upward and area is not Area.H:
            drift = drift_snow(roof, check)
            cases.append((downward_load(roof, weight, check, drift), drift))
        uses[check] = most_used(
            Use(load, cell.load, cell, drift)
            for load, drift in cases
            for sheet in sheets
            for cell in [sheet_cell(gauge, sheet, upward, LIMITS[check], drift is not None)]
        )
    return Trial(gauge, uses, all(can_be_walked(gauge, sheet) for sheet in sheets))


def passes(trial: Trial) -> bool:
    return trial.carries and trial.walkable


def thinnest(profile: Profile, sheets: Sequence[Sheet], roof: Roof, area: Area) -> Deck:
    """Finds the thinnest gauge at which every sheet carries the loads and is walkable.

    The load check with the highest utilisation governs. Walking governs instead if it alone rules
    out the thickest gauge that failed.
    """
    failed: list[Trial] = []
    for gauge in profile.gauges:
        if passes(trial := try_sheets(gauge, sheets, roof, area)):
            break
        failed.append(trial)
    governs = max(trial.uses, key=lambda check: trial.uses[check].share)
    if failed and failed[-1].carries:
        governs = DeckCheck.WALKING
    return Deck(trial.gauge.thickness if passes(trial) else None, governs, trial)


def has_drift(roof: Roof) -> bool:
    """Tells whether the drift is heavier than the even snow.

    The lowland's even snow grows by the same factor as its drift at most, so `down` decides.
    """
    return not at_most(drift_snow(roof, DeckCheck.DOWN), roof.snow)


def edge_reach(roof: Roof, e: Metres) -> Metres:
    """How far G reaches in from the edge: e/10, and with a drift at least its 5 m."""
    return max(e / 10, LAYING.drift_reach if has_drift(roof) else 0)
