"""The load that one sheet carries as it is laid. js/design/sheets.js is the twin."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from generator.catalog.records._profiles import UP_EVERY, Gauge
from generator.catalog.records._snow import LAYING
from generator.design._beam import Bays, Effects
from generator.design._bearings import resistance_on
from generator.design._checks import (
    SPAN_OVER_DEFLECTION,
    Check,
    Limit,
    deflection_loads,
    pull_through_loads,
    pull_through_reaction,
    resisted_loads,
    stiffness,
)
from generator.design.rounding import at_most, round_down
from generator.reading._quantities import KilonewtonsPerSquareMetre, Millimetres

DEFLECTION = "deflection"  # a check beside those of `Check`


@dataclass(frozen=True, eq=False)
class Sheet:
    """One sheet, which runs over consecutive bays without a joint."""

    first: int  # the number of bays before it
    effects: Effects
    end: Millimetres  # the narrower of its two end bearings
    inner: Millimetres | None  # a sheet of one bay has none
    narrower: int = 0  # the end that has this bearing: 0 for the left, and 1 for the right

    @cached_property
    def bays(self) -> Bays:
        return tuple(self.effects.bays.tolist())


class Cell(NamedTuple):
    """An allowable load as a load table would print it, and the check and place that set it."""

    load: KilonewtonsPerSquareMetre
    check: str
    # Along the whole roof: 0 is the first support, 0.5 the first bay, 1 the second support.
    place: float


def places(sheet: Sheet, check: str) -> list[float]:
    """The places at which a check is made, in the order of its loads."""
    supports = [float(sheet.first + i) for i in range(len(sheet.bays) + 1)]
    ends, inner = [supports[0], supports[-1]], supports[1:-1]
    if check in (Check.FIELD_MOMENT, DEFLECTION):
        return [support + 0.5 for support in supports[:-1]]
    return {Check.END_REACTION: ends, Check.PULL_THROUGH: ends + inner}.get(Check(check), inner)


def end_factor(sheet: Sheet, drifted: bool) -> float:
    """What R_A is divided by.

    A drift is taken as uniform, but really falls away from the parapet. That can load the end of a
    short bay more, so a sheet of unequal bays keeps a reserve there (our reading).
    """
    return LAYING.drift_end_factor if drifted and len(set(sheet.bays)) > 1 else 1


def sheet_cell(gauge: Gauge, sheet: Sheet, upward: bool, limit: Limit, drifted: bool) -> Cell:
    """The least load over all checks, fields and supports.

    Of equal ones, the first is named, and of two equal ends the narrower.
    """
    r = gauge.resistances[UP_EVERY] if upward else resistance_on(gauge, sheet.end, sheet.inner)
    if r is None:
        raise ValueError(f"{gauge.type.profile} has no values for so narrow a bearing")
    effects = sheet.effects
    r = replace(r, r_a=r.r_a / end_factor(sheet, drifted))
    loads = {str(check): each for check, each in resisted_loads(effects, r).items()}
    if holds := pull_through_reaction(gauge, r.loading):
        reactions = np.concatenate([effects.end_reactions, effects.inner_reactions])
        loads[Check.PULL_THROUGH] = pull_through_loads(reactions, holds)
    if limit is not Limit.STRENGTH:
        ratio = SPAN_OVER_DEFLECTION[limit]
        loads[DEFLECTION] = deflection_loads(effects, stiffness(gauge, r.loading), ratio)
    least = min(min(each.tolist()) for each in loads.values())
    check = next(check for check, each in loads.items() if at_most(min(each), least))
    tied = [i for i, load in enumerate(loads[check]) if at_most(load, least)]
    named = sheet.narrower if check == Check.END_REACTION and len(tied) > 1 else tied[0]
    return Cell(round_down(least), check, places(sheet, check)[named])


def can_be_walked(gauge: Gauge, sheet: Sheet) -> bool:
    """Tells whether no bay exceeds L_gr (T13-175, footnote 10). It is false without an L_gr."""
    section = gauge.section
    limit = section.l_gr_single_m if len(sheet.bays) == 1 else section.l_gr_multi_m
    return max(sheet.bays) <= (limit or 0)
