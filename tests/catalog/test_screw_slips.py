"""A clerk's slips in a screw's resistance: the warning, and what the tables then print.

The fasteners' figures are made up.
"""

import pytest

from generator.answers._fixings import Domes, formula_resistance
from generator.catalog.records._domes import Base
from generator.catalog.records._names import Substrate
from generator.catalog.records._sizes import Size
from generator.design import kerb
from generator.design._pull_out import yardstick
from generator.tables.domes._finder import finder_data
from generator.tables.domes._sheets import dome_sheet, resistance_note
from generator.tables.domes._size_sheets import deviations
from tests.catalog.slips import MARK, SITE, read, said
from tests.reading.saving import HEAD, lines, text


def drill(catalog, thickness):
    domes = Domes(catalog.domes)
    return domes, domes.fixings[Base(Substrate.STEEL, thickness)][0]


def screws(*rows, head=HEAD):
    return {"resistances.csv": text(head, *(["Stahl", t, "drill-4.8x32", *r] for t, *r in rows))}


SIZE = Size(False, 1200, 1500)


@pytest.mark.parametrize(
    ("value", "confirmed", "marked"),
    [
        (9.6, "", True),
        (9.6, "nein", True),
        (9.6, "am 3.5.", True),
        (9.6, "ja", False),
        (1.44, "", True),  # 3 · 0.45 · 4.8 · 0.71 · 390 / 1.25 = 1.435 kN
        (1.43, "", False),
    ],
)
def test_a_screw_far_above_the_formula_is_marked(tmp_path, value, confirmed, marked):
    files = screws((0.75, value, "Test", confirmed), head=[*HEAD, "bestätigt"])
    catalog, warnings = read(tmp_path, files)
    domes, fixing = drill(catalog, 0.75)
    case = catalog.domes.wind_cases[0]
    sheet = dome_sheet(domes, case, fixing.base, ())
    assert len(warnings) == marked
    assert (MARK in resistance_note(fixing)) is marked
    assert (MARK in sheet.banners[-1].title) is marked
    answer = said(f"lookup {SITE} --size 120x150 --substrate steel --thickness 0.75", tmp_path)
    assert (MARK in domes.rows(case, SIZE, fixing.base)[0].resistance_source) is marked
    assert (MARK in answer.splitlines()[2]) is marked
    assert (MARK in repr(finder_data(catalog)["bases"])) is marked
    assert MARK not in resistance_note(drill(catalog, 0.88)[1])


def test_a_screw_in_timber_is_compared_too(tmp_path):
    rows = [
        ["Holz", None, "spengler-4.5x45", 9.0, "Test"],
        ["Holz", None, "assy-6x70", 2.0, "Test"],
    ]
    catalog, _ = read(tmp_path, {"resistances.csv": text(HEAD, *rows)})
    fixings = Domes(catalog.domes).fixings[Base(Substrate.TIMBER)]
    assert [each.fastener.fastener for each in fixings if each.marked] == [rows[0][2]]


def test_the_yardstick_is_the_design_formula_where_that_holds(catalog):
    pairs = [
        (yardstick(fixing.fastener, base.thickness), formula_resistance(fixing.fastener, base))
        for base, fixings in Domes(catalog.domes).fixings.items()
        for fixing in fixings
        if fixing.resistance
    ]
    assert len(pairs) == 6
    assert all(ours == pytest.approx(theirs) for ours, theirs in pairs)


def test_no_screw_carries_more_than_anlage_5s_highest_force(catalog):
    """That is why a value above it in thicker steel needs no ceiling on thinner."""
    sides = range(300, 3001, 50)
    sizes = [Size(False, a, b) for a in sides for b in sides if a <= b]
    sizes += [Size(True, d, d) for d in range(300, 3001)]
    highest = max(row.force_300_kn for row in catalog.domes.printed.values())
    assert max(map(kerb.accepted_force, sizes)) <= highest


@pytest.mark.parametrize(("value", "status"), [(0.02, "fails"), (0.06, "predesign")])
def test_thinner_steel_takes_the_thickers_worse_result(tmp_path, value, status):
    catalog, warnings = read(tmp_path, screws((1.13, value, "Test"), (0.75, 0.45, "Test")))
    assert "0.75 / 0.88 / 1 mm takes that result too. Compare row 3" in lines(warnings)
    [case] = [c for c in catalog.domes.wind_cases if c.zone == 2 and c.q_kn_m2 == 0.8]
    rows = {}
    for thickness in (0.75, 0.88, 1.0, 1.13, 1.25):
        domes, fixing = drill(catalog, thickness)
        rows[thickness], other = domes.rows(case, SIZE, fixing.base)
        assert other.status == "guideline"
        assert (fixing in deviations(domes, SIZE)) is (thickness < 1.25)
    assert rows.pop(1.25).status == "guideline"
    assert {(row.status, row.count) for row in rows.values()} == {(status, rows[1.13].count)}
    assert [row.resistance_kn for row in rows.values()] == [value, None, value, value]
    assert (rows[0.88].utilisation, rows[0.88].required_kn) == (None, rows[0.88].count and 0.11)
    assert "Schon in 1,13 mm" in resistance_note(drill(catalog, 0.88)[1])
    [base] = [base for base in finder_data(catalog)["bases"] if base["thickness"] == 0.88]
    assert (base["fasteners"][0]["resistance"], base["fasteners"][0]["known"]) == (value, False)
    answer = said(f"lookup {SITE} --size 120x150 --substrate steel --thickness 0.88", tmp_path)
    assert "takes the result of 1.13 mm" in answer


def test_a_sound_value_in_thicker_steel_changes_nothing(tmp_path):
    catalog, warnings = read(tmp_path, screws((1.0, 0.5, "Test"), (0.75, 0.06, "Test")))
    assert catalog.domes.ceilings == {}
    assert "takes that result" not in lines(warnings)


@pytest.mark.parametrize("head", ["Bestand", "bestellt", "Menge"])
def test_a_column_of_ones_own_is_not_refused_for_lack_of_confirmed(tmp_path, head):
    catalog, _ = read(tmp_path, screws((0.75, 0.45, "Test", 200), head=[*HEAD, head]))
    assert drill(catalog, 0.75)[1].resistance == 0.45
