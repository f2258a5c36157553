"""The line's questions and remarks, as the page shows them."""

from playwright.sync_api import expect

from tests.browser.steps import expect_answer, expect_no_answer, open_finder, scrolls_sideways

LINE = "Kassel 8m 120x120 Beton"


def test_insulation_asks_where_the_kerb_sits(page):
    open_finder(page).fill("#query", f"{LINE} Warmdach 140 mm EPS")
    expect_no_answer(page, "Bitte erst die Frage")
    assert not scrolls_sideways(page)
    page.get_by_role("button", name="direkt auf").click()
    expect_answer(page, "guideline", 24, 300)


def test_a_doubt_about_the_substrate_outlasts_the_tap_for_leftovers(page):
    open_finder(page).fill("#query", f"{LINE} rissig xyzzy")
    page.get_by_role("button", name="Spielt keine Rolle").click()
    expect_no_answer(page, "Bitte erst die Frage")
    page.get_by_role("button", name="nicht tragfähig").click()
    expect_no_answer(page, "Der Untergrund muss tragfähig")


def test_a_pasted_line_break_leaves_the_word_whole(page):
    open_finder(page).focus("#query")
    page.keyboard.insert_text("Kassel 8m 120x120 Poren-\nbeton")
    expect(page.locator("#substrate")).to_have_value("aerated-concrete")


def test_what_was_understood_is_said_in_words(page):
    line = "Westerland Sylt 8m 120x120 Trapez 0,75 JT3 Lichte Weite oben 80x80"
    open_finder(page).fill("#query", line)
    for words in ("Ort Sylt", "Bohrschraube JT3", "Nicht berücksichtigt: „80x80“"):
        expect(page.locator("#understood")).to_contain_text(words)
