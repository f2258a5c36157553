"""The formulas refuse an argument outside their range."""

import math

import numpy as np
import pytest

from generator.catalog.load import load_catalog
from generator.catalog.records._names import Area, Terrain
from generator.catalog.records._profiles import UP_EVERY
from generator.catalog.records._site import WIND_PROFILES
from generator.catalog.records._sizes import Size
from generator.catalog.records._snow import SNOW_ZONES
from generator.design import (
    choice,
    decks,
    diaphragm,
    domes,
    fasteners,
    kerb,
    marks,
    roof,
    snow,
    spans,
    strips,
    walls,
    wind,
)
from generator.reading._errors import InputError

CATALOG = load_catalog()
STEEL, *_, WALL = CATALOG.profiles
GAUGE, DOME, HERE = STEEL.gauges[0], Size(False, 1200, 1500), wind.SHELTERED
SHEAR = CATALOG.diaphragm_values[0], CATALOG.diaphragm_factors[0]
# Each formula with one argument left open, and a value for it that is in range.
FORMULAS = {
    "on_grid": (lambda x: kerb.on_grid(Size(False, x, 1500)), 1200),
    "plan_area": (lambda x: kerb.plan_area(Size(True, x, x)), 1200),
    "screws_along side": (lambda x: kerb.screws_along(x, 300), 1200),
    "screws_along spacing": (lambda x: kerb.screws_along(1200, x), 300),
    "screws_around": (lambda x: kerb.screws_around(x, 300), 1200),
    "screw_force": (lambda x: kerb.screw_force(DOME, x, 300), 0.8),
    "recommended_spacing": (lambda x: kerb.recommended_spacing(DOME, 0.8, x), 0.5),
    "largest_pressure": (lambda x: kerb.largest_pressure(DOME, x, HERE), 300),
    "verdict": (lambda x: domes.verdict(DOME, 0.8, None, x, ()), 0.11),
    "marks": (lambda x: marks.marks(Size(False, x, 1900), kerb.pattern(DOME, 300)), 1600),
    "steel": (lambda x: fasteners.pull_out_of_steel(4.8, x), 1),
    "timber": (lambda x: fasteners.pull_out_of_timber(6, x), 36),
    "edge_strip": (lambda x: roof.edge_strip(25, x), 7),
    "strip force": (lambda x: strips.strip_screw_force(0.65, x, 300), 2),
    "strip pattern": (lambda x: strips.strip_pattern(2, x, 300), 20),
    "strip spacing": (lambda x: strips.strip_spacing(x, 2, None, HERE), 0.65),
    "table_width": (strips.table_width, 2),
    "screws_per_metre": (strips.screws_per_metre, 300),
    "profile_pressure": (lambda x: wind.profile_pressure(WIND_PROFILES[0], x), 30),
    "pressure_coefficient": (lambda x: wind.pressure_coefficient(Area.H, x), 2),
    "velocity_pressure": (wind.velocity_pressure, 40),
    "allowable_loads": (lambda x: spans.allowable_loads(GAUGE, UP_EVERY, 2, np.array([4, x])), 6),
    "number of spans": (lambda x: spans.allowable_loads(GAUGE, UP_EVERY, x, np.array([4.0])), 2),
    "fastener_force": (lambda x: spans.fastener_force(GAUGE, UP_EVERY, 2, 6, x), 1),
    "is_walkable": (lambda x: spans.is_walkable(GAUGE, 2, x), 6),
    "longest_spans": (lambda x: choice.longest_spans(GAUGE, UP_EVERY, 2, [x], 10), 1),
    "wall_spans": (lambda x: walls.wall_spans(WALL, WALL.gauges[-1], 2, Area.A, [x]), 1),
    "deck_loads": (lambda x: decks.deck_loads(decks.Roof(2, x, 1, 1, False), 0.1, Area.H), 0.3),
    "table_length": (lambda x: decks.table_length(STEEL, x), 6),
    "diaphragm": (lambda x: diaphragm.diaphragm(*SHEAR, np.array([x])), 6),
}


@pytest.mark.parametrize(("formula", "good"), FORMULAS.values(), ids=FORMULAS)
def test_a_negative_or_endless_argument_or_a_nan(formula, good):
    formula(good)
    for bad in (-good, math.nan, math.inf):
        with pytest.raises(InputError, match="must be"):
            formula(bad)


@pytest.mark.parametrize(
    "call",
    [
        lambda: fasteners.pull_out_of_steel(4.8, 0.75),
        lambda: fasteners.pull_out_of_timber(4.5, 36),
        lambda: fasteners.pull_out_of_timber(6, 30),
        lambda: wind.profile_pressure(WIND_PROFILES[0], 51),
        lambda: wind.altitude_factor(1101),
        lambda: wind.altitude_factor(math.nan),
        lambda: wind.wind_case(CATALOG.domes.wind_cases, 2, Terrain.INLAND, 8, math.nan),
        lambda: snow.ground_snow(SNOW_ZONES["1"], 1101),
        lambda: snow.ground_snow(SNOW_ZONES["1"], math.nan),
        lambda: strips.table_width(6.1),
    ],
)
def test_beyond_the_clauses_own_range(call):
    with pytest.raises(InputError, match="must be"):
        call()
