"""Every figure of every table, read back from its page and its PDF, equals the CSV."""

from tests.support import (
    assert_in_order,
    base_slug,
    case_slug,
    dataset,
    german,
    grouped,
    html,
    page_rows,
    page_text,
    pdf_pages,
    pdf_text,
)

CASE = ("zone", "terrain", "height_m")
STATUSES = {"guideline": "✓ Durch FVLR-Richtlinie 03 abgedeckt", "predesign": "△ Vorbemessung"}
LIMITS = {"strength": "Festigkeit", "L150": "L/150", "L200": "L/200", "L300": "L/300"}


def check(site, path, expected, on_paper=None):
    folder, *names = path.split("/")
    pdf = f"pdf/{folder}/{'-'.join(names)}.pdf"
    assert page_rows(site, path)[: len(expected)] == expected
    assert html(site, path).css_first(f'a[href$="{pdf}"]')
    assert_in_order(on_paper or expected, site / pdf)
    return site / pdf


def result(row):
    sides = (
        f"{row['count_short_side']} / {row['count_long_side']}" if row["count_short_side"] else "–"
    )
    return f"{row['count']} {sides} {row['spacing_mm']} {german(row['force_kn'])}"


def test_dome_tables(site):
    rows = [row for row in dataset(site, "domes") if row["fastener"]]
    tables = grouped(rows, *CASE, "substrate", "thickness_mm").values()
    assert len(tables) == 198
    for table in tables:
        expected = []
        for (size,), (a, b) in grouped(table, "size").items():
            assert result(a) == result(b)
            each = " ".join(german(row["utilisation"] or row["required_kn"]) for row in (a, b))
            expected.append(f"{size.replace('x', ' × ').replace('d', 'Ø ')} {result(a)} {each}")
        path = f"kuppeln/{case_slug(a)}/{base_slug(a)}"
        pdf = check(site, path, expected)
        assert len(pdf_pages(pdf)) == 1
        for text in (page_text(site, path), pdf_text(pdf)):
            assert STATUSES[a["status"]] in text
            assert f"q = {german(a['q_kn_m2'])} kN/m²" in text
            for row in (a, b):
                assert not row["resistance_kn"] or f"{german(row['resistance_kn'])} kN" in text


def test_size_tables(site):
    rows = [row for row in dataset(site, "domes") if row["fastener"] == "spengler-4.5x45"]
    for (size,), cases in grouped(rows, "size").items():
        expected = [
            f"bis {row['height_m']} m {result(row)} {german(row['required_kn'])} "
            + ("✓ Richtlinie" if row["status"] == "guideline" else "△ Vorbem.")
            for row in cases
        ]
        assert len(expected) == 22
        assert len(pdf_pages(check(site, f"groessen/{size}", expected))) == 1
        assert len(html(site, f"groessen/{size}").css(".screw")) == int(cases[0]["count_300"])


def test_strip_tables(site):
    for table in grouped(dataset(site, "strips"), *CASE).values():
        expected = [
            f"{german(width[:-1])} m " + " ".join(german(row["force_kn"]) for row in rows)
            for (width,), rows in grouped(table, "width_m").items()
        ]
        check(
            site,
            f"lichtbaender/{case_slug(table[0])}",
            [*expected, "Stück 3,34 4,00 5,00 6,67 10,00"],
        )


def test_load_tables(site):
    walking = {("0.75", "1"): 6.45, ("0.75", "2"): 8.06, ("0.75", "3"): 8.06, ("0.88", "1"): 9.28}

    def line(cells):
        limit = walking.get((cells[0]["thickness_mm"], cells[0]["spans"]), 99)
        loads = (german(c["load_kn_m2"]) + "*" * (float(c["length_m"]) > limit) for c in cells)
        return f"{LIMITS[cells[0]['limit']]} {' '.join(loads)}"

    for (profile, loading), sheet in grouped(dataset(site, "spans"), "profile", "loading").items():
        tables = [
            grouped(t, "thickness_mm", "limit").values() for t in grouped(sheet, "spans").values()
        ]
        half = 15 if profile == "m200-420" else 14  # paper cuts the lengths into two bands
        bands = (slice(half), slice(half, None))
        expected = [line(cells) for table in tables for cells in table]
        on_paper = [line(cells[band]) for table in tables for band in bands for cells in table]
        check(site, f"profile/{profile}/{loading}", expected, on_paper)


def test_wind_tables(site, catalog):
    for (profile, zone), sheet in grouped(dataset(site, "wind_spans"), "profile", "zone").items():
        expected = [
            " ".join(
                [german(thickness)]
                + [
                    german(cell[name])
                    for cell in cells
                    for name in ("max_length_m", "fastener_kn")[: 1 if cell["area"] == "D" else 2]
                ]
            )
            for case in grouped(sheet, *CASE).values()
            for (thickness,), cells in grouped(case, "thickness_mm").items()
        ]
        pdf = check(site, f"profile/{profile}/wind-wz{zone}", expected)
        cases = [c for c in catalog.domes.wind_cases if c.zone == int(zone)]
        assert_in_order(
            [german(f"bis {c.height_m} m · q = {c.q_kn_m2:.2f} kN/m²") for c in cases], pdf
        )


def test_diaphragm_tables(site):
    for (grade,), sheet in grouped(dataset(site, "diaphragm"), "grade").items():
        expected = [
            " ".join(map(german, [length, *(v for cell in cells for v in list(cell.values())[4:])]))
            for (_, length), cells in grouped(sheet, "thickness_mm", "length_m").items()
        ]
        check(site, f"profile/m200-420/schubfeld-{grade.lower()}", expected)


def test_selection_table(site):
    path = "profile/m200-420/auswahl"
    check(site, path, page_rows(site, path))


def test_pressure_table(site):
    printed = {tuple(map(row.get, CASE)) for row in dataset(site, "domes")}

    def cell(row):
        beyond = row["altitude_m"] != "800" or tuple(map(row.get, CASE)) not in printed
        return german(row["q_kn_m2"]) + "*" * beyond

    rows = grouped(dataset(site, "pressures"), "zone", "terrain", "altitude_m")
    expected = [f"bis {top} m {' '.join(map(cell, cells))}" for (*_, top), cells in rows.items()]
    assert page_rows(site, "staudruck") == expected
    assert_in_order(expected, site / "pdf/staudruck.pdf")


def test_limit_tables(site):
    names = {"H": "mitte", "G": "rand", "F": "ecke", "closed": "geschlossen", "open": "offen"}
    for (area, building), sheet in grouped(dataset(site, "limits"), "area", "building").items():
        expected = [
            f"{size.replace('x', ' × ').replace('d', 'Ø ')} "
            + "".join(f"{german(cell['max_q_kn_m2'])} {cell['count']} " for cell in cells)
            + german(cells[0]["required_kn"])
            for (size,), cells in grouped(sheet, "size").items()
        ]
        pdf = check(site, f"sonderfaelle/{names[area]}-{names[building]}", expected)
        assert len(pdf_pages(pdf)) == 1


def test_snow(site):
    by_altitude = grouped(dataset(site, "snow"), "altitude_m")
    expected = [
        f"bis {altitude} m {' '.join(german(row['snow_kn_m2']) for row in rows)}"
        for (altitude,), rows in by_altitude.items()
    ]
    assert (len(expected), expected[10]) == (23, "bis 500 m 0,84 1,05 1,61 2,01 2,38")
    assert page_rows(site, "schneelast") == expected
    assert_in_order(expected, site / "pdf/schneelast.pdf")
