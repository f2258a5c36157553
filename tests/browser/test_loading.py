"""On a slow line the fields are there seconds before the finder. What goes into them counts."""

from contextlib import contextmanager

import pytest
from playwright.sync_api import expect

from tests.browser.steps import WORKED, expect_answer, expect_no_answer

LINE = "wz2 binnenland 12 m 120x150 Trapezblech 0,75"
DISTRICT = WORKED.replace("?", "?place=03101&")  # only the places tell it from a postcode


@contextmanager
def waiting_for(page, file, address):
    held = []
    page.route(f"**/{file}", lambda route: held.append(route))
    page.goto(f"./{address}", wait_until="commit")
    while not held:
        page.wait_for_timeout(20)
    yield
    held[0].continue_()


@pytest.mark.parametrize("file", ["pages/domes.js", "finder.json"])
def test_a_line_that_was_begun_goes_on(page, file):
    with waiting_for(page, file, ""):
        page.locator("#query").press_sequentially(LINE[:14])
    expect(page.locator("#understood")).to_contain_text("Windzone 2")
    page.keyboard.type(LINE[14:])
    expect(page.locator("#query")).to_have_value(LINE)
    expect_answer(page, "guideline", 26, 300)


@pytest.mark.parametrize(
    ("file", "address"), [("finder.json", WORKED), ("keys-031.json", DISTRICT)]
)
def test_a_field_counts_over_the_address(page, file, address):
    with waiting_for(page, file, address):
        page.select_option("#area", "G")
        page.fill("#height", "11")
    expect(page.locator("#answer .assumed")).to_contain_text("Dachrand")
    expect(page.locator("#height")).to_have_value("11")
    assert "area=G" in page.url


def test_a_line_takes_nothing_from_an_address_that_was_never_shown(page):
    with waiting_for(page, "finder.json", WORKED):
        page.fill("#query", "d200 Holz")
    expect_no_answer(page, "Es fehlt noch: Ort oder Windzone")
    expect(page.locator("#size")).to_have_value("Ø200")


def test_enter_does_not_send_a_postcode_off_as_a_districts_key(page):
    with waiting_for(page, "pages/places.js", "orte/"):
        page.fill("#place", "09471")  # the postcode of Bärenstein, and the key of Bamberg
        page.keyboard.press("Enter")
    expect(page.locator("#answer")).to_contain_text("Bärenstein")
