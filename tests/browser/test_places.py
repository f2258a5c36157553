import pytest
from playwright.sync_api import expect

from tests.browser.steps import expect_answer, expect_no_answer, open_finder, unfold

REST = "?height=8&size=120x150&substrate=timber"


def choices(page):
    return page.locator("#offers button")


def enter(page, place):
    open_finder(page, REST).fill("#place", place)
    page.keyboard.press("Enter")


@pytest.mark.parametrize(
    ("place", "zone", "key"), [("34117", 1, "06611000"), ("Region Hannover", 2, "03241")]
)
def test_a_clear_place_needs_no_question_and_goes_into_the_address(page, place, zone, key):
    enter(page, place)
    expect(page.locator("#answer")).to_contain_text(f"Windzone {zone}, Binnenland")
    assert f"place={key}&" in page.url
    page.reload()
    expect(page.locator("#answer")).to_contain_text("Maßgebend ist die Liste des DIBt")


def test_the_first_answer_from_a_zone_loads_no_places(page, server):
    open_finder(page).fill("#query", "2 Lichtkuppeln 120x150 wz2 Binnenland 12 m Holzbohlenkranz")
    expect_answer(page, "guideline", 26, 300)
    assert [name for name, _ in server.sent if "places" in name and "index" not in name] == []


def test_suggestions_move_nothing_and_are_never_taken_unasked(page):
    field = open_finder(page, REST).locator("#place")
    before = [page.locator(each).bounding_box() for each in ("#place", "#substrate")]
    field.press_sequentially("Wupp")
    expect(page.locator("#suggestions button").first).to_contain_text("Wuppertal")
    assert [page.locator(each).bounding_box() for each in ("#place", "#substrate")] == before
    expect_no_answer(page, "nicht bekannt")
    for key in ("ArrowDown", "Enter"):
        page.keyboard.press(key)
    expect(field).to_have_value("Wuppertal")
    expect_answer(page, "guideline", 26, 300)


@pytest.mark.parametrize(
    ("place", "offered"),
    [
        ("Hanover", ["Hannover"]),
        ("34117 Kiel", ["Kassel", "Kiel"]),
        ("Frankfurt", ["Frankfurt am Main", "Frankfurt (Oder)"]),
        ("Kreis Gütersloh", ["Windzone 1 übriges Gebiet", "Windzone 2 Gütersloh, Harsewinkel"]),
        ("Koblenz", ["Windzone 1 Gebiet rechts der Mosel", "Windzone 2 übriges Gebiet"]),
        ("Kiel", ["Binnenland", "Küste"]),
        ("Garmisch-Partenkirchen", ["bis 800 m", "bis 1100 m"]),
    ],
)
def test_a_doubt_is_one_question(page, place, offered):
    enter(page, place)
    expect(choices(page)).to_contain_text(offered)
    page.reload()
    expect(choices(page)).to_contain_text(offered)
    assert page.locator("#answer").get_attribute("data-status") is None
    choices(page).first.click()
    expect_answer(page, "guideline", 26, 300)


def test_a_citys_namesakes_are_one_tap_away(page):
    enter(page, "Essen")
    expect(page.locator("#answer")).to_contain_text("Essen (Nordrhein-Westfalen) · Windzone 1")
    page.get_by_role("button", name="Oder Essen (Oldenburg)").click()
    expect(page.locator("#zone")).to_have_value("2")


def test_what_was_said_of_one_place_does_not_pass_to_the_next(page):
    open_finder(page, f"{REST}&place=11000000&zone=2&terrain=inland").fill("#place", "Kiel")
    expect_no_answer(page, "Es fehlt noch: Lage")
    unfold(open_finder(page, REST)).select_option("#zone", "1")
    expect_answer(page, "guideline", 26, 300)
    page.select_option("#zone", "4")
    expect_no_answer(page, "Es fehlt noch: Lage")


def test_a_milder_terrain_is_refused_until_the_place_goes(page):
    enter(page, "Borkum")
    unfold(page).select_option("#terrain", "coast")
    expect_no_answer(page, "Borkum hat Windzone 4, Nordseeinsel")
    page.get_by_role("button", name="Windzone und Lage des Orts").click()
    expect_answer(page, "predesign", 48, 150)


@pytest.mark.parametrize("district", ["09180", "12051"])  # one lies high, and one is a postcode too
def test_a_released_address_is_asked_nothing(page, district):
    open_finder(page, f"{REST}&zone=2&terrain=inland&place={district}")
    expect_answer(page, "guideline", 26, 300)
    expect(page.locator("#answer")).not_to_contain_text("Berlin")


def test_the_position_is_asked_for_on_a_tap_and_goes_nowhere(new_page, server):
    position = {"latitude": 53.7071, "longitude": 7.1473}
    page = new_page(geolocation=position, permissions=["geolocation"])
    page.add_init_script("""const real = navigator.geolocation.getCurrentPosition;
      window.asked = 0;
      navigator.geolocation.getCurrentPosition =
        (...all) => (window.asked += 1, real.apply(navigator.geolocation, all));""")
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    assert open_finder(page, REST).evaluate("asked") == 0
    page.click("#locate")
    page.locator("#suggestions").get_by_role("button", name="Norderney").click()
    expect_answer(page, "predesign", 48, 150)
    assert page.evaluate("asked") == 1
    assert not [url for url in [page.url, *requests] if "53.7" in url or "7.14" in url]


def test_without_a_position_it_says_what_to_do(page):
    open_finder(page).click("#locate")
    expect(page.locator("#suggestions")).to_contain_text("Postleitzahl oder Ort eingeben")


def test_the_list_of_districts_leads_to_the_finder(page):
    page.goto("orte/")
    page.get_by_role("link", name="Bremen, Stadt").click()
    expect(page.locator("#zone")).to_have_value("3")
