"""The finders for a strip, a roof deck and a wall, and the ways between all four."""

import pytest
from playwright.sync_api import expect

from tests.browser.paper import printed
from tests.browser.steps import (
    DECK,
    STRIP,
    WALL,
    WORKED,
    expect_answer,
    open_finder,
    scrolls_sideways,
    unfold,
)


def expect_marks(page, **marks):
    for name, value in marks.items():
        expect(page.locator("#answer")).to_have_attribute(f"data-{name}", value)
    assert not scrolls_sideways(page)


def expect_refusal(page, why):
    expect(page.locator("#finder")).to_contain_text(why)
    assert page.evaluate("Object.keys(document.getElementById('answer').dataset)") == []


def turn_to(page, question):
    page.locator(".tabs").get_by_role("link", name=question).click()
    expect(page.locator(".tabs [aria-current]")).to_have_text(question)
    expect(page.locator("#answer")).not_to_contain_text("lädt")


def test_a_strip(page):
    expect_answer(open_finder(page, STRIP), "predesign", 158, 300)
    expect(page.locator(".verdict")).to_contain_text("0,37 kN")
    page.fill("#resistance", "0,25")
    expect_answer(page, "predesign", 234, 200)
    page.select_option("#support", "Stahlbinder")
    expect(page.locator(".options button")).to_have_count(4)  # and no shot fixing
    page.get_by_role("button", name="FABA BZ").click()
    expect(page.locator(".verdict")).to_contain_text("FABA BZ")
    page.reload()
    expect(page.locator(".verdict")).to_contain_text("FABA BZ")
    page.fill("#resistance", "0,1")
    expect_marks(page, status="fails")


def test_a_deck_links_to_the_cells_that_it_was_checked_against(page):
    expect_marks(open_finder(page, DECK), status="predesign", thickness="1.50")
    expect(page.locator(".lead")).to_contain_text("Dachmitte 1,00 mm, Dachrand 1,25 mm")
    links = page.locator(".checks a").evaluate_all("all => all.map(a => [a.href, a.textContent])")
    assert len(links) == 3
    for address, text in links:
        page.goto(address)
        row = page.locator("tr:target")
        expect(row).to_be_in_viewport()
        assert f"Zeile {row.locator('th').last.inner_text()}," in text
        heads = row.locator("xpath=..").locator(".heads th").all_inner_texts()
        cell = row.locator("td").all_inner_texts()[heads.index("6,00") - len(heads)]
        assert text.startswith(f"Zulässig {cell} kN/m²")


def test_a_deck_asks_rather_than_guesses(page):
    open_finder(page, "trapezblech/?height=8&span=6&spans=1&end_bearing=90&load=35")
    page.fill("#place", "34497")
    expect_refusal(page, "etwa 371 m")
    expect(page.locator("#inner_bearing")).to_be_hidden()
    page.fill("#altitude", "380")
    page.get_by_role("button", name="Ja, 35 kg/m²").click()
    expect_marks(page, status="predesign")
    assert "load=0.35" in page.url
    expect(page.locator("#snow_zone")).to_have_value("2a")
    unfold(page).select_option("#snow_zone", "3")
    expect(page.locator(".lead")).to_contain_text("Bauaufsicht")
    page.select_option("#snow_zone", "1")
    expect_refusal(page, "Eine mildere Angabe gilt nicht")


@pytest.mark.parametrize(
    ("address", "why"),
    [
        (DECK.replace("span=6", "span=10.5"), "endet bei 10 m"),
        (DECK.replace("spans=2", "spans=4"), "1, 2 oder 3"),
        (f"{DECK}&building=open", "offenen Gebäude"),
        ("trapezblech/?place=06611000&height=8", "keine Schneelastzone"),
        (f"{WALL}&building=open", "offenen Gebäude"),
        (WALL.replace("height=25", "height=26"), "Über 25 m"),
        (WALL.replace("3&terrain=coast", "4&terrain=north-sea-island"), "Über 10 m"),
        (STRIP.replace("2.5", "6.5"), "0,5 bis 6 m breit"),
    ],
)
def test_refusals(page, address, why):
    expect_refusal(open_finder(page, address), why)


def test_a_wall_shows_that_its_approval_has_expired(page):
    expect_marks(open_finder(page, WALL), status="predesign", length="1.18")
    expect(page.locator(".verdict")).to_contain_text("1,33 m")
    expect(page.locator(".verdict")).to_contain_text("07.02.2024")
    expect(page.locator(".verdict .status")).to_be_in_viewport()


def test_the_building_stays_from_the_page_of_places_through_all_four(page, server):
    open_finder(page, "orte/").fill("#place", "26548")
    expect(page.locator("#answer")).to_contain_text("Schneelastzone 1")
    turn_to(page, "Lichtband")
    page.fill("#height", "7,5")
    page.select_option("#building", "open")
    for question, data in (("Trapezblech", "deck"), ("Fassade", "wall"), ("Kuppel", "finder")):
        server.sent.clear()
        turn_to(page, question)
        for field, value in {
            "terrain": "north-sea-island",
            "height": "7,5",
            "building": "open",
        }.items():
            expect(page.locator(f"#{field}")).to_have_value(value)
        loaded = {
            name for name, _ in server.sent if name.endswith(".json") and "places" not in name
        }
        assert [name.partition("/")[2] for name in loaded] == [f"{data}.json"]


def test_a_line_leads_to_its_finder_once_nothing_is_left_over(page):
    open_finder(page).fill("#query", "3 Stk Lichtband 2,5 x 20 m Braunschweig 8 m hoch Xylofon")
    page.get_by_role("button", name="Spielt keine Rolle").wait_for()
    expect(page.locator("#lead")).to_have_count(0)
    page.get_by_role("button", name="Spielt keine Rolle").click()
    page.click("#lead")
    expect_answer(page, "predesign", 158, 300)
    expect(page.locator("#job-quantity")).to_have_value("3")
    open_finder(page).fill("#query", "Bremen Halle 8 m hoch Stützweite 6 m")
    page.press("#query", "Enter")
    expect(page.locator("#span")).to_have_value("6")
    expect(page.locator("#snow_zone")).to_have_value("2")


@pytest.mark.parametrize(
    ("address", "words"),
    [
        (WORKED, ["26 Schrauben", "Dachmitte", "120 × 150"]),
        (
            "?place=03452020&height=8&size=115x145&substrate=timber",
            ["Norderney", "aufgerundet", "Vorbemessung", "40 mm"],
        ),
        (f"{STRIP}&support=Stahlbinder&building=open", ["2,5 × 20 m", "offen", "FABA BZ"]),
        (DECK, ["1,50 mm", "Nicht geprüft", "Auflager 90 / 200 mm", "Zulässig"]),
        (WALL, ["1,18 m", "07.02.2024", "Nicht geprüft"]),
    ],
)
def test_each_answer_prints_on_one_page_with_its_inputs(page, address, words):
    expect(open_finder(page, address).locator(".verdict")).to_be_visible()
    [sheet] = printed(page)
    assert [word for word in words if word not in sheet.text] == []


def test_three_domes_and_a_strip_reach_a_copied_order_list_in_twenty_taps(new_page):
    page = open_finder(new_page(permissions=["clipboard-read", "clipboard-write"]))
    taps = []

    def tap(selector, text=None):
        taps.append(selector)
        page.click(selector)
        if text:
            page.fill(selector, text)

    tap("#query", "3 Stk 38100 Braunschweig 12 m 120x150 Trapezblech 0,75")
    expect_answer(page, "guideline", 26, 300)
    tap("#job-add")
    for size, count in (("Ø120", 17), ("100x100", 20)):
        tap("#size", size)
        expect_answer(page, "guideline", count, 300)
        tap("#job-add")
    tap(".tabs >> text=Lichtband")
    tap("#width", "2,5")
    tap("#length", "20")
    taps += ["#support", "its option"]
    page.select_option("#support", "Holzbinder")
    tap(".options button >> nth=0")
    expect(page.locator(".verdict")).to_contain_text("FABA")
    tap("#job-add")
    tap("text=Projekt öffnen")
    tap("text=Kopieren")
    expect(page.get_by_text("✓ Kopiert")).to_be_visible()
    order = page.evaluate("navigator.clipboard.readText()")
    assert "115 Stück Bohrschraube 4,8 × 32" in order  # 3 · 26 + 17 + 20
    assert "158 Stück Fassadenbauschraube FABA" in order
    assert len(taps) <= 20


def test_an_open_question_about_the_building_goes_along(page):
    open_finder(page).fill("#query", "Bonn Rohbau 8 m 150x150 Beton")
    expect(page.locator("#understood")).to_contain_text("Ist das Gebäude geschlossen?")
    page.click("#open-menu")
    page.locator("#menu").get_by_role("link", name="Lichtband").click()
    page.fill("#width", "2")
    page.fill("#length", "10")
    expect_refusal(page, "Es fehlt noch: Gebäude.")
    page.select_option("#building", "open")
    expect_marks(page, status="predesign")
