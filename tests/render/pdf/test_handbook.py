"""The handbook, read back from its PDF as a roofer would read it."""

import math
import re
from functools import cache
from itertools import takewhile

import pytest

from generator.answers._fixings import Domes
from generator.build import load
from generator.catalog.loading._places import gazetteer
from generator.catalog.records._sizes import parse_size
from generator.catalog.records._wind import STATES, district_label
from generator.design.strips import WIDTHS, strip_screw_force
from generator.design.wind import all_cases
from generator.render.pdf._handbook import write_handbook
from generator.tables._wording import base_name
from generator.tables.domes._limits import EXPOSURES
from tests.support import BASE_URL, OPERATOR, dataset, german, grouped, pdf_pages

SHEETS = {
    ("H", "closed"): (4, "Dachmitte (H), Gebäude geschlossen"),
    ("G", "closed"): (5, "Dachrand (G), Gebäude geschlossen"),
    ("F", "closed"): (6, "Dachecke (F), Gebäude geschlossen"),
    ("H", "open"): (7, "Dachmitte (H), Gebäude offen"),
    ("G", "open"): (8, "Dachrand (G), Gebäude offen"),
    ("F", "open"): (9, "Dachecke (F), Gebäude offen"),
}
TERRAINS = {"inland": "Binnenland", "coast": "Küste, Ostseeinsel"}
ROW = re.compile(r"(Ø [\d,]+|[\d,]+ × [\d,]+) ?(\*?) ((?:\S+ \S+ )+)(\S+)")


@cache
def sheet(site, number):
    pages = pdf_pages(site / "pdf/handbuch.pdf")
    # The number stands in a page's head and again in its foot.
    own = re.compile(rf"\b(Blatt {number}(?: \(\d+ von \d+\))?)\s+\1\s")
    return "\n".join(page for page in pages if own.search(page))


@cache
def flat(site, number):
    return " ".join(sheet(site, number).split())


def hundredths(text):
    return round(float(text.replace(",", ".")) * 100)


@cache
def tables(site, number):
    """Each table's rows by size, under its heading. A table's head follows its rows in the text."""
    found, rows, heading = {}, [], ""
    for line in map(
        str.strip, re.sub(r"(Nur für:[^.]*?)\n", r"\1 ", sheet(site, number)).split("\n")
    ):
        if match := ROW.fullmatch(line):
            rows.append(match.groups())
        elif line.startswith("Nur für:"):
            heading = line.partition(". Tragf")[0]
        elif line.startswith("Abstand "):
            spacings = re.findall(r"Abstand (\d+) mm", line)
            for name, star, cells, required in rows:
                pairs = re.findall(r"(\S+) (\S+) ", cells)
                fields = {
                    int(spacing): (*(hundredths(band.split("–")[i]) for i in (0, -1)), int(count))
                    for spacing, (band, count) in zip(spacings, pairs, strict=True)
                    if count != "–"
                }
                size = str(parse_size(f"{name} cm"))
                found.setdefault(heading, {})[size] = fields, required, bool(star)
            rows, heading = [], ""
    return found


def look_up(site, number, size, q, base="", screw=""):
    """The spacing and count in the one field that holds q, from the screw's own table if any."""
    found = tables(site, number)
    fields, _, is_starred = found[""][size]
    for heading, rows in found.items():
        if is_starred and size in rows and re.search(f"{base}[^;]*?, {re.escape(screw)}", heading):
            fields = rows[size][0]
    holding = [(s, n) for s, (low, high, n) in fields.items() if low <= round(q * 100) <= high]
    assert len(holding) <= 1
    return holding[0] if holding else None


def test_twelve_pages_that_each_stand_alone(site):
    pages = pdf_pages(site / "pdf/handbuch.pdf")
    assert len(pages) == 12
    for number, page in enumerate(pages, start=1):
        assert sheet(site, number) == page
        assert "Dachtafeln, Ausgabe" in page
    for number, title in SHEETS.values():
        assert title in flat(site, number)
        assert "△ Vorbemessung" in flat(site, number)
        assert ("✓" in flat(site, number)) == (number == 4)


def test_an_address_and_a_logo_cost_no_page(tmp_path):
    catalog, imprint = load(None, BASE_URL)
    logo = load(OPERATOR)[1].logo
    for each in (imprint._replace(base_url=""), imprint._replace(logo=logo)):
        assert write_handbook(catalog, each, tmp_path)[0].pages == 12


@pytest.mark.parametrize("which", ["site", "own_site"])
def test_every_figure_of_the_dome_tables_is_in_limits_csv(which, request):
    site = request.getfixturevalue(which)
    limits = grouped(dataset(site, "limits"), "area", "building")
    for exposure, (number, _) in SHEETS.items():
        expected = {}
        for (size,), rows in grouped(limits[exposure], "size").items():
            fields, low = {}, 50
            for row in rows:
                if (high := hundredths(row["max_q_kn_m2"])) >= low:
                    fields[int(row["spacing_mm"])], low = (low, high, int(row["count"])), high + 5
            expected[size] = fields, german(rows[0]["required_kn"])
        assert {size: row[:2] for size, row in tables(site, number)[""].items()} == expected
        assert len(expected) >= 53


def pressure(site, row):
    """The sign and q of a wind case, from its row and column."""
    name = f"Zone {row['zone']}, {TERRAINS.get(row['terrain'], 'Nordseeinsel')}"
    if row.get("altitude_m", "800") != "800":
        name += f", Gelände bis {row['altitude_m']} m"
    return _pressures(site)[name][row["height_m"]]


@cache
def _pressures(site):
    text = sheet(site, 3)
    heights = re.findall(r"\d+", re.search(r"Zone, Lage (.*)", text)[1])
    return {
        name: dict(zip(heights, re.findall(r"(.) (\S+)", cells), strict=True))
        for name, cells in re.findall(r"^(Zone \d, .*?) ((?:[✓△] \S+ ?)+)$", text, re.MULTILINE)
    }


def test_q_is_that_of_pressures_csv_and_eight_cases_have_the_tick(site):
    rows = dataset(site, "pressures")
    read = [pressure(site, row) for row in rows]
    assert [q for _, q in read] == [german(row["q_kn_m2"]) for row in rows]
    assert [sign for sign, _ in read].count("✓") == 8


@pytest.mark.parametrize(("which", "data"), [("site", None), ("own_site", OPERATOR)])
def test_the_way_from_a_wind_case_ends_at_each_row_of_domes_csv(which, data, request):
    site = request.getfixturevalue(which)
    fixings = Domes(load(data)[0].domes).fixings.values()
    names = {
        (f.base.substrate, german(f"{f.base.thickness or 0:.2f}"), f.fastener.fastener): (
            base_name(f.base),
            f.fastener.name,
        )
        for each in fixings
        for f in each
    }
    for row in (row for row in dataset(site, "domes") if row["fastener"]):
        sign, q = pressure(site, row)
        name = names[row["substrate"], german(row["thickness_mm"] or "0.00"), row["fastener"]]
        found = look_up(site, 4, row["size"], hundredths(q) / 100, *name)
        assert found == ((row["count"] and (int(row["spacing_mm"]), int(row["count"]))) or None), (
            row
        )
        required = tables(site, 4)[""][row["size"]][1]
        assert hundredths(required) >= hundredths(row["required_kn"] or "0")
        if not data:
            assert (sign == "✓") == (row["status"] == "guideline")


def test_an_operators_weak_screws_have_their_own_counts_at_edges_and_on_open_halls(own_site):
    catalog = load(OPERATOR)[0].domes
    cases = {case.q_kn_m2: case for case in all_cases(catalog.wind_cases)}.values()
    differing = 0
    for exposure in EXPOSURES[1:]:
        domes, (number, _) = Domes(catalog, exposure), SHEETS[exposure]
        for fixing in (f for each in domes.fixings.values() for f in each if f.approved):
            name = base_name(fixing.base), fixing.fastener.name
            for size in catalog.sizes:
                for case in cases:
                    pattern = domes.verdict(case, size, fixing).pattern
                    found = look_up(own_site, number, str(size), case.q_kn_m2, *name)
                    assert found == (pattern and pattern[:2]), (exposure, name, size, case)
                    differing += pattern != domes.verdict(case, size).pattern
    assert differing > 1000
    assert "Sondergrößen: immer △" in flat(own_site, 4)
    assert flat(own_site, 10).count("die eigene Tabelle suchen") == 2
    assert '<i>6 × 80</i> "lang"' in flat(own_site, 10)


def test_a_doubtful_resistance_keeps_its_mark(tmp_path):
    (tmp_path / "resistances.csv").write_text(
        "substrate,thickness_mm,fastener,design_kn,source\nsteel,1.50,drill-4.8x32,9,Test\n"
    )
    write_handbook(*load(tmp_path), tmp_path)
    assert "9,00 kN laut Test. Herstellerwert auffällig" in flat(tmp_path, 10)


def state_rows(site, state):
    """The text between a state's heading and the next, or the table's head that ends the rows."""
    lines = [line.strip() for number in (2, 3) for line in sheet(site, number).split("\n")]
    rest = lines[lines.index(state) + 1 :]
    ends = (*STATES.values(), "Land, Kreis Zone")
    return " ".join(takewhile(lambda line: line not in ends, rest))


def zones_of(site, district):
    """The district's zone as a reader finds it, and the zone of each place named beside it."""
    state = STATES[district.state]
    if whole := re.search(rf" {state} (\d) Das ganze Land", flat(site, 2) + flat(site, 3)):
        return int(whole[1]), {}
    rows, label = state_rows(site, state), re.escape(district_label(district))
    if split := re.search(rf"{label} (\d) ?\* Aber ((?:Zone \d: [^.]*\. ?)+)", rows):
        lists = re.findall(r"Zone (\d): ([^.]*)", split[2])
        names = re.compile(r", (?![^(]*\))")
        return int(split[1]), {n: int(zone) for zone, text in lists for n in names.split(text)}
    kind = "Kreise?" if district.kind == "Kreis" else "(?:Stadt|Städte)"
    named = [
        zone
        for zone, lists in re.findall(r"Städte (\d) (.*?)(?= Ganze| Alle|$)", rows)
        for names in re.findall(rf"{kind}: ([^.]*)", lists)
        if district.name in names.split(", ")
    ]
    [zone] = named or re.findall(r"Alle übrigen (\d)", rows)
    return int(zone), {}


def test_every_district_has_its_zone_and_no_municipality_too_low_a_one(site, catalog):
    read = {district.ags: zones_of(site, district) for district in catalog.districts}
    assert [zone for zone, _ in read.values()] == [d.zone for d in catalog.districts]
    for exception in catalog.zone_exceptions:
        assert read[exception.ags][1][exception.place] == exception.zone
    for place in gazetteer().places.values():
        zone, named = read[place.district]
        # Where a river or a shore divides a municipality, the exception describes the parts.
        if (least := min(wind.zone for wind in place.ground.winds)) > zone:
            stem = re.sub(r" (a|v\.d)\. .*", "", place.name)
            found = [z for name, z in named.items() if name in stem or name.startswith(stem)]
            assert found, place.name
            assert min(found) == least


def test_a_strips_forces_are_those_of_strips_csv_and_the_factors_are_safe(site):
    text = flat(site, 11)
    widest = [row for row in dataset(site, "strips") if row["spacing_mm"] == "300"]
    for rows in grouped(widest, "zone", "terrain", "height_m").values():
        forces = " ".join(german(row["force_kn"]) for row in rows)
        assert f" {pressure(site, rows[0])[1]} {forces} " in text
    for exposure in EXPOSURES[1:]:
        name = re.sub(r" \(.\)", "", SHEETS[exposure][1])
        factors = re.search(rf"{name} ((?:\d,\d{{3}} )+)", text)[1].replace(",", ".").split()
        for width, factor in zip(WIDTHS, map(float, factors), strict=True):
            exact = strip_screw_force(1, width, 300, exposure)
            assert factor >= exact or math.isclose(factor, exact)
            assert factor < exact + 0.001
    assert "2 · (10 + 69) = 158 Stück" in text


def test_the_example_the_fasteners_and_the_record(site, catalog):
    assert "„0,50–0,90“, also 26 Stück, 300 mm, ✓" in flat(site, 1)
    assert "„0,65–0,70“, also 36 Stück, 200 mm, △" in flat(site, 1)
    assert look_up(site, 5, "120x150", 0.65) == (200, 36)
    assert "Blatt 4 Blatt 5 Blatt 6" in flat(site, 1)
    for fastener in catalog.domes.fasteners:
        for words in (fastener.name, fastener.washer, fastener.plug, fastener.thin_sheet_note):
            assert (words or "") in flat(site, 10)
    for words in ("Keine Nägel", "nicht für Aluminium", "100, 385, 665", "e1 ≤ 100 mm"):
        assert words in flat(site, 10)
    assert "Unterschrift" in flat(site, 12)
