"""The plan against trying every division, and the properties of a deck over any bays."""

import math
import random
from functools import cache
from itertools import combinations, pairwise

import pytest

from generator.catalog.records._names import Area
from generator.design._plan import Layout, best_plan, lay_sheet, rank
from generator.design._sheets import Sheet
from generator.design._trials import Roof, passes, try_sheets


@pytest.fixture
def profile(catalog):
    return next(each for each in catalog.profiles if each.type.profile == "m200-420")


def roof_with(s_k, parapet, load=0.35, q=0.65, lowland=False):
    return Roof(0, load, 0.8 * s_k, q, lowland, s_k, parapet)


def sample(chance):
    usual = chance.uniform(2.5, 7)
    bays = [round(usual * chance.choice([1, chance.uniform(0.5, 1.35)]), 2) for _ in range(8)]
    layout = Layout(
        tuple(bays[: chance.randint(2, 8)]),
        chance.choice([40, 90, 120]),
        chance.choice([80, 100, 160, 200, 240]),
        chance.choice([12, 18, 30]),
    )
    loads = {"load": chance.uniform(0, 0.7), "q": chance.choice([0.5, 0.8, 1.4])}
    snow = {"s_k": chance.uniform(0.65, 1.6), "parapet": chance.choice([0, 0.3, 0.5, 1])}
    return layout, loads | snow | {"lowland": chance.random() < 0.5}


def by_trying_all(profile, layout, roof):
    """The thicknesses in F, G and H and the bays in each sheet, of the best of all divisions."""
    count = len(layout.bays)
    laid = cache(lambda start, stop: lay_sheet(profile, layout, start, stop))

    @cache
    def passing(sheet, area):
        return {g.thickness for g in profile.gauges if passes(try_sheets(g, [sheet], roof, area))}

    plans = []
    for joints in (c for n in range(count) for c in combinations(range(1, count), n)):
        sheets = [laid(*ends) for ends in pairwise([0, *joints, count])]
        if all(isinstance(sheet, Sheet) for sheet in sheets):
            thicknesses = [
                min(set.intersection(*(passing(s, area) for s in sheets)), default=math.inf)
                for area in (Area.F, Area.G, Area.H)
            ]
            plans.append((thicknesses, [len(sheet.bays) for sheet in sheets]))
    return min(plans, key=lambda p: (p[0], len(p[1]), [-n for n in p[1]]), default=None)


@pytest.mark.sweep
def test_the_plan_is_the_best_of_all_divisions(profile):
    chance, found = random.Random(19), []
    for _ in range(40):
        layout, loads = sample(chance)
        plan = best_plan(profile, layout, roof_with(**loads))
        found.append(plan and (rank(plan), [len(sheet.bays) for sheet in plan.sheets]))
        assert found[-1] == by_trying_all(profile, layout, roof_with(**loads)), (layout, loads)
    assert None in found
    assert len({str(each) for each in found}) > 25


@pytest.mark.sweep
def test_mirrored_bays_give_the_same_and_more_snow_never_a_thinner_corner(profile):
    chance, checked = random.Random(20), 0
    for _ in range(40):
        layout, loads = sample(chance)
        if not (plan := best_plan(profile, layout, roof_with(**loads))):
            continue
        mirrored = layout._replace(bays=layout.bays[::-1])
        assert rank(best_plan(profile, mirrored, roof_with(**loads))) == rank(plan)
        for name in ("s_k", "parapet"):
            more = roof_with(**loads | {name: loads[name] + chance.uniform(0, 0.3)})
            assert rank(best_plan(profile, layout, more))[0] >= rank(plan)[0]
        checked += 1
    assert checked > 30


def test_snow_that_overtakes_the_drift_does_not_free_the_end_bearing(profile):
    """The drift of 0.70 kN/m² keeps its reserve on R_A when the even snow rises to 0.71."""
    layout = Layout((6, 5), 40, 99, 18)
    [sheet] = best_plan(profile, layout, roof_with(0.85, 0.35)).sheets
    for gauge in profile.gauges:
        less, more = (try_sheets(gauge, [sheet], roof_with(s, 0.35), Area.F) for s in (0.85, 0.89))
        assert more.uses["down"].share >= less.uses["down"].share
        assert more.uses["down"].drift == 0.7
