"""The profile CSVs: the worked values, and what must hold in every cell."""

from itertools import pairwise

import pytest

from tests.support import dataset, german, grouped, only, page_rows

KEY = ("profile", "thickness_mm", "loading", "spans", "length_m", "limit")
AREAS = {"F": 2.5, "G": 2.0, "H": 1.2, "A": 1.4, "B": 1.1, "D": 1.0}


@pytest.mark.parametrize(
    ("name", "line"),
    [
        ("spans", "m200-420,0.88,down-90-200,2,6.00,strength,1.13"),
        ("spans", "sp45-150-pos,1.00,down-40-60,2,1.50,strength,1.13"),
        ("spans", "sp27-111-r5,0.80,up-every,1,1.20,strength,1.36"),
        ("spans", "sp27-111-r5,0.80,up-every,1,1.20,L150,0.48"),
        ("spans", "sp27-111-r5,0.80,up-every,1,1.20,L300,0.24"),
        ("spans", "sp45-150-neg,1.00,up-every,2,1.00,strength,1.95"),
        # 1.5 · 1.30 · 1.4 kN/m² · 1.25 · 1.18 m · 0.15 m = 0.604 kN
        ("wind_spans", "sp45-150-pos,1.00,3,coast,25,A,2,1.18,0.61"),
        # 10⁴ / (0.328 + 4.17 · 0.5 + (146.969 + 2.94) / 12) = 670.897 kN/m
        ("diaphragm", "S350,0.88,2,6.00,8.98,1.06,1.04,670.89"),
    ],
)
def test_worked_value(site, name, line):
    assert f"\n{line}\n" in (site / f"daten/{name}.csv").read_text("utf-8")


def test_every_cell_is_there_and_empty_only_without_pull_through(site):
    rows = dataset(site, "spans")
    assert len(rows) == len(grouped(rows, *KEY)) == 39_456
    for row in rows:
        lacking = row["thickness_mm"] == "0.70" and row["loading"].startswith("up")
        assert (row["load_kn_m2"] == "") == lacking


@pytest.mark.parametrize(("column", "sign"), [("length_m", -1), ("thickness_mm", 1), ("limit", -1)])
def test_longer_thinner_or_stricter_never_carries_more(site, column, sign):
    cells = [row for row in dataset(site, "spans") if row["load_kn_m2"]]
    for same in grouped(cells, *(name for name in KEY if name != column)).values():
        loads = [sign * float(row["load_kn_m2"]) for row in same]
        assert loads == sorted(loads), same[0]


def test_more_bearing_or_more_fasteners_never_carry_less(site):
    loads = {tuple(map(row.get, KEY)): row["load_kn_m2"] for row in dataset(site, "spans")}
    weaker = {"down-90-200": "down-10-100", "down-40-60": "down-40-40", "up-every": "up-second"}
    for (profile, thickness, loading, *rest), load in loads.items():
        if load and loading in weaker:
            assert float(load) >= float(loads[profile, thickness, weaker[loading], *rest])


def test_wind_spans_agree_with_the_load_tables(site, catalog):
    pressure = {
        (str(c.zone), c.terrain, str(c.height_m)): c.q_kn_m2 for c in catalog.domes.wind_cases
    }
    tables = grouped(dataset(site, "spans"), "profile", "thickness_mm", "loading", "spans", "limit")
    rows = dataset(site, "wind_spans")
    assert len(rows) == 36 * 22 * 3 * 3
    for row in rows:
        pressed = row["area"] == "D"
        assert (row["max_length_m"] == "") == (row["thickness_mm"] == "0.70" and not pressed)
        assert (row["fastener_kn"] == "") == (pressed or not row["max_length_m"])
        if not row["max_length_m"]:
            continue
        longest, cap = float(row["max_length_m"]), walking_span(row)
        wind = pressure[row["zone"], row["terrain"], row["height_m"]] * AREAS[row["area"]]
        loading = "down-40-40" if pressed else "up-every"
        assert longest <= cap
        for cell in tables[row["profile"], row["thickness_mm"], loading, row["spans"], "L150"]:
            if float(cell["length_m"]) <= longest:
                assert float(cell["load_kn_m2"]) > wind - 0.01, row
            elif float(cell["length_m"]) <= cap:
                assert float(cell["load_kn_m2"]) < wind, row


def walking_span(row):
    limits = {"0.75": (6.45, 8.06), "0.88": (9.28, 10)}.get(row["thickness_mm"], (10, 10))
    return limits[row["spans"] != "1"] if row["profile"] == "m200-420" else 3


def test_selection_is_the_thinnest_walkable_sheet_of_the_load_table(site):
    key = {"profile": "m200-420", "loading": "down-90-200", "limit": "L300"}
    cells = [row for row in dataset(site, "spans") if key.items() <= row.items()]
    expected = []
    for (_, length), sheets in sorted(
        grouped(cells, "spans", "length_m").items(), key=lambda i: tuple(map(float, i[0]))
    ):
        walkable = [row for row in sheets if float(length) <= walking_span(row)]
        chosen = (
            next(
                (r["thickness_mm"] for r in walkable if float(r["load_kn_m2"]) >= quarters / 4), ""
            )
            for quarters in range(3, 13)
        )
        expected.append(" ".join(map(german, (length, *chosen))))
    assert page_rows(site, "profile/m200-420/auswahl") == expected


def test_diaphragms(site):
    rows = dataset(site, "diaphragm")
    assert len(rows) == 2 * 6 * 3 * 29
    assert all(float(row["t_bitumen_kn_m"]) <= float(row["t_ser_kn_m"]) for row in rows)
    for same in grouped(rows, "grade", "thickness_mm", "spans").values():
        assert all(float(a["t_rd_kn_m"]) >= float(b["t_rd_kn_m"]) for a, b in pairwise(same))
    # One span doubles T_crit,g: 0.7 · 30.88 · 15.45 / (30.88 + 15.45) / 1.1 = 6.553
    single = only(rows, grade="S320", thickness_mm="0.75", spans="1", length_m="8.00")
    assert single["t_rd_kn_m"] == "6.55"
    # Three spans have α1 = 0.85 and α2 = 0.75: 13.33 / (0.388 · 0.75 + 223.758 · 0.85 / 24) = 1.623
    triple = only(rows, grade="S320", thickness_mm="0.75", spans="3", length_m="8.00")
    assert triple["t_ser_kn_m"] == "1.62"
