"""A clerk's slips in a profile's figures: the warning, and what the tables then print.

The profile's figures are those of M 135/310 at 0.75 mm (Prüfbescheid T18-007), from a statics
program's published example.
"""

import random

import pytest

from generator._resources import DATA
from generator.build import examine
from generator.catalog.loading._sources import OPEN_TABLES
from generator.catalog.records._profiles import UP_EVERY, UP_SECOND, Loading
from generator.design.spans import Limit
from generator.tables.profiles._chapters import profile_tables
from generator.tables.profiles._finder import deck_data, wall_data
from generator.tables.profiles._load_tables import load_grid
from tests.catalog.slips import MARK, SITE, read, said
from tests.reading.saving import lines, text, write

NARROW, WIDE, EVERY, SECOND = "down-40-60", "down-40-160", "up-every", "up-second"
COLUMNS = ("m_f", "r_a", "m_0", "r_0", "m_c", "r_w", "v_w", "epsilon")
APPROVAL = {
    NARROW: (10.2, 9.57, 9.44, 24.67, 7.86, 22.06, 28.17, 2),
    WIDE: (10.2, 9.57, 10.8, 35.94, 9.56, 32.15, 28.17, 2),
    EVERY: (8.51, 28.21, None, None, 10.36, None, 28.17, None),
    SECOND: (8.51, 14.11, None, None, 5.18, None, 14.09, None),
}
DECK = f"deck {SITE} --altitude 100 --snow-zone 1 --lowland no --span 4 --spans 2 --load 0.3"
DECK += " --end-bearing 60 --inner-bearing 160 --profile m135-310"


def typed():
    """The rows by their loading, and those of the profile and its section."""
    rows = {name: dict(zip(COLUMNS, values, strict=True)) for name, values in APPROVAL.items()}
    section = {"weight_kn_m2": 0.097, "i_down_cm4_m": 297, "i_up_cm4_m": 297}
    section |= {"l_gr_single_m": 5.0, "l_gr_multi_m": 6.0}
    return rows | {"section": section, "head": {"height_mm": 137, "pitch_mm": 310}}


def saved(folder, rows):
    def table(*records):
        whole = [{"profile": "m135-310", "source": "Test", "confirmed": ""} | r for r in records]
        return text(whole[0], *(record.values() for record in whole))

    gauge = {"thickness_mm": 0.75}
    kind = {"name": "M 135/310", "material": "steel", "shape": "trapezoid"}
    loads = (gauge | {"loading": name} | rows[name] for name in APPROVAL)
    files = {
        "profiles.csv": table(kind | rows["head"]),
        "profile_sections.csv": table(gauge | rows["section"]),
        "profile_resistances.csv": table(*loads),
    }
    return read(folder, files)


def loads(catalog):
    profile = catalog.profiles[-1]
    return {
        (str(loading), spans, limit, length): load
        for loading in profile.loadings
        for (_, spans, limit), row in load_grid(profile, loading).items()
        for length, load in zip(profile.lengths, row, strict=True)
    }


@pytest.fixture(scope="module")
def clean(tmp_path_factory):
    catalog, warnings = saved(tmp_path_factory.mktemp("clean"), typed())
    assert warnings == ()
    return catalog


def swap_rows(one, other):
    return lambda rows: rows.update({one: rows[other], other: rows[one]})


def swap_columns(one, other, *names):
    def slip(rows):
        for row in map(rows.get, names):
            row[one], row[other] = row[other], row[one]

    return slip


def change(*names, **values):
    return lambda rows: [rows[name].update(values) for name in names]


def tenfold(rows):
    for name in APPROVAL:
        rows[name] |= {c: round(10 * v, 1) for c, v in rows[name].items() if v and c != "epsilon"}
    rows["section"] |= {"i_down_cm4_m": 2970, "i_up_cm4_m": 2970}


def test_the_approval_as_printed_is_not_marked(clean):
    assert loads(clean)[NARROW, 2, Limit.STRENGTH, 5.0] == 1.29
    assert MARK not in repr(profile_tables(clean))


@pytest.mark.parametrize(
    ("slip", "english", "german"),
    [
        (
            swap_rows(NARROW, WIDE),
            "row 2, column m_c: a narrower bearing cannot carry more than a wider one, so 9.56 is "
            "capped at 7.86. Compare row 3, column m_c.",
            "Statt 9,56 gilt deshalb 7,86. Vergleiche Zeile 3, Spalte „m_c“.",
        ),
        (swap_rows(EVERY, SECOND), "row 5, column r_a: every second rib", "Jede 2. Rippe"),
        (swap_columns("m_0", "m_c", NARROW, WIDE), "row 3, column m_c: M_c", "als M0"),
        (swap_columns("r_0", "r_w", NARROW, WIDE), "row 2, column r_w: R_w", "als R0"),
    ],
)
def test_a_swap_is_named_and_raises_no_load(tmp_path, clean, slip, english, german):
    slip(rows := typed())
    catalog, warnings = saved(tmp_path, rows)
    assert english in lines(warnings)
    assert any(german in warning.message.german for warning in warnings)
    true = loads(clean)
    assert all(load <= true[cell] for cell, load in loads(catalog).items())
    assert loads(catalog) != true


@pytest.mark.sweep
def test_swapping_any_support_values_between_two_cases_raises_no_load(tmp_path, clean):
    dice, true = random.Random(1), loads(clean)
    for _ in range(12):
        rows = typed()
        for one, other in ((NARROW, WIDE), (EVERY, SECOND)):
            for name in dice.sample(COLUMNS, 3):
                rows[one][name], rows[other][name] = rows[other][name], rows[one][name]
        catalog, _ = saved(tmp_path, rows)
        assert all(load <= true[cell] for cell, load in loads(catalog).items())


def test_a_cap_stays_when_the_row_is_confirmed(tmp_path):
    rows = typed()
    rows["section"] |= {"l_gr_single_m": 6.0, "l_gr_multi_m": 5.0, "confirmed": "yes"}
    catalog, warnings = saved(tmp_path, rows)
    assert catalog.profiles[-1].gauges[0].section.l_gr_single_m == 5
    assert "column l_gr_single_m: L_gr cannot be longer" in lines(warnings)


@pytest.mark.parametrize("written", ["> 10,00", ">10", "≥ 10,00 m", ">= 10,0"])
def test_l_gr_as_approvals_print_it(tmp_path, written):
    change("section", l_gr_multi_m=written)(rows := typed())
    catalog, warnings = saved(tmp_path, rows)
    assert (catalog.profiles[-1].gauges[0].section.l_gr_multi_m, warnings) == (10, ())


@pytest.mark.parametrize("cell", ["0,75;670;676;< 10,00", "0,75;> 670;676;6"])
def test_no_other_bound_is_read_as_a_value(tmp_path, cell):
    file = f"Profil;Dicke;I unten;I oben;l_gr_multi_m;Quelle\nm200-420;{cell};Test"
    _, folder = examine(write(tmp_path, {"profile_sections.csv": file}))
    assert "is not a number" in lines(folder.faults)


@pytest.mark.parametrize(
    ("slip", "cell", "marked"),
    [
        (change(NARROW, WIDE, m_0=None, r_0=None), "row 3, column r_w", {NARROW, WIDE}),
        (tenfold, "row 2, column m_f: 102 does not fit", set(APPROVAL)),
        (swap_columns("height_mm", "pitch_mm", "head"), "column height_mm", set(APPROVAL)),
        (change("section", weight_kn_m2=0.0097), "column weight_kn_m2", set(APPROVAL)),
        (change(WIDE, r_a=30.0), "row 3, column r_a: the end reaction", {WIDE}),
        (change(EVERY, v_w=281.7), "row 4, column v_w: 281.7 does not fit", {EVERY}),
    ],
)
def test_an_unusual_value_is_marked_until_it_is_confirmed(tmp_path, slip, cell, marked):
    slip(rows := typed())
    catalog, warnings = saved(tmp_path, rows)
    assert cell in lines(warnings)
    assert set(map(str, catalog.profiles[-1].gauges[0].marked)) == marked
    change(*rows, confirmed="Ja")(rows)
    catalog, warnings = saved(tmp_path, rows)
    assert (catalog.profiles[-1].gauges[0].marked, warnings) == ((), ())


def test_the_mark_is_on_all_that_rests_on_the_value_and_on_nothing_else(tmp_path):
    change(WIDE, m_0=None, r_0=None)(rows := typed())
    catalog, _ = saved(tmp_path, rows)
    sheets, (spans, winds, _) = profile_tables(catalog)
    marked = {sheet.path for sheet in sheets if any(MARK in b.title for b in sheet.banners)}
    assert marked == {"profile/m135-310/", f"profile/m135-310/{WIDE}/"}
    assert {row[:3] for row in spans.rows if row[-1] == MARK} == {("m135-310", 0.75, WIDE)}
    assert (spans.columns[-1], winds.columns[-1]) == ("remark", "fastener_kn")
    assert [len(profile["marks"]) for profile in deck_data(catalog)["profiles"]] == [0, 1]
    assert MARK in said(DECK, tmp_path).splitlines()[2]
    assert '"remark"' in said(f"{DECK} --json", tmp_path)
    assert MARK not in said(DECK.replace("m135-310", "m200-420").replace("160", "200"), tmp_path)


def test_a_wall_is_marked_only_in_the_doubtful_thickness(tmp_path):
    file = "Profil;Dicke;Durchknöpfen;Quelle\nsp18-76-r5;0,8;7,4;Test"
    catalog, _ = read(tmp_path, {"pull_through.csv": file})
    assert [g.marked for g in catalog.profiles[1].gauges] == [(), (UP_EVERY, UP_SECOND), (), ()]
    assert [len(g["marks"]) for g in wall_data(catalog)["profiles"][0]["gauges"]] == [0, 1, 0, 0]
    sheets, (_, winds, _) = profile_tables(catalog)
    [sheet] = [sheet for sheet in sheets if sheet.path.endswith("sp18-76-r5/wind-wz2/")]
    assert sheet.banners[-1].reason.startswith("Betrifft 0,80 mm.")
    assert {(row[1], row[5]) for row in winds.rows if row[-1]} == {(0.8, "A"), (0.8, "B")}
    wall = f"wall {SITE} --profile sp18-76-r5 --spans 2 --thickness"
    assert MARK in said(f"{wall} 0.8", tmp_path)
    assert MARK not in said(f"{wall} 0.9", tmp_path)


def test_a_bundled_value_that_is_capped_is_reported_on_the_operators_row(tmp_path):
    row = ["m200-420", 0.75, "down-90-200", 8.91, 2.0, 18.73, 16.1, 14.99, 12.88, 9.7, 1, "Test"]
    file = text(["profile", "thickness_mm", "loading", *COLUMNS, "source"], row)
    catalog, warnings = read(tmp_path, {"profile_resistances.csv": file})
    assert catalog.profiles[0].gauges[0].resistances[Loading(0, 10, 100)].r_a == 2
    assert "2.31 is capped at 2. Compare the bundled row, column r_a." in lines(warnings)
    assert {warning.row for warning in warnings} == {2}


def test_the_bundled_figures_pass_without_a_word_even_as_an_operators(tmp_path):
    tables = (DATA / f"{name}.csv" for name in OPEN_TABLES)
    catalog, warnings = read(tmp_path, {p.name: p.read_bytes() for p in tables if p.exists()})
    assert [warning for warning in warnings if "expired" not in warning.cause] == []
    assert not any(gauge.marked for profile in catalog.profiles for gauge in profile.gauges)
