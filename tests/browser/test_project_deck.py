"""A roof deck as an item of a project."""

import json

from playwright.sync_api import expect

from generator.answers.deck import look_up_deck
from tests.browser.paper import printed
from tests.browser.projects import (
    DOME,
    at,
    hall,
    job_list,
    link_to,
    open_stored,
    press,
    print_papers,
    stored,
    stored_items,
    upload,
)
from tests.browser.steps import open_finder, scrolls_sideways
from tests.browser.test_deck import address
from tests.decks import HALL

DECK = {"kind": "deck", "bays": "5x6", "load": 0.35, "end_bearing": 90, "inner_bearing": 200}
DECK |= {"parapet": 1, "snow_zone": "2", "lowland": "yes"}
PLACED = DOME | at((25, 12.5))


def with_roof(*items, **changes):
    project = hall(*items)
    project["roofs"][0] |= {"altitude": 50, "roof_length": 30} | changes
    return job_list(project)


def expect_deck(page, sheets, thickness):
    expect(page.locator("#jobs .deck")).to_have_attribute("data-sheets", sheets)
    expect(page.locator("#jobs .deck")).to_have_attribute("data-thickness", thickness)


def test_a_deck_is_added_and_changed_in_place_and_loads_only_then(page):
    asked = []
    page.on("request", lambda request: asked.append(request.url))
    open_stored(page, job_list(hall(PLACED)))
    assert not [url for url in asked if "deck.js" in url]
    press(page, "+ Trapezblech")
    page.get_by_label("Anzahl der Felder, Gruppe 1").fill("5")
    page.get_by_label("Länge der Felder in m, Gruppe 1").press_sequentially("6,00")
    typed = {"end_bearing": "90", "inner_bearing": "200", "load": "0,2", "parapet": "0"}
    for name, text in typed.items():
        page.fill(f"#{name}", text)
    press(page, "Schichten addieren")
    page.get_by_label("Schicht 2, Last").press_sequentially("15")
    page.select_option("#snow_zone", "2")
    page.select_option("#lowland", "yes")
    press(page, "Hinzufügen")
    expect(page.locator("#editor-faults")).to_contain_text("Es fehlt noch: Geländehöhe")
    page.fill("#altitude", "50")
    expect_deck(page, "3+2", "1.00")
    assert not scrolls_sideways(page)
    press(page, "Hinzufügen")
    expect(page.locator(".position .deck")).to_contain_text("Felder ergeben 30,00 m")
    assert [url for url in asked if url.endswith("deck.json")]
    layers = {"load": "0,2 kN/m² + 15 kg/m²", "parapet": 0, "sheet_length": 18, "label": "TB 1"}
    assert stored_items(page)[1] == DECK | layers
    press(page, "TB 1 ändern")
    expect(page.get_by_label("Schicht 2, Last")).to_have_value("15")
    page.fill("#parapet", "1")
    press(page, "Ändern")
    expect(page.locator("#editor")).to_have_count(0)
    expect_deck(page, "3+1+1", "1.25")


def test_the_parts_after_a_deck_are_still_the_right_ones(page):
    open_stored(page, with_roof(DECK, PLACED))
    press(page, "LK 1 ändern")
    expect(page.locator("#outcome")).to_contain_text("26 Schrauben")
    press(page, "Abbrechen")
    press(page, "LK 1 löschen")
    expect(page.locator("#message")).to_contain_text("LK 1 gelöscht")
    assert [item["kind"] for item in stored_items(page)] == ["deck"]


def test_the_finders_deck_joins_the_roof_of_its_site(page):
    open_stored(page, job_list(hall(PLACED)))
    open_finder(page, address(height="7", parapet="1"))
    page.click("#job-add")
    expect(page.locator("#job-added")).to_contain_text("Trapezblech zu „Halle Süd“")
    [roof] = json.loads(stored(page))["projects"][0]["roofs"]
    assert roof["altitude"] == 50
    assert roof["items"][1] == DECK | {"sheet_length": 18, "label": "TB 1"}


def test_a_linked_deck_takes_the_roofs_place_and_size(page, catalog):
    deck = {name: value for name, value in DECK.items() if name not in ("snow_zone", "lowland")}
    bremen = {"zone": 3, "place_key": "04011000"}
    page.goto(
        link_to(
            with_roof(deck | {"parapet": 0, "load": 0.45}, **bremen, roof_length=60, roof_width=51)
        )
    )
    expect(page.locator(".deck")).to_contain_text("Schneelastzone 2 · Norddeutsches Tiefland")
    question = HALL._replace(zone="3", height="7", load="0.45")
    large, small = (
        look_up_deck(catalog, question._replace(large=each)).rows[2]["thickness_mm"]
        for each in ("yes", "no")
    )
    assert large > small
    expect(page.locator(".deck")).to_have_attribute("data-thickness", f"{large:.2f}")
    page.goto(link_to(with_roof(DECK, building="open")))
    expect(page.locator(".position")).to_contain_text("offenen Gebäude")
    expect(page.locator(".order")).to_contain_text("Ohne Ergebnis und nicht mitgezählt: TB 1")


def test_a_file_with_unreadable_bays_is_refused(page):
    upload(open_stored(page, job_list(hall(PLACED))), with_roof(DECK | {"bays": "6,6,6"}))
    expect(page.locator("#message")).to_contain_text("Position 1: Die Angaben sind ungültig")


def test_the_papers_have_its_calculation_and_its_sheets(page):
    print_papers(open_stored(page, with_roof(DECK)))
    text = " ".join(each.text for each in printed(page)).replace("\xa0", " ")
    for words in (
        "Rechenblatt TB 1: Halle",
        "min(2 · 1,00; 2 · 0,85) = 1,70 kN/m²",
        "1,65 · 2,29 · 2,880 / 20,12 = 0,55",
        "Trapezblech TB 1: M 200/420, Dachmitte 1,00 mm, Dachrand 1,25 mm, Dachecke 1,25 mm.",
        "1 × 18,00 m, 2 × 6,00 m",
    ):
        assert words in text
    assert "Felder ergeben" not in text
