"""The pocket cards, read back from their PDFs."""

import re
import shutil

import pytest
from pypdf import PdfReader

from generator.answers._fixings import Domes
from generator.build import load
from generator.render.pdf._cards import write_card
from generator.tables.guides._cards import pocket_cards
from tests.support import (
    BASE_URL,
    OPERATOR,
    dataset,
    german,
    grouped,
    html,
    only,
    pdf_pages,
    pdf_text,
)

ZONES = "1234"
TERRAINS = {"inland": "Binnenland", "coast": "Küste", "north-sea-island": "Nordseeinsel"}
STATUSES = {"guideline": "✓ Richtlinie", "predesign": "△ Vorbem."}
OWN_SIZES = {"125x250", "d140", "62.5x125"}
PLAIN = "spengler-4.5x45"  # of Anlage 3, and with no resistance in either edition


def sides(site, zone):
    return [f" {' '.join(text.split())} " for text in pdf_pages(site / f"pdf/karte-wz{zone}.pdf")]


def zone_rows(site, zone):
    return [row for row in dataset(site, "domes") if row["zone"] == zone and row["fastener"]]


def cell(rows):
    """The most screws, starred if a fastener of Anlage 3 has a result of its own."""
    most = min((row for row in rows if row["count"]), key=lambda row: int(row["spacing_mm"]))
    assert int(most["count"]) == max(int(row["count"] or 0) for row in rows)
    results = {(r["status"], r["spacing_mm"]) for r in rows if r["fastener"] != "test-6x80"}
    return f"{most['count']}{' *' * (len(results) > 1)} {most['spacing_mm']}"


def merged(rows):
    """The wind cases of each pair of columns, by their status and cells."""
    columns = {}
    for case, own in grouped(rows, "terrain", "height_m").items():
        status = only(own, size="120x150", fastener=PLAIN)["status"]
        cells = tuple(map(cell, grouped(own, "size").values()))
        columns.setdefault((status, cells), []).append(case)
    return columns


@pytest.mark.parametrize("zone", ZONES)
@pytest.mark.parametrize(("which", "sizes"), [("site", 53), ("own_site", 56)])
def test_the_front_equals_the_csv(which, sizes, zone, request):
    site = request.getfixturevalue(which)
    front = re.sub(r"(?<=\d) ?\*", " *", sides(site, zone)[0])
    by_size = grouped(zone_rows(site, zone), "size")
    assert len(by_size) == sizes
    columns = merged(zone_rows(site, zone))
    for (size,), rows in by_size.items():
        by_case = grouped(rows, "terrain", "height_m")
        cells = " ".join(cell(by_case[cases[0]]) for cases in columns.values())
        required = max(row["required_kn"] for row in rows)
        name = german(size).replace("x", " × ").replace("d", "Ø ")
        position = front.find(f" {name} {cells} {german(required)} ")
        assert position >= 0, size
        assert (size in OWN_SIZES) == ("Sondergrößen: immer △" in front[:position])

    heads = []
    for terrain in dict.fromkeys(row["terrain"] for row in rows):
        heights = (dict(cases).get(terrain) for cases in columns.values())
        heads += [TERRAINS[terrain], *(f"bis {height} m" if height else "–" for height in heights)]
    assert " ".join([*heads, *(STATUSES[status] for status, _ in columns)]) in front


def test_equal_columns_are_one_and_leave_room_for_larger_type(site):
    assert [len(merged(zone_rows(site, zone))) for zone in ZONES] == [1, 3, 6, 6]
    for zone, least in zip(ZONES, (14, 10.5, 9, 9), strict=True):
        content = PdfReader(site / f"pdf/karte-wz{zone}.pdf").pages[0].get_contents().get_data()
        sizes = re.findall(rb"([\d.]+) Tf", content)
        assert float(max(set(sizes), key=sizes.count)) >= least


@pytest.mark.parametrize("zone", ZONES)
@pytest.mark.parametrize("which", ["site", "own_site"])
def test_the_back_has_the_screws_of_each_side(which, zone, request):
    site = request.getfixturevalue(which)
    back = sides(site, zone)[1]
    table = re.search(r"je Seite (\d+ mm [\dm ]+) Seite der .* cm Abstand ([\d, ]+)", back)
    counts = {
        (spacing, side): count
        for spacing, row in re.findall(r"(\d+) mm ((?:\d+\b(?! mm) ?)+)", table[1])
        for side, count in zip(table[2].split(), row.split(), strict=True)
    }
    for rows in grouped(zone_rows(site, zone), "size", "terrain", "height_m").values():
        row = min((row for row in rows if row["count"]), key=lambda row: int(row["spacing_mm"]))
        if "x" in row["size"]:
            read = [counts[row["spacing_mm"], side] for side in german(row["size"]).split("x")]
            assert read == [row["count_short_side"], row["count_long_side"]]


@pytest.mark.parametrize("zone", ZONES)
def test_a_card_stands_alone(site, catalog, zone):
    front, back = sides(site, zone)
    for side in (front, back):
        for words in (f"Windzone {zone}", "Geschlossenes Gebäude", "Dachmitte", "800 m", "Ausgabe"):
            assert words in side
    assert "*" not in front
    assert "reicht" not in front
    for fastener in catalog.domes.fasteners:
        for words in (fastener.name, fastener.washer, fastener.plug, fastener.thin_sheet_note):
            assert (words or "") in back
    for words in ("Bohrplan", "e1 ≤ 100 mm", "Keine Nägel", "40 mm dick", "nicht für Aluminium"):
        assert words in back


def test_an_operators_fasteners_are_flagged(own_site):
    front, back = sides(own_site, 2)
    failing = {row["fastener"] for row in zone_rows(own_site, "2") if row["status"] == "fails"}
    assert failing == {"gb8-5x85", "drill-4.8x32"}
    assert "× Nicht jede Schraube reicht Porenbeton, Trapezblech." in front
    assert "△ Vorbemessung Ein Tragwerksplaner" in front
    assert "auf dem Blatt der Größe" in front
    assert "GB 8. × Reicht nicht immer" in back
    assert back.count("Reicht nicht immer") == len(failing)
    assert '<i>6 × 80</i> "lang"; Scheibe 30 mm. △ Vorbemessung' in back


def test_the_downloads_lead_with_the_handbook_and_the_cards_and_the_next_build_knows_them(site):
    cards = ["pdf/handbuch.pdf", *(f"pdf/karte-wz{zone}.pdf" for zone in ZONES)]
    links = [a.attrs["href"].removeprefix("../") for a in html(site, "downloads").css("article a")]
    assert links[:5] == cards
    assert set(cards) <= set((site / "build-files.txt").read_text("utf-8").splitlines())


@pytest.mark.parametrize(
    ("sizes", "fasteners", "present", "absent"),
    [
        (0, 40, ["Andere Schrauben nur"], ["haben eigene Blätter", "Prüfschraube"]),
        (90, 0, ["haben eigene Blätter", "Prüfschraube"], ["Sondergrößen: immer"]),
        (
            90,
            40,
            ["haben eigene Blätter", "Andere Schrauben nur", "Spenglerschraube"],
            ["Prüfschr"],
        ),
    ],
)
def test_two_sides_whatever_an_operator_adds(tmp_path, sizes, fasteners, present, absent):
    data = shutil.copytree(OPERATOR, tmp_path / "data")
    (data / "site.toml").write_text(f'publisher = "{"W" * 120}"\nlogo = "logo.png"\n')
    (data / "sizes.csv").write_text(
        "size\nd50\n" + "".join(f"d{31 + 2 * n}\n" for n in range(sizes))
    )
    with (data / "fasteners.csv").open("a", encoding="cp1252") as file:
        file.writelines(f"Holz;s{n};Schraube {n};Scheibe;;;;6;;;;Test\n" for n in range(fasteners))
    catalog, imprint = load(data, BASE_URL)
    for card in pocket_cards(Domes(catalog.domes)):
        write_card(card, imprint, tmp_path)
        assert len(PdfReader(tmp_path / card.pdf).pages) == 2
    text = pdf_text(tmp_path / "pdf/karte-wz2.pdf")
    assert [words for words in (*present, *absent) if words in text] == present
