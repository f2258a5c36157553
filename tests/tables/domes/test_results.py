"""domes.csv: the worked values, and what must hold in every row."""

import math
from itertools import pairwise

import pytest

from tests.support import dataset, grouped


@pytest.fixture(params=["site", "own_site"])
def rows(request):
    return dataset(request.getfixturevalue(request.param), "domes")


@pytest.mark.parametrize(
    ("key", "expected"),
    [
        (
            "2,inland,18,120x150,steel,1.00,drill-4.8x32",
            "0.80,guideline,300,26,0.09,0.64,0.14,,26,0.09,36,0.07,6,7",
        ),
        ("3,inland,18,100x100,concrete,,assy-6x70-plug", "0.95,predesign,250,24,0.08,,,0.09,20"),
        ("4,coast,25,d200,timber,,assy-6x70", "1.55,predesign,150,51,0.14,1.80,0.08,,26,0.27"),
        ("1,inland,10,d50,aluminium,,", "0.50,unsuitable,,,,,,,,,,"),
    ],
)
def test_worked_value(site, key, expected):
    assert f"\n{key},{expected}" in (site / "daten/domes.csv").read_text("utf-8")


def test_every_combination_is_there_once(site):
    rows = dataset(site, "domes")
    assert len(rows) == len(grouped(rows, *list(rows[0])[:7])) == 22 * 53 * 19


def test_formulas_give_a_resistance_only_where_they_hold(site):
    known = {
        (r["fastener"], r["thickness_mm"]) for r in dataset(site, "domes") if r["resistance_kn"]
    }
    drill = {("drill-4.8x32", thickness) for thickness in ("1.00", "1.13", "1.25", "1.50")}
    assert known == {("assy-6x70", ""), ("jt3-5.5x30", "1.50"), *drill}


def test_more_wind_never_means_fewer_screws(rows):
    for same in grouped(rows, "size", "substrate", "thickness_mm", "fastener").values():
        by_wind = sorted(same, key=lambda row: float(row["q_kn_m2"]))
        counts = [float(row["count"] or math.inf) for row in by_wind]
        assert all(a <= b for a, b in pairwise(counts)), same[0]


def test_no_screw_carries_more_than_the_guideline_accepts_or_than_it_holds(rows):
    accepted = {
        r["size"]: float(r["force_300_kn"])
        for r in rows
        if r["q_kn_m2"] == "0.90" and r["fastener"]
    }
    for row in (row for row in rows if row["count"]):
        assert float(row["force_kn"]) <= accepted[row["size"]]
        assert bool(row["utilisation"]) == bool(row["resistance_kn"]) != bool(row["required_kn"])
        assert float(row["utilisation"] or 0) <= 1


def test_required_resistance_is_never_below_anlage_5(rows, catalog):
    printed = {str(size): row.force_300_kn for size, row in catalog.domes.printed.items()}
    for row in (row for row in rows if row["required_kn"]):
        assert float(row["required_kn"]) == max(float(row["force_kn"]), printed.get(row["size"], 0))


def test_guideline_exactly_where_it_covers(site):
    for row in (row for row in dataset(site, "domes") if row["fastener"]):
        covered = int(row["zone"]) <= 3 and float(row["q_kn_m2"]) <= 0.9
        assert row["status"] == ("guideline" if covered else "predesign")
        assert not covered or row["spacing_mm"] == "300"
