"""What would allow a thinner deck, each tried by the same calculation.

js/design/savings.js is the twin.
"""

import math
from typing import NamedTuple

from generator.catalog.records._profiles import Profile
from generator.catalog.records._snow import LAYING
from generator.design._plan import Layout, Plan, best_plan, rank
from generator.design._trials import Roof


def wider_bearings(profile: Profile, layout: Layout) -> list[Layout]:
    """Lists the wider bearings at which a listed value is reached, the narrowest first."""
    listed = [loading for loading in profile.loadings if not loading.upward]
    ends = {max(layout.end, loading.end_bearing) for loading in listed} | {layout.end}
    inners = {layout.inner}
    if layout.inner:
        wanted = [w for each in listed for w in (each.inner_bearing, 2 * each.end_bearing)]
        inners |= {max(layout.inner, width) for width in (*wanted, 2 * LAYING.end_run)}
    layouts = [layout._replace(end=end, inner=inner) for end in ends for inner in inners]
    return sorted(layouts, key=lambda each: (each.inner or 0, each.end))[1:]


class Saving(NamedTuple):
    """A change to the layout, and the thinner plan that it allows."""

    layout: Layout
    plan: Plan


def on_wider_bearings(profile: Profile, layout: Layout, roof: Roof, plan: Plan) -> Saving | None:
    """The narrowest bearings that do as well as the widest listed, if that beats `plan`."""
    layouts = wider_bearings(profile, layout)
    best = best_plan(profile, layouts[-1], roof) if layouts else None
    if not best or rank(best) >= rank(plan):
        return None
    for wider in layouts[:-1]:
        if (other := best_plan(profile, wider, roof)) and rank(other) <= rank(best):
            return Saving(wider, other)
    return Saving(layouts[-1], best)


def with_longer_sheets(profile: Profile, layout: Layout, roof: Roof, plan: Plan) -> Saving | None:
    """The least sheet length, in whole metres, that gives the thinnest plan, if that beats `plan`.

    A longer sheet only adds plans, so halving the range of lengths finds it.
    """
    too_short, enough = math.floor(layout.sheet_length), int(LAYING.longest_sheet)
    best = best_plan(profile, layout._replace(sheet_length=enough), roof)
    if not best or rank(best) >= rank(plan):
        return None
    while enough - too_short > 1:
        middle = (too_short + enough) // 2
        other = best_plan(profile, layout._replace(sheet_length=middle), roof)
        if other and rank(other) == rank(best):
            enough, best = middle, other
        else:
            too_short = middle
    return Saving(layout._replace(sheet_length=enough), best)
