"""What follows the answer by a frame on a phone never misleads, however late that frame comes."""

import pytest
from playwright.sync_api import expect

from tests.browser.paper import printed
from tests.browser.steps import WORKED, caught_up, expect_answer, open_finder

HOLD_FRAMES = """() => {
  const [real, held] = [requestAnimationFrame, []];
  globalThis.requestAnimationFrame = (callback) => held.push(callback);
  globalThis.letFramesGo = () => {
    globalThis.requestAnimationFrame = real;
    for (const callback of held) requestAnimationFrame(callback);
  };
}"""


@pytest.fixture
def stalled(page):
    open_finder(page, WORKED).evaluate(HOLD_FRAMES)
    return page


def enter_a_line(page):
    page.fill("#query", "wz4 Küste 20 m 120x150 Beton")
    expect(page.locator("#answer")).to_have_attribute("data-status", "predesign")
    assert page.url.endswith(WORKED)


def test_with_a_mouse_all_is_in_step_at_once(new_page):
    page = open_finder(new_page(has_touch=False), WORKED)
    page.evaluate(HOLD_FRAMES)
    page.fill("#query", "wz4 Küste 20 m 120x150 Beton")
    expect(page.locator("#answer")).to_have_attribute("data-status", "predesign")
    assert page.evaluate("location.search").startswith("?zone=4&terrain=coast&height=20&")
    assert page.input_value("#height") == "20"
    assert "q = 1,55" in page.text_content("#answer")


def test_a_tab_takes_the_new_building_along(stalled):
    enter_a_line(stalled)
    stalled.locator(".tabs").get_by_text("Lichtband").dispatch_event("click")  # takes no focus
    stalled.wait_for_url("**/lichtbaender/?zone=4&terrain=coast&height=20")


def test_a_field_is_edited_from_its_new_value(stalled):
    enter_a_line(stalled)
    stalled.focus("#height")
    assert stalled.input_value("#height") == "20"


def test_the_printout_has_the_new_details(stalled):
    enter_a_line(stalled)
    [sheet] = printed(stalled)
    assert "q = 1,55" in sheet.text
    assert "q = 0,80" not in sheet.text


def test_back_is_not_undone(page, server):
    open_finder(page, WORKED).select_option("#area", "G")
    expect_answer(page, "predesign", 48, 150)
    page.evaluate(HOLD_FRAMES)
    page.fill("#height", "60")
    expect(page.locator("#answer")).to_contain_text("Über 50 m")
    page.go_back()
    expect(page.locator("#answer")).to_have_attribute("data-count", "26")
    page.evaluate("letFramesGo()")
    assert caught_up(page).url == server.url + WORKED


def test_a_newer_input_is_not_overwritten(stalled):
    held = []
    stalled.route("**/names-k.json", lambda route: held.append(route))
    stalled.fill("#place", "34117")
    expect(stalled.locator("#answer")).to_contain_text("Kassel")
    stalled.keyboard.insert_text(" Kassel")
    stalled.evaluate("letFramesGo()")
    assert caught_up(stalled).input_value("#place") == "34117 Kassel"
