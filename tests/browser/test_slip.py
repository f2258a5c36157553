from itertools import pairwise

import pytest
from playwright.sync_api import expect

from generator.tables.domes._slip import phrases
from tests.browser.accessibility import serious_faults
from tests.browser.paper import printed
from tests.browser.steps import WORKED, open_finder, scrolls_sideways

PHRASES = phrases()
# The postcode with the longest label, at the closest spacing, with every note that can go with it.
CROWDED = "?place=D-17091&zone=2&terrain=inland&height=5&altitude=850&area=G&building=open"
TIMBER = f"{CROWDED}&substrate=timber&fastener=spengler-4.5x45"
SLIPS = {
    "worked": WORKED,
    "plug": "?zone=3&terrain=inland&height=18&size=100x100&substrate=aerated-concrete",
    "special": f"{CROWDED}&substrate=concrete&size=291x295&part=special",
    "large": f"{TIMBER}&size=291x295&flange=370x380",
    "narrow": f"{TIMBER}&size=291x295&flange=292x380",
    "assumed": f"{TIMBER}&size=291x295",
    "round": f"{TIMBER}&size=d295&flange=d380",
    "narrow round": f"{TIMBER}&size=d295&flange=d296",
    "thin sheet": f"{CROWDED}&substrate=steel&thickness=0.8&fastener=jt3-5.5x30&size=291x295",
    # The most that a slip with few screws, and so with large type, can say.
    "few": f"{TIMBER}&size=101x105&flange=102x108&part=special",
    "fullest": f"{TIMBER}&size=291x295&flange=292x380&part=special",
}
OWN = "&support=anderes&own_fastener=" + "Prüfschraube <b> 6,3 × 38 " * 4
STRIP = "?kind=strip&zone=2&terrain=inland&height=10&width=2.5&length=20"
STRIPS = {
    "strip": f"{STRIP}&support=Stahlbetonbinder&fastener=Bolzenanker BZ 8-15/80",
    "longest": f"{CROWDED}&kind=strip&width=5.98&length=99.92&resistance=0.9{OWN}",
    "shortest": f"{CROWDED}&kind=strip&width=2.9&length=3&resistance=0.5{OWN}",
}
JOB = ("24 Stück, Halle Süd: LK 1.1 bis 1.24 · Kunde: Musterbau GmbH · 24.12.2026 · " * 4)[:300]
# Lays slips out as a project's printout does.
AS_PAPERS = """async ([searches, job]) => {
  const [{ loadData }, { readSlip }, { slipView }, { Reading }, { html }] =
    ["slip/data", "slip/read", "slip/view", "shared/reading", "shared/dom"]
      .map((name) => $modules[name]);
  const [data, papers] = [await loadData(), html("div", { id: "papers" })];
  for (const search of searches) {
    const values = Object.fromEntries(new URLSearchParams(search.replace("D-", "")));
    const slip = await readSlip(data, new Reading(values));
    papers.append(html("div", { class: "slip" }, slipView(data, slip, job)));
  }
  document.querySelector(".slip-page").replaceChildren(papers);
}"""


def open_slip(page, search):
    page.goto(f"zettel/{search}")
    expect(page.locator("#slip .status").first).to_be_visible()
    return page.locator("#slip")


def expect_refusal(page, why):
    expect(page.locator("#slip")).to_contain_text(why)
    assert page.evaluate("Object.keys(document.getElementById('slip').dataset)") == []
    expect(page.locator("#slip .tape")).to_have_count(0)
    expect(page.locator("#print")).to_be_disabled()


def test_from_the_answer_to_the_marks(page):
    open_finder(page, WORKED).get_by_role("link", name="Montagezettel").click()
    slip = page.locator("#slip")
    expect(slip).to_have_attribute("data-marks-short", "100,380,660,940,1220,1500")
    expect(slip).to_have_attribute("data-marks-long", "100,383,667,950,1233,1517,1800")
    expect(slip.locator(".tape").first).to_have_text("100 380 660 940 1220 1500")
    expect(slip.locator(".tape").last).to_have_text("100 385 665 950 1235 1515 1800")
    expect(slip.locator(".slip-plan .screw")).to_have_count(26)
    for words in (
        *("26 Schrauben, Abstand höchstens 300 mm", "✓ Durch FVLR", "Windzone 2, Binnenland"),
        *("12 m hoch", "Dachmitte", "geschlossen", "bis 800 m", "Stahltrapezblech 0,75 mm"),
        *("Bohrschraube 4,8 × 32", "Kotflügelscheibe", "Ø 6 mm", "160 × 190 cm, angenommen"),
        "mindestens 0,11 kN",
    ):
        expect(slip).to_contain_text(words)
    expect(slip.locator("[lang]")).to_have_count(0)


@pytest.mark.parametrize("lang", PHRASES)
def test_with_a_long_job_and_a_wide_font_each_takes_one_page(page, lang):
    searches = [f"{search}&lang={lang}" for search in (SLIPS | STRIPS).values()]
    open_slip(page, WORKED)
    page.add_style_tag(content='.slip { font-family: "DejaVu Sans", Verdana, sans-serif }')
    page.evaluate(AS_PAPERS, [searches, JOB])
    assert not scrolls_sideways(page)
    pages = printed(page)
    assert len(pages) == len(searches)
    for each in pages:
        assert JOB[:18] in each.text
        assert PHRASES[lang]["signature"] in each.text
        assert len(each.codes) == 1


@pytest.mark.parametrize("lang", PHRASES)
def test_one_page_whose_code_leads_back(page, lang):
    for name in ("worked", "fullest", "round", "longest"):
        search = (SLIPS | STRIPS)[name]
        slip = open_slip(page, f"{search}&lang={lang}")
        assert not scrolls_sideways(page), name
        if search.startswith(CROWDED):
            expect(slip).to_have_attribute("data-spacing", "100")
        pages = printed(page)
        assert [each.codes for each in pages] == [[page.url]], name
        for key in ("title", "signature", "rule.washer"):
            assert PHRASES["de"][key] in pages[0].text
            assert PHRASES[lang][key] in pages[0].text
        assert (PHRASES["de"]["translated"] in pages[0].text) == (lang != "de")
        assert not [gap for gap in ("{", "undefined", "Drucken") if gap in pages[0].text]


@pytest.mark.parametrize("name", ["plug", "large", "round", "strip", "longest"])
def test_its_address_opens_the_same_slip(page, name):
    before = open_slip(page, f"{(SLIPS | STRIPS)[name]}&lang=tr").inner_html()
    assert open_slip(page, "?" + page.url.partition("?")[2]).inner_html() == before


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("plug", ["Fischer-Dübel GB 8", "△ Vorbemessung", "6 je Seite", "Ø 8 mm, Tiefe laut"]),
        ("large", ["Altenhagen", "Dachrand", "Gebäude offen", "bis 900 m", "Geländehöhe 850 m"]),
        ("large", ["mindestens 40 mm dick", "eigene Verankerung", "Mindestabstand"]),
        ("large", ["Windlast, Dachbereich, offenes Gebäude, Größe", "aufgerundet"]),
        ("special", ["Ø 8 mm, 80 mm tief", "nicht auf Dämmung", "Eigene Lasten"]),
        ("narrow", ["kein Platz"]),
        ("round", ["120 Schrauben", "Von Loch zu Loch 98 mm", "500 995 1495"]),
        ("thin sheet", ["Bauleitung fragen", "unbestätigt", "zählt als 0,75 mm"]),
    ],
)
def test_what_a_case_adds(page, name, words):
    slip = open_slip(page, SLIPS[name])
    for each in words:
        expect(slip).to_contain_text(each)


def test_from_a_strip_with_an_own_screw_to_its_marks(page):
    open_finder(page, STRIP.replace("?kind=strip&", "lichtbaender/?"))
    page.select_option("#support", "anderes")
    page.fill("#own_fastener", "Prüf <b> 6 & a=1")
    expect(page.locator("#answer")).to_contain_text("Prüf <b>")
    page.get_by_role("link", name="Montagezettel").click()
    slip = page.locator("#slip")
    expect(slip).to_have_attribute("data-count", "158")
    for words in (
        *("Lichtband 2,5 × 20 m", "△ Vorbemessung", "Prüf <b> 6 & a=1", "mindestens 0,37 kN"),
        *("nicht auf Dämmung", "10 je kurze Seite", "100 400 700", "2500 2800", "69 je lange"),
        *("alle 300 mm bis 19900. Zum Schluss: 20100 · 20300", "Nr. 11 3100", "Nr. 61 18100"),
    ):
        expect(slip).to_contain_text(words)
    expect(page.locator("#flange")).to_be_hidden()
    page.click("#back")
    expect(page.locator("#own_fastener")).to_have_value("Prüf <b> 6 & a=1")


@pytest.mark.parametrize(
    ("search", "words"),
    [
        (STRIP, ["Noch keine Schraube gewählt", "mindestens 0,37 kN"]),
        (STRIPS["longest"], ["1003 je lange Seite", "Nr. 201 20100", "Nr. 1001 100100"]),
        (STRIPS["shortest"], ["Für Kuppeln gilt dieser Zettel nicht"]),
        (f"{STRIP}&resistance=0.05", ["Kein Montagezettel", "reicht nicht"]),
    ],
)
def test_what_a_strip_adds(page, search, words):
    slip = open_slip(page, search)
    for each in words:
        expect(slip).to_contain_text(each)


def test_a_domes_slip_loads_no_figures_of_strips(page, server):
    open_slip(page, WORKED)
    loaded = {name.partition("/")[2] for name, _ in server.sent if ".json" in name}
    assert loaded == {"finder.json", "places/index.json", "slip.json"}


def test_the_real_flange_and_a_language(page):
    slip = open_slip(page, WORKED)
    page.fill("#flange", "205 x 175")
    page.select_option("#lang", "en")
    expect(slip).to_contain_text("30 screws")
    expect(slip).to_have_attribute("data-marks-short", "100,358,617,875,1133,1392,1650")
    assert page.url.endswith("&flange=175x205&lang=en&end=1")
    page.fill("#flange", "110x190")
    expect_refusal(page, "kleiner als die Bestellgröße")
    expect(page.locator("#flange")).to_have_attribute("aria-invalid", "true")
    page.reload()
    expect_refusal(page, "kleiner als die Bestellgröße")
    page.fill("#flange", "130x160")
    expect(slip).to_have_attribute("data-count", "26")
    expect(slip).to_contain_text("minimum spacing")


@pytest.mark.parametrize(
    ("search", "why"),
    [
        ("", "Es fehlt noch: Ort oder Windzone"),
        (WORKED.replace("&thickness=0.75", ""), "Es fehlt noch: Blechdicke"),
        (WORKED.replace("zone=2&terrain=inland", "place=Cuxhaven"), "Noch offen"),
        (f"{WORKED}&area=F&building=open", "Befestigung reicht nicht"),
        (f"{WORKED}&lang=fr", "„fr“ gibt es nicht"),
        (f"{WORKED}&fastener=<img src=x>", "„<img src=x>“ gibt es"),
        (f"{WORKED}&flange=<img src=x>", "„<img src=x>“ ist keine Größe"),
    ],
)
def test_without_a_slip_it_says_why_and_leads_to_the_finder(page, search, why):
    slip = open_slip(page, search)
    expect_refusal(page, why)
    expect(slip.locator("img")).to_have_count(0)
    slip.get_by_role("link").click()
    expect(page.locator("#size")).to_have_value("120x150" if search else "")


def test_without_its_data_it_says_so(new_page, server):
    server.withheld.add("*/slip.json")
    page = new_page(quiet=False)
    open_slip(page, WORKED)
    expect_refusal(page, "ließen sich nicht laden")


def test_an_operators_text_stays_text(page, server, own_site):
    server.site = own_site
    slip = open_slip(page, f"{TIMBER.replace('spengler-4.5x45', 'test-6x80')}&size=d295&lang=ro")
    expect(slip).to_contain_text("Prüfschraube <i>6 × 80</i>")
    expect(slip).to_contain_text("<script>alert(1)</script>")
    assert len(printed(page)) == 1


def test_sharing_gives_the_headline_the_status_and_the_address(new_page):
    page = new_page(permissions=["clipboard-read", "clipboard-write"])
    open_slip(page, WORKED)
    page.click("#share")
    expect(page.locator("#share")).to_have_text("✓ Kopiert")
    assert page.evaluate("navigator.clipboard.readText()").splitlines()[2:] == [
        "26 Schrauben, Abstand höchstens 300 mm",
        "✓ Durch FVLR-Richtlinie 03 abgedeckt",
        page.url,
    ]


def test_the_finder_loads_nothing_of_the_slip(page, server):
    open_finder(page, WORKED)
    loaded = sorted(name.partition("/")[2] for name, _ in server.sent)
    data = [name for name in loaded if ".json" in name or "slip" in name]
    assert data == ["finder.json", "places/index.json"]


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_accessible(new_page, scheme):
    page = new_page(color_scheme=scheme)
    open_slip(page, f"{SLIPS['thin sheet']}&lang=pl")
    assert serious_faults(page) == []


def test_on_a_desktop_no_text_lies_over_another(new_page):
    slip = open_slip(new_page(viewport={"width": 1280, "height": 800}), f"{WORKED}&lang=pl")
    blocks = slip.locator("h2, h3, h4, dl, .tape, .slip-rules, .closing > p:visible, .qr").all()
    boxes = [block.bounding_box() for block in blocks]
    assert len(boxes) > 10
    assert all(a["y"] + a["height"] <= b["y"] + 1 for a, b in pairwise(boxes))
