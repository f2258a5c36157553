"""The continuous beam against published coefficients and worked values."""

import pytest

from generator.design._beam import imbalances, solve_beam
from generator.design._bearings import resistance_on
from generator.design._sheets import Sheet, sheet_cell
from generator.design.spans import BEAMS, Beam, Limit

# Equal, fully loaded spans, as beam tables print them: the support moments and the reactions as
# numerators over a common denominator, and the first field's moment and deflection.
PUBLISHED = {
    1: (2, [], [1, 1], 0.125, 0.0130),
    2: (8, [1], [3, 10, 3], 0.0703, 0.0054),
    3: (10, [1, 1], [4, 11, 11, 4], 0.08, 0.0069),
    4: (28, [3, 2, 3], [11, 32, 26, 32, 11], 0.0772, 0.0065),
    5: (38, [4, 3, 3, 4], [15, 43, 37, 37, 43, 15], 0.0779, 0.0066),
    6: (104, [11, 8, 9, 8, 11], [41, 118, 100, 106, 100, 118, 41], 0.0777, 0.0065),
}


@pytest.mark.parametrize("spans", PUBLISHED)
def test_equal_bays(spans):
    denominator, moments, reactions, field_moment, deflection = PUBLISHED[spans]
    ours = solve_beam((1,) * spans)
    first, last = ours.end_reactions
    assert list(ours.support_moments * denominator) == pytest.approx(moments)
    assert [r * denominator for r in (first, *ours.inner_reactions, last)] == pytest.approx(
        reactions
    )
    assert max(ours.field_moments) == pytest.approx(field_moment, abs=5e-5)
    assert max(ours.deflections) == pytest.approx(deflection, abs=5e-5)


def test_the_load_tables_keep_their_coefficients():
    assert {
        1: pytest.approx(Beam(1 / 8, 0.5, 5 / 384), rel=1e-13),
        2: Beam(9 / 128, 0.375, 0.005416, support_moment=0.125, inner_reaction=1.25, shear=0.625),
        3: Beam(0.08, 0.4, 0.006884, support_moment=0.1, inner_reaction=1.1, shear=0.6),
    } == BEAMS


@pytest.fixture
def gauge(catalog):
    gauges = (gauge for profile in catalog.profiles for gauge in profile.gauges)
    return next(g for g in gauges if (g.type.profile, g.thickness) == ("m200-420", 0.88))


def test_the_worked_sheet(gauge):
    effects = solve_beam((6, 4.5))
    found = [effects.field_moments[0], *effects.support_moments, *effects.inner_reactions]
    assert [*found, *effects.end_reactions] == pytest.approx(
        [2.858, 3.656, 6.672, 2.391, 1.438], abs=6e-4
    )
    assert imbalances(effects)[0] == pytest.approx(0.08, abs=0.005)
    assert resistance_on(gauge, 90, 160).r_w == pytest.approx(15.70, abs=0.005)
    assert sheet_cell(gauge, Sheet(0, effects, 90, 160), False, Limit.STRENGTH, False).load == 1.23
    assert solve_beam((6, 2)).end_reactions[1] < 0


@pytest.mark.parametrize(
    ("end", "inner", "r_a", "m_c", "r_w"),
    [(89, 400, 3.20, 19.18, 17.35), (300, 100, 6.35, 19.18, 13.22), (40, 50, 3.20, 9.59, 6.61)],
)
def test_values_are_never_raised_and_fall_below_the_narrowest(gauge, end, inner, r_a, m_c, r_w):
    r = resistance_on(gauge, end, inner)
    assert (r.r_a, r.m_c, r.r_w, r.v_w, r.m_f) == pytest.approx((r_a, m_c, r_w, 15.59, 11.33))
