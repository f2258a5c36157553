"""Divides a roof's bays into the thinnest sheets. js/design/plan.js is the twin."""

import math
from collections.abc import Callable
from enum import StrEnum
from functools import cache
from typing import NamedTuple

from generator.catalog.records._names import Area
from generator.catalog.records._profiles import Gauge, Profile
from generator.catalog.records._site import ROOF_AREAS
from generator.catalog.records._snow import LAYING
from generator.design._beam import Bays, imbalances, solve_beam
from generator.design._bearings import resistance_on
from generator.design._sheets import Sheet
from generator.design._trials import Deck, Roof, passes, thinnest, try_sheets
from generator.design.rounding import NOISE, at_most
from generator.reading._quantities import Metres, Millimetres


class Layout(NamedTuple):
    """What the sheets are laid on, and how long they may be."""

    bays: Bays  # between the supports' centres
    end: Millimetres  # the bearing at either end of the roof
    inner: Millimetres | None  # one bay has none
    sheet_length: Metres


class Plan(NamedTuple):
    sheets: list[Sheet]
    decks: dict[Area, Deck]


class Reason(StrEnum):
    """Why a sheet is not permitted."""

    TOO_LONG = "too-long"
    NARROW_JOINT = "narrow-joint"
    NOT_LISTED = "not-listed"  # the source has no values for so narrow a bearing
    LIFTS = "lifts"
    SAGS = "sags"
    IMBALANCE = "imbalance"


class Obstacle(NamedTuple):
    reason: Reason
    support: int  # counted from 0 along the whole roof


def end_bearing(layout: Layout, support: int) -> Millimetres:
    """What a sheet's end bears on. At a joint, that is half the inner bearing."""
    is_joint = 0 < support < len(layout.bays)
    return (layout.inner or 0) / 2 if is_joint else layout.end


def lay_sheet(profile: Profile, layout: Layout, start: int, stop: int) -> Sheet | Obstacle:
    """Lays one sheet from support `start` to support `stop`, if that is permitted.

    Each end must run 50 mm onto its support (T13-175, footnote 6), so a joint needs 100 mm. The
    source's values hold only if no support lifts, every inner one hogs, and β_v is at most 0.2
    (footnote 11).
    """
    bays = layout.bays[start:stop]
    if not at_most(sum(bays), layout.sheet_length):
        return Obstacle(Reason.TOO_LONG, stop)
    for support in (start, stop):
        if 0 < support < len(layout.bays) and end_bearing(layout, support) < LAYING.end_run:
            return Obstacle(Reason.NARROW_JOINT, support)
    ends = [end_bearing(layout, start), end_bearing(layout, stop)]
    end = min(ends)
    inner = layout.inner if len(bays) > 1 else None
    if not all(resistance_on(gauge, end, inner) for gauge in profile.gauges):
        return Obstacle(Reason.NOT_LISTED, start)
    effects = solve_beam(bays)
    first, last = effects.end_reactions
    for i, reaction in enumerate([first, *effects.inner_reactions, last]):
        if reaction <= NOISE:
            return Obstacle(Reason.LIFTS, start + i)
    for i, imbalance in enumerate(imbalances(effects)):
        if effects.support_moments[i] <= NOISE:
            return Obstacle(Reason.SAGS, start + i + 1)
        if not at_most(imbalance, LAYING.most_imbalance):
            return Obstacle(Reason.IMBALANCE, start + i + 1)
    return Sheet(start, effects, end, inner, ends.index(end))


def permitted_from(profile: Profile, layout: Layout, start: int) -> list[Sheet]:
    """Lists the permitted sheets that start at a support."""
    sheets = []
    for stop in range(start + 1, len(layout.bays) + 1):
        laid = lay_sheet(profile, layout, start, stop)
        if isinstance(laid, Sheet):
            sheets.append(laid)
        elif laid.reason is Reason.TOO_LONG:
            break
    return sheets


def divide(permitted: list[list[Sheet]], will_do: Callable[[Sheet], bool]) -> list[Sheet] | None:
    """Covers all bays with the fewest sheets that will do, and with the longest ones first.

    `permitted` lists the sheets that start at each support. The search runs back from the roof's
    end, and keeps the best way to finish from each support.
    """
    finish: dict[int, list[Sheet]] = {len(permitted): []}
    for start in reversed(range(len(permitted))):
        ways = [
            [sheet, *finish[stop]]
            for sheet in permitted[start]
            if (stop := start + len(sheet.bays)) in finish
        ]
        ways.sort(key=lambda way: (len(way), -len(way[0].bays)))
        if best := next((way for way in ways if will_do(way[0])), None):
            finish[start] = best
    return finish.get(0)


def best_plan(profile: Profile, layout: Layout, roof: Roof) -> Plan | None:
    """Finds the plan with the thinnest F, then G, then H. Returns None if no plan is permitted.

    Each area in turn demands the thinnest gauge for which a division is left. If there is none,
    the area fails whatever the plan, and demands nothing.
    """
    permitted = [permitted_from(profile, layout, start) for start in range(len(layout.bays))]

    @cache
    def holds(sheet: Sheet, gauge: int, area: Area) -> bool:
        return passes(try_sheets(profile.gauges[gauge], [sheet], roof, area))

    def meeting(demands: dict[Area, int]) -> list[Sheet] | None:
        return divide(permitted, lambda s: all(holds(s, g, area) for area, g in demands.items()))

    demands: dict[Area, int] = {}
    if not (sheets := meeting(demands)):
        return None
    for area in reversed(ROOF_AREAS):
        for gauge in range(len(profile.gauges)):
            if found := meeting(demands | {area: gauge}):
                sheets, demands[area] = found, gauge
                break
    return Plan(sheets, {area: thinnest(profile, sheets, roof, area) for area in ROOF_AREAS})


def rank(plan: Plan) -> list[Millimetres]:
    """The thicknesses in F, G and H, by which plans are compared. To fail counts as thickest."""
    return [plan.decks[area].thickness or math.inf for area in reversed(ROOF_AREAS)]


def narrowest_joint(gauge: Gauge) -> Millimetres:
    """The inner bearing on which two sheets can meet."""
    listed = min(loading.end_bearing for loading in gauge.resistances if not loading.upward)
    return 2 * max(LAYING.end_run, listed)
