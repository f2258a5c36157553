from playwright.sync_api import expect

from tests.browser.steps import WORKED, expect_answer, open_finder


def enter(page, *metres):
    page.goto("dachbereiche/")
    for name, value in zip(("Länge", "Breite", "Höhe"), metres, strict=True):
        page.get_by_label(name, exact=True).fill(value)
    return page.locator("#roof")


def test_the_guidelines_example_is_drawn_and_can_be_shared(page):
    roof = enter(page, "25", "50 m", "7,0")
    page.reload()
    for dimension in ("1,40 m", "3,50 m", "18,00 m", "43,00 m"):
        expect(roof.locator("svg")).to_contain_text(dimension)


def test_each_side_has_its_own_strip(page):
    roof = enter(page, "60", "10,01", "20")
    expect(roof).to_contain_text("60-m-Seiten: Streifen 4,00 m tief")
    expect(roof).to_contain_text("10,01-m-Seiten: Streifen 1,01 m tief")


def test_a_narrow_tall_building_has_no_middle(page):
    expect(enter(page, "100", "8", "25")).to_contain_text("Keine freie Mitte")


def test_a_bad_value_takes_the_drawing_away(page):
    roof = enter(page, "50", "25", "7")
    page.get_by_label("Höhe", exact=True).fill("-7")
    expect(roof).to_contain_text("über 0")
    expect(roof.locator("svg")).to_have_count(0)


def test_it_hands_the_area_back_to_the_answer(page):
    open_finder(page, WORKED).get_by_text("Tabellen dazu").click()
    page.locator("#answer").get_by_role("link", name="Randstreifen berechnen").click()
    page.get_by_label("Länge").fill("50")
    page.get_by_label("Breite").fill("25")
    page.get_by_role("link", name="Dachrand").click()
    expect_answer(page, "predesign", 48, 150)
