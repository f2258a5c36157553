"""Relations within the sources' figures, which a slip in transcription would break."""

import csv
from itertools import pairwise

import pytest

from generator._resources import DATA
from generator.catalog.records._profiles import UP_EVERY, UP_SECOND, Loading

# data/README.md gives their source once, for all rows.
WORD_AND_PLACE_LISTS = [
    "synonyms",
    "line_words",
    "everyday_words",
    "place_words",
    "slip_phrases",
    "municipalities",
    "postcodes",
    "localities",
    "boroughs",
]
RESISTANCES = ("m_f", "r_a", "m_0", "r_0", "m_c", "r_w", "v_w")


def rising(values):
    values = [value for value in values if value is not None]
    return all(a < b for a, b in pairwise(values))


@pytest.mark.parametrize(
    "path",
    [p for p in sorted(DATA.glob("*.csv")) if p.stem not in WORD_AND_PLACE_LISTS],
    ids=lambda p: p.name,
)
def test_each_row_names_its_source_and_has_no_placeholder(path):
    rows = list(csv.DictReader(path.read_text("utf-8").splitlines()))
    assert rows
    assert all(row["source"] and not {"∞", "-", "/"} & set(row.values()) for row in rows)


def test_nothing_is_missing(catalog):
    assert (len(catalog.domes.wind_cases), len(catalog.domes.printed)) == (22, 53)
    assert (len(catalog.profiles), sum(len(p.gauges) for p in catalog.profiles)) == (9, 36)
    assert (len(catalog.districts), len(catalog.strip_fasteners)) == (400, 15)
    zones = {district.ags: district.zone for district in catalog.districts}
    assert all(zones[e.ags] != e.zone for e in catalog.zone_exceptions)


def test_values_rise_with_thickness(catalog):
    for profile in catalog.profiles:
        for name in ("weight_kn_m2", "i_down_cm4_m", "i_up_cm4_m", "a_g_cm2_m", "a_eff_cm2_m"):
            assert rising(getattr(g.section, name) for g in profile.gauges), (profile.type, name)
        assert rising(g.pull_through and g.pull_through.n_rk_kn for g in profile.gauges)
        for loading in profile.gauges[0].resistances:
            for name in RESISTANCES:
                assert rising(getattr(g.resistances[loading], name) for g in profile.gauges)
    for grade in ("S320", "S350"):
        rows = [row for row in catalog.diaphragm_values if row.grade == grade]
        for name in ("t_1", "t_crit_g", "t_crit_l", "t_3_n", "t_3_s"):
            assert rising(getattr(row, name) for row in rows)
        assert rising(-row.k_1 for row in rows)
        assert rising(-row.k_2 for row in rows)


def test_steel_follows_its_footnotes(catalog):
    for gauge in catalog.profiles[0].gauges:
        for row in gauge.resistances.values():
            assert row.m_0 == pytest.approx(1.25 * row.m_c, abs=0.013)
            assert row.r_0 == (row.r_w and pytest.approx(1.25 * row.r_w, abs=0.013))
        down, every, second = (
            gauge.resistances[k] for k in (Loading(0, 90, 200), UP_EVERY, UP_SECOND)
        )
        assert (every.m_f, every.m_c, every.v_w) == (down.m_c, down.m_f, down.v_w)
        for name in ("r_a", "m_c", "v_w"):
            assert getattr(second, name) == pytest.approx(getattr(every, name) / 2, abs=0.0051)


def test_corrugated_values_lie_on_a_line(catalog):
    """These values are linear in the thickness, which is how the printed 0.591 shows as a slip."""
    for profile in catalog.profiles[1:7]:
        rows = [gauge.resistances[UP_EVERY] for gauge in profile.gauges]
        assert all(row.r_w == pytest.approx(2 * row.r_a, abs=0.0011) for row in rows)
        for name in ("m_f", "m_c", "r_a", "r_w"):
            steps = [getattr(b, name) - getattr(a, name) for a, b in pairwise(rows)]
            assert max(steps) - min(steps) < 0.0021, (profile.type.profile, name)


def test_the_two_positions_of_sp45_mirror_each_other(catalog):
    for one, other in zip(*(profile.gauges for profile in catalog.profiles[7:]), strict=True):
        assert one.section.i_down_cm4_m == other.section.i_up_cm4_m
        assert one.resistances[UP_EVERY].m_f == other.resistances[Loading(0, 40, 40)].m_f
