from urllib.parse import parse_qsl, urlencode

import pytest
from playwright.sync_api import expect

from tests.browser.steps import WORKED, expect_answer, expect_no_answer, open_finder, unfold
from tests.support import PUBLISHER

FIELDS = ("zone", "terrain", "height", "size", "substrate", "thickness")


def fields(page):
    return "|".join(page.input_value(f"#{name}") for name in FIELDS)


def test_nothing_is_preselected(page):
    open_finder(page)
    assert fields(page) == "|||||"
    expect_no_answer(page, "Es fehlt noch: Ort oder Windzone")


def test_four_inputs_give_the_whole_answer_in_sight(page, server):
    open_finder(page)
    unfold(page).select_option("#zone", "2")
    page.select_option("#terrain", "inland")
    page.fill("#height", "12")
    page.fill("#size", "150 x 120")
    page.select_option("#substrate", "steel")
    expect_no_answer(page, "Blechdicke")
    page.fill("#thickness", "0,75")
    expect_answer(page, "guideline", 26, 300)
    expect(page.locator(".result")).to_be_in_viewport(ratio=1)
    for words in (
        "6 je kurze Seite, 7 je lange Seite",
        "Kotflügelscheibe",
        "0,09 kN",
        "0,11 kN",
        "Keine Nägel",
        "800 m",
    ):
        expect(page.locator("#answer")).to_contain_text(words)
    page.get_by_text("Bohrplan", exact=True).click()
    expect(page.locator("#answer .screw")).to_have_count(26)
    expect(page.get_by_text("1,5 · 0,80 · 1,072 · 1,800 / 26")).to_be_hidden()
    page.get_by_text("Rechenweg").click()
    expect(page.get_by_text("1,5 · 0,80 · 1,072 · 1,800 / 26")).to_be_visible()
    expect(page.locator("#answer")).to_contain_text(
        "Kuppel 1,29 kN/m², abhebende Kraft am Kranz 2,32"
    )
    assert page.url == f"{server.url}?begin=1&{WORKED[1:]}&end=1"
    links = page.locator("#answer a").evaluate_all("links => links.map(link => link.href)")
    assert f"{server.url}pdf/kuppeln/wz2-binnenland-18-stahl-075.pdf" in links
    assert all(page.request.get(link).ok for link in links)


@pytest.mark.parametrize(
    ("field", "value", "why"),
    [
        ("height", "50,1", "Über 50 m"),
        ("altitude", "1101", "Über 1100 m"),
        ("height", "0", "größer als 0"),
        ("height", "hoch", "keine Zahl"),
        ("height", "", "Gebäudehöhe"),
        ("size", "400x400", "Einheit ist unklar"),
        ("thickness", "0,7", "Unter 0,75 mm"),
        ("thickness", "75", "Komma"),
        ("place", "Atlantis", "nicht bekannt"),
        ("query", "<img src=x>", "Frage zur Zeile"),
    ],
)
def test_a_bad_input_never_leaves_the_old_answer(page, field, value, why):
    expect_answer(open_finder(page, WORKED), "guideline", 26, 300)
    unfold(page).fill(f"#{field}", value)
    expect_no_answer(page, why)


@pytest.mark.parametrize(
    ("change", "why"),
    [
        ("zone=7", "gibt es nicht"),
        ("zone=1&terrain=coast", "In Windzone 1"),
        ("zone=3&altitude=900", "Über 800 m"),
        ("substrate=OSB", "nicht in Anlage 3"),
        ("building=canopy", "Vordächer"),
        ("area=X", "gibt es nicht"),
    ],
)
def test_a_bad_address_gives_no_answer(page, change, why):
    search = urlencode(dict(parse_qsl(f"{WORKED[1:]}&{change}")))
    expect_no_answer(open_finder(page, f"?{search}"), why)


def test_back_returns_to_the_answer_before(page):
    open_finder(page, WORKED)
    page.locator("#size").clear()
    page.locator("#size").press_sequentially("d200")
    page.keyboard.press("Enter")
    unfold(page).select_option("#zone", "4")
    expect_answer(page, "predesign", 38, 200)
    page.go_back()
    expect_answer(page, "guideline", 26, 300)
    expect(page.locator("#size")).to_have_value("d200")
    page.go_back()
    expect(page.locator("#size")).to_have_value("120x150")
    page.go_forward()
    expect(page.locator("#size")).to_have_value("d200")


def test_rounding_is_said(page):
    open_finder(page).fill("#query", "wz1 8m 115x145 stahl 0,8")
    expect_answer(page, "predesign", 26, 300)
    expect(page.locator("#answer")).to_contain_text(
        "auf 120 × 150 cm aufgerundet. 0,8 mm Blech zählt als 0,75 mm"
    )


def test_aluminium_has_no_count_and_links_to_its_profiles(page):
    open_finder(page).fill("#query", "wz1 8m 120x150 Alu-Trapezblech")
    expect(page.locator("#answer a[href*='profile/sp']")).to_have_count(8)
    assert page.evaluate("({ ...document.getElementById('answer').dataset })") == {
        "status": "unsuitable"
    }


LINES = {
    "120x150 wz2 binnenland 12m trapezblech 0,75": "2|inland|12|120x150|steel|0,75",
    "0.75mm Stahl, 12 Meter, Inland, Zone 2, 1,2 m x 1,5 m": "2|inland|12|1,2 mx1,5 m|steel|0.75",
    "Kassel 8 m rund 120 Gasbeton": "1|inland|8|Ø120|aerated-concrete|",
    "Lichtkuppel Ø120 auf Holz in Muenchen h=10,5": "2|inland|10,5|Ø120|timber|",
    "wz2,12m,holz,100x100": "2||12|100x100|timber|",
    "Frankfurt/Main 10 m 50 Alu Trapez 0,75.": "1|inland|10,5||aluminium|",
    "wz2 wz3 8m 12m holz beton": "|||||",
}


@pytest.mark.parametrize(("line", "expected"), LINES.items())
def test_one_line_fills_the_inputs(page, line, expected):
    open_finder(page, WORKED).locator("#query").press_sequentially(line)
    for name, value in zip(FIELDS, expected.split("|"), strict=True):
        expect(page.locator(f"#{name}")).to_have_value(value)
    expect(page.locator("#understood")).not_to_contain_text("Nicht verstanden")


def test_a_leftover_holds_the_answer_back_until_one_tap(page):
    open_finder(page).fill("#query", "3 Stk wz1 8 m 120x150 holz <b>quark")
    expect(page.locator("#understood")).to_contain_text("„quark“")
    expect(page.locator("#size")).to_have_value("120x150")
    page.reload()  # the address must not lose the doubt
    expect_no_answer(page, "Frage zur Zeile")
    page.get_by_role("button", name="Spielt keine Rolle").click()
    expect_answer(page, "guideline", 26, 300)
    expect(page.locator("#job-quantity")).to_have_value("3")
    page.locator("#query").press_sequentially(" käse")
    expect_no_answer(page, "Frage zur Zeile")


def test_a_question_of_the_line_is_settled_by_a_tap_or_by_its_field(page):
    open_finder(page).fill("#query", "wz3 Binnenland Traufhöhe 9 m 120x150 Holzdach")
    page.get_by_role("button", name="Nein, mit Attika bis 10,5 m").click()
    expect_no_answer(page, "Frage zur Zeile")
    page.select_option("#substrate", "timber")
    expect_answer(page, "predesign", 30, 250)
    expect(page.locator("#answer")).to_contain_text("mindestens 40 mm dick")


def test_the_assumptions_stand_in_the_answer_and_go_into_the_address(page):
    assumed = open_finder(page, WORKED).locator(".assumed")
    expect(assumed).to_have_text("Dachmitte · geschlossen · bis 800 m")
    page.select_option("#building", "open")
    expect_answer(page, "predesign", 48, 150)
    page.select_option("#area", "F")
    unfold(page).fill("#altitude", "850")
    expect(assumed).to_contain_text("bis 900 m")
    page.reload()
    expect(assumed).to_have_text("Dachecke · offen · bis 900 m")
    expect(page.locator("#answer")).to_have_attribute("data-status", "fails")
    expect(page.locator("#answer")).to_contain_text("abhebende Kraft am Kranz 7,59 kN")


def test_the_line_and_the_fields_work_together(page):
    open_finder(page).fill("#height", "20")
    page.locator("#query").press_sequentially("Kiel 120x150 Holz")
    page.locator("#offers button").last.click()
    page.select_option("#substrate", "concrete")
    page.fill("#query", "Kiel 120x180 Holz ")
    expect(page.locator("#understood")).to_contain_text("es gilt das Feld: Untergrund")
    assert fields(page) == "2|coast|20|120x180|concrete|"
    page.fill("#query", "Bremen d100")
    expect(page.locator("#zone")).to_have_value("3")
    assert fields(page) == "3|inland||Ø100||"


def test_a_second_line_keeps_the_building_unless_it_names_another(page):
    line = open_finder(page).locator("#query")
    line.fill("Kassel 12 m offen 120x150 Holz")
    expect(page.locator("#answer")).to_have_attribute("data-status", "predesign")
    line.select_text()
    line.press_sequentially("100x100 Beton")
    expect(page.locator("#understood")).to_contain_text("Wie zuvor: Ort Kassel · Gebäude 12 m hoch")
    expect(page.locator("#answer")).to_have_attribute("data-status", "predesign")
    assert fields(page) == "1|inland|12|100x100|concrete|"
    line.press_sequentially(" Bremen")
    expect_no_answer(page, "Es fehlt noch: Gebäudehöhe")
    expect(page.locator("#building")).to_have_value("closed")


def test_by_keyboard_alone(page):
    open_finder(page)
    for _ in range(25):
        page.keyboard.press("Tab")
        if page.evaluate("document.activeElement.id") == "query":
            break
    page.keyboard.type("Kiel 120x150 Holz")
    page.keyboard.press("Enter")
    expect(page.locator("#offers button").first).to_be_focused()
    for key in ("Tab", "Enter"):  # to its second choice, and take it
        page.keyboard.press(key)
    expect(page.locator("#terrain")).to_have_value("coast")
    expect(page.locator("#height")).to_be_focused()
    page.keyboard.type("8\n")
    expect_answer(page, "guideline", 26, 300)
    expect(page.locator("#answer")).to_be_focused()


def test_an_operators_edition(page, server, own_site):
    server.site = own_site
    expect_answer(open_finder(page, WORKED), "predesign", 48, 150)
    expect(page.locator(".brand")).to_have_text(PUBLISHER)
    expect(page.locator("[data-fastener='drill-4.8x32']")).to_contain_text(
        "laut =Test <b>1</b> & {{ 7*7 }}"
    )
    expect(page.locator("[data-fastener='jt3-5.5x30']")).to_contain_text("26 Schrauben")
    page.get_by_text("Tabellen dazu").click()
    expect(
        page.locator("#answer").get_by_role("link", name="TP 135/310 <u>& *Test*")
    ).to_be_visible()
    page.fill("#query", "wz2 binnenland 12m 125x250 gasbeton")
    expect_answer(page, "predesign", 32, 300)
    expect(page.locator(".lead .fails")).to_contain_text("Fischer")


def test_the_headline_names_the_plug_and_a_doubt_about_the_screw(page):
    open_finder(page, WORKED.replace("steel&thickness=0.75", "concrete"))
    expect(page.locator(".verdict")).to_contain_text("Allzweckdübel")
    open_finder(page, f"{WORKED}&fastener=jt3-5.5x30")
    expect(page.locator(".lead .status.predesign")).to_contain_text("unbestätigt")


def test_another_place_starts_another_project(page):
    open_finder(page, "?place=06611000&height=8&size=d120&substrate=timber").click("#job-add")
    for place, project in (("Bremen", "Bremen"), ("34117", "Kassel")):
        page.fill("#place", place)
        expect(page.locator("#job-project")).to_have_value(project)
