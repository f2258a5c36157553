"""An input updates the answer, the other fields, the links and the address together."""

import pytest
from playwright.sync_api import expect

from tests.browser.paper import printed
from tests.browser.steps import WORKED, expect_answer, open_finder


@pytest.mark.parametrize("touch", [True, False])
def test_nothing_waits_for_a_later_frame(new_page, touch):
    page = open_finder(new_page(has_touch=touch), WORKED)
    page.evaluate("() => { globalThis.requestAnimationFrame = () => 0; }")
    page.fill("#query", "wz4 Küste 20 m 120x150 Beton")
    expect(page.locator("#answer")).to_have_attribute("data-status", "predesign")
    site = "?begin=1&zone=4&terrain=coast&height=20&"
    assert page.evaluate("location.search").startswith(site)
    assert page.input_value("#height") == "20"
    assert "q = 1,55" in page.text_content("#answer")
    [sheet] = printed(page)
    assert "q = 1,55" in sheet.text
    assert "q = 0,80" not in sheet.text
    page.locator(".tabs").get_by_text("Lichtband").dispatch_event("click")  # takes no focus
    page.wait_for_url(f"**/lichtbaender/{site}end=1")


def test_back_from_a_refusal_returns_to_the_answer_before(page, server):
    open_finder(page, WORKED).select_option("#area", "G")
    expect_answer(page, "predesign", 48, 150)
    page.fill("#height", "60")
    expect(page.locator("#answer")).to_contain_text("Über 50 m")
    page.go_back()
    expect_answer(page, "predesign", 48, 150)
    page.go_back()
    expect_answer(page, "guideline", 26, 300)
    assert page.url == server.url + WORKED


def test_a_newer_input_is_not_overwritten(page):
    held = []
    open_finder(page, WORKED).route("**/names-k.json", lambda route: held.append(route))
    page.fill("#place", "34117")
    expect(page.locator("#answer")).to_contain_text("Kassel")
    page.keyboard.insert_text(" Kassel")
    expect(page.locator("#answer")).to_contain_text("lädt")
    assert page.input_value("#place") == "34117 Kassel"
