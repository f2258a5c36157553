"""An operator's edition, built from a German Excel export."""

import pytest
from pypdf import PdfReader

from tests.support import (
    PUBLISHER,
    app,
    assert_in_order,
    dataset,
    html,
    only,
    page_rows,
    page_text,
    pdf_pages,
    pdf_text,
)

CASE = {"zone": "2", "terrain": "inland", "height_m": "18"}
SOURCE = "=Test <b>1</b> & {{ 7*7 }}"


def shows(site, path, *, rows=(), words=()):
    folder, *names = path.split("/")
    pdf = site / f"pdf/{folder}/{'-'.join(names)}.pdf"
    assert set(rows) <= set(page_rows(site, path))
    if rows:
        assert_in_order(rows, pdf)
    for text in words:
        assert text in page_text(site, path)
        assert text in pdf_text(pdf)
    return pdf


def test_a_new_size_is_exact_and_a_predesign(own_site):
    # (1250 + 200) / 300 and (2500 + 200) / 300 give 6 and 10 screws;
    # 1.5 · 0.80 · 0.9526 · 3.125 m² / 32 = 0.112 kN
    row = only(dataset(own_site, "domes"), **CASE, size="125x250", fastener="spengler-4.5x45")
    assert (row["count"], row["force_kn"], row["status"]) == ("32", "0.12", "predesign")
    shows(own_site, "groessen/125x250", rows=["bis 18 m* 32 6 / 10 300 0,12 0,12 △ Vorbem."])
    shows(
        own_site,
        "kuppeln/wz2-binnenland-18/stahlbeton",
        rows=["125 × 250 32 6 / 10 300 0,12 △ 0,12 △ 0,12"],
    )


def test_a_low_resistance_narrows_the_spacing(own_site):
    # 2.316 kN of uplift needs 39 screws of 0.06 kN: 36 at 200 mm are too few, and 150 mm gives 48.
    key = {"size": "120x150", "thickness_mm": "0.75", "fastener": "drill-4.8x32"}
    row = only(dataset(own_site, "domes"), **CASE, **key)
    assert (row["status"], row["spacing_mm"], row["count"], row["utilisation"]) == (
        "predesign",
        "150",
        "48",
        "0.81",
    )
    assert row["resistance_source"] == f"'{SOURCE}"
    own, other = (
        "120 × 150 48 11 / 13 150 0,05 △ 0,81",
        "120 × 150 26 6 / 7 300 0,09 ✓ 0,11",
    )
    shows(
        own_site,
        "kuppeln/wz2-binnenland-18/stahl-075",
        rows=[own, other],
        words=[f"0,06 kN laut {SOURCE}"],
    )
    shows(
        own_site,
        "groessen/120x150",
        rows=["Windzone 2, Binnenland, bis 18 m 48 11 / 13 150 0,05 △ Vorbem."],
    )


def test_a_resistance_replaces_the_formula_or_fails(own_site):
    rows = dataset(own_site, "domes")
    replaced = only(rows, **CASE, size="120x150", thickness_mm="1.00", fastener="drill-4.8x32")
    assert (replaced["resistance_kn"], replaced["status"]) == ("0.50", "guideline")
    failing = only(rows, **CASE, size="120x150", fastener="gb8-5x85")
    assert (failing["status"], failing["count"], failing["spacing_mm"]) == ("fails", "", "")
    shows(
        own_site,
        "kuppeln/wz2-binnenland-18/porenbeton",
        rows=["120 × 150 – – – – × –"],
        words=["× Befestigung reicht nicht: Werte mit ×"],
    )


def test_a_fastener_of_ones_own_is_never_guideline(own_site):
    own = [row for row in dataset(own_site, "domes") if row["fastener"] == "test-6x80"]
    assert {row["status"] for row in own} == {"predesign"}
    shows(own_site, "kuppeln/wz1-binnenland-10/holz", words=['Prüfschraube <i>6 × 80</i> "lang"'])


def test_a_new_profile_gets_load_and_wind_tables(own_site):
    # 9.90 / (1.5 · 1.1 · L²/8) = 48 / L²
    cell = only(
        dataset(own_site, "spans"),
        profile="tp135-310",
        thickness_mm="0.75",
        loading="down-40-160",
        spans="1",
        length_m="4.00",
        limit="strength",
    )
    assert cell["load_kn_m2"] == "3.00"
    row = "Festigkeit 5,33 3,91 3,00 2,37 1,92 1,58* 1,33* 1,13* 0,97*"
    shows(own_site, "profile/tp135-310/down-40-160", rows=[row], words=["TP 135/310 <u>& *Test*"])
    # √(8.00 · 8 / (1.5 · 1.1 · 0.80 · 2.5)) = 4.404 m
    wind = only(
        dataset(own_site, "wind_spans"),
        profile="tp135-310",
        thickness_mm="0.75",
        **CASE,
        area="F",
        spans="1",
    )
    assert wind["max_length_m"] == "4.40"
    shows(own_site, "profile/tp135-310/wind-wz2", words=["4,40"])


def test_a_doubtful_value_is_marked_on_its_page_and_pdf(own_site):
    # The downward rows have R_w, but no M0 and R0.
    mark = "Herstellerwert auffällig, nicht bestätigt"
    shows(own_site, "profile/tp135-310/down-40-160", words=[mark, "Betrifft 0,75 / 1,00 mm."])
    assert mark not in page_text(own_site, "profile/tp135-310/up-every")


def test_the_publisher_stays_text(own_site, site):
    pdf = shows(own_site, "groessen/d140", words=[PUBLISHER])
    assert PdfReader(pdf).pages[0].images
    assert "Beispielweg 1" in pdf_pages(own_site / "pdf/ordner.pdf")[0]
    [about], [plain] = dataset(own_site, "edition"), dataset(site, "edition")
    assert about["publisher"] == f"'{PUBLISHER}"
    assert about["edition"] != plain["edition"]
    assert "[kein Link](javascript:alert(1))" in page_text(own_site, "impressum")
    assert not html(own_site, "impressum").css("article :is(a, b, em, code)")
    assert "keine Daten" in page_text(own_site, "datenschutz")


@pytest.mark.parametrize("markup", ["<script>alert", "<b>1", "<i>6", "<u>&"])
def test_no_page_takes_an_operators_text_as_markup(own_site, markup):
    for path in [*own_site.rglob("*.html"), app(own_site) / "search.json"]:
        assert markup not in path.read_text("utf-8"), path


def test_a_long_table_goes_on_under_its_heads(own_site):
    pages = pdf_pages(own_site / "pdf/groessen/120x150.pdf")
    assert len(pages) > 1
    assert all("Lichtkuppel 120 × 150 cm" in page for page in pages)
    assert all(
        "Anzahl" in page for page in pages if "△ Vorbem.\n" in page or "reicht nicht" in page
    )
