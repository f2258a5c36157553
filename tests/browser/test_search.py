"""The dialog. tests/js/search has the ranking."""

from playwright.sync_api import expect

from tests.browser.steps import scrolls_sideways


def search(page, query):
    page.goto("quellen/")
    page.get_by_role("button", name="Suche").click()
    page.keyboard.insert_text(query)
    return page.locator("#search-results a")


def test_a_page_loads_nothing_of_the_search(page, server):
    page.goto("quellen/", wait_until="networkidle")
    loaded = [name for name, _ in server.sent if name.endswith((".js", ".json"))]
    assert loaded
    assert not [name for name in loaded if "search" in name or name.endswith(".json")]


def test_a_result_shows_the_sentence_that_matches(page):
    expect(search(page, "Attika").first).to_contain_text("Gebäudehöhe bis Oberkante Attika")


def test_the_finder_takes_over_a_query(page):
    first = search(page, "Kassel 8m 110x110 <b>").first
    expect(first).to_contain_text("<b>")
    first.click()
    expect(page.locator("#size")).to_have_value("110x110")


def test_by_keyboard(page, server):
    results = search(page, "Dübel")
    expect(results.first).to_be_visible()
    assert not scrolls_sideways(page)
    page.keyboard.press("ArrowDown")
    expect(results.first).to_be_focused()
    page.keyboard.press("Escape")
    expect(page.locator("#open-search")).to_be_focused()
    page.keyboard.press("Enter")
    page.fill("#search-query", "Beaufort")
    page.keyboard.press("Enter")
    expect(page).to_have_url(f"{server.url}windzonen/")


def test_a_result_on_the_same_page_closes_the_dialog(page):
    page.goto("profile/m200-420/down-10-100/")
    page.click("#open-search")
    page.fill("#search-query", "M 200/420 0,88")
    page.locator("#search-results a").first.click()
    expect(page.locator("#search")).to_be_hidden()
    expect(page.locator("#t088")).to_be_in_viewport()


def test_nonsense_finds_nothing(page):
    search(page, "qqqxyz")
    expect(page.locator("#search-count")).to_contain_text("Keine Treffer")


def test_a_missing_index_is_said_and_tried_again(new_page, server):
    page, server.withheld = new_page(quiet=False), {"*/search.json"}
    results = search(page, "Dübe")
    expect(page.locator("#search-count")).to_contain_text("nicht laden")
    server.withheld = set()
    page.context.new_cdp_session(page).send("Network.clearBrowserCache")
    page.keyboard.insert_text("l")
    expect(results.first).to_contain_text("Schrauben und Dübel")


def test_an_operators_profile_is_found_and_stays_text(page, server, own_site):
    server.site = own_site
    expect(search(page, "TP 135").first).to_contain_text("TP 135/310 <u>& *Test*")
