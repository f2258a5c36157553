"""The deck finder over any bays, as a builder uses it."""

from urllib.parse import urlencode

from playwright.sync_api import expect

from tests.browser.steps import DECK, WORKED as DOME, open_finder, scrolls_sideways
from tests.decks import HALL, WORKED


def address(**changes):
    given = HALL._replace(**changes)._asdict().items()
    return f"trapezblech/?{urlencode({name: value for name, value in given if value})}"


def expect_deck(page, sheets, thickness):
    expect(page.locator("#answer")).to_have_attribute("data-sheets", sheets)
    expect(page.locator("#answer")).to_have_attribute("data-thickness", f"{thickness:.2f}")


def test_the_worked_values(page):
    for changes, sheets, (middle, _, corner) in WORKED:
        expect_deck(open_finder(page, address(**changes)), sheets, corner)
        if middle < corner:
            said = f"Dachmitte {middle:.2f} mm. Der Dachrand reicht 5,00 m".replace(".", ",", 1)
            expect(page.locator(".lead")).to_contain_text(said)
        expect(page.locator(".section .sheet")).to_have_count(len(sheets.split("+")))
        expect(page.locator(".section .governs")).to_have_count(1)
        assert not scrolls_sideways(page)


def test_bays_and_layers_from_a_keypad_go_into_the_address_and_come_back(page):
    open_finder(page, address(bays=None, load=None))
    page.get_by_label("Anzahl der Felder, Gruppe 1").fill("5")
    page.get_by_label("Länge der Felder in m, Gruppe 1").fill("6,00")
    page.get_by_role("button", name="Schichten addieren").click()
    page.get_by_label("Schicht 1, Last").fill("11")
    page.get_by_label("Schicht 2, Einheit").select_option("dense")
    page.get_by_label("Schicht 2, Dicke in mm").fill("160")
    expect(page.locator("#answer")).to_contain_text("Es fehlt noch: Dachaufbau")
    page.get_by_label("Schicht 2, Dichte").fill("150")
    expect_deck(page, "3+2", 1)
    expect(page.locator(".layers-entry output")).to_have_text("Summe 0,35 kN/m²")
    page.get_by_label("Anzahl der Felder, Gruppe 2").fill("1")
    expect(page.locator("#answer")).to_contain_text("Es fehlt noch: Felder")
    page.get_by_label("Länge der Felder in m, Gruppe 2").fill("4,5")
    expect_deck(page, "3+3", 1)
    page.reload()
    expect_deck(page, "3+3", 1)
    expect(page.get_by_label("Länge der Felder in m, Gruppe 2")).to_have_value("4,5")
    expect(page.get_by_label("Schicht 2, Dicke in mm")).to_have_value("160")
    assert not scrolls_sideways(page)


def test_a_tap_takes_what_allows_a_thinner_sheet(page):
    open_finder(page, address(inner_bearing="160"))
    page.get_by_text("Rechenweg mit allen Zahlen").click()
    expect(page.locator(".proof")).to_contain_text("(160 − 100) / (200 − 100)")
    page.get_by_role("button", name="Mit Auflagern von 90 / 180 mm").click()
    expect(page.locator("#answer")).to_have_attribute("data-thickness", "1.00")
    expect(page.locator(".proof")).to_contain_text("(180 − 100) / (200 − 100)")


def test_a_released_address_says_that_drift_is_not_checked_and_leads_on(page):
    expect_deck(open_finder(page, DECK), "2", 1.5)
    expect(page.locator(".lead")).to_contain_text("Schneeverwehung nicht geprüft")
    page.get_by_role("button", name="Mit Attika und beliebigen Feldern").click()
    expect(page.get_by_label("Anzahl der Felder, Gruppe 1")).to_have_value("2")
    page.fill("#parapet", "80")
    page.get_by_role("button", name="Ja, 0,8 m").click()
    expect(page.locator(".lead")).to_contain_text("nicht bestätigter Lesart")
    assert "span" not in page.url


def test_more_than_three_spans_lead_to_the_bays(page):
    open_finder(page, DECK.replace("spans=2", "spans=4"))
    page.get_by_role("button", name="Felder einzeln eingeben").click()
    expect(page.get_by_label("Anzahl der Felder, Gruppe 1")).to_be_focused()
    expect(page.locator("#spans")).to_be_hidden()


def test_the_dome_finders_first_answer_loads_nothing_of_the_deck(page):
    responses = []
    page.on("response", lambda response: responses.append(response))
    expect(open_finder(page, DOME).locator("#answer")).to_have_attribute("data-count", "26")
    scripts = [each.text() for each in responses if each.url.endswith(".js")]
    assert scripts
    assert not [each.url for each in responses if "deck" in each.url]
    assert not [script for script in scripts if "supportMoments" in script]
