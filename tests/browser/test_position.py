"""The finders and the slip take a position on the roof."""

from playwright.sync_api import expect

from tests.browser.steps import WORKED, expect_answer, expect_no_answer, open_finder

LOW = WORKED.replace("height=12", "height=7")
ROOF = "&roof_length=50&roof_width=25"


def test_the_worked_values(page):
    expect(open_finder(page, LOW).locator("#x")).to_be_hidden()
    page.click("#position summary")
    page.fill("#roof_length", "50")
    expect_no_answer(page, "Es fehlt noch: Dachbreite")
    page.fill("#roof_width", "25")
    for x, y, turned, area in [
        ("25", "2,20", "", "H"),
        ("25", "2,19", "", "G"),
        ("25", "2,20", "yes", "G"),
        ("4,45", "2", "", "G"),
        ("4", "2", "", "F"),
    ]:
        page.fill("#x", x)
        page.fill("#y", y)
        page.select_option("#turned", turned)
        expect(page.locator("#placed strong")).to_contain_text(f"({area})")
        expect(page.locator("#area")).to_have_value(area)
    expect(page.locator("#placed")).to_contain_text("Dachmitte sind es 0,20 m quer nach innen")
    assert page.url.endswith(f"{ROOF}&x=4&y=2&end=1")
    count = page.get_attribute("#answer", "data-count")
    slip = page.get_by_role("link", name="Montagezettel").get_attribute("href")
    page.fill("#x", "0,9")
    expect_no_answer(page, "ragt 0,05 m über die Dachkante")
    page.goto(slip)
    expect(page.locator("#slip")).to_have_attribute("data-count", count)
    expect(page.locator("#slip")).to_contain_text("Dachecke")


def test_a_milder_area_is_refused_and_a_harsher_one_kept(page):
    open_finder(page, f"lichtbaender/{LOW}&width=2.5&length=20{ROOF}&x=11&y=12&area=H")
    expect_no_answer(page, "Nach den Maßen gilt „Dachrand“")
    page.get_by_role("button", name="Dachrand, nach den Maßen").click()
    expect_answer(page, "predesign", 158, 300)
    assert "area" not in page.url
    page.select_option("#area", "F")
    expect(page.locator("#placed")).to_contain_text("wie gewählt: Dachecke")
    assert "area=F" in page.url


def test_advice_moves_the_part(page):
    open_finder(page, f"{WORKED}&building=open{ROOF}&x=4&y=1.5")
    page.get_by_role("button", name="1,70 m quer nach innen (Dachmitte) 48 Schrauben").click()
    expect_answer(page, "predesign", 48, 150)
    expect(page.locator("#y")).to_have_value("3,2")
