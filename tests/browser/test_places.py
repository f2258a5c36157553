import pytest
from playwright.sync_api import expect

from tests.browser.steps import expect_answer, expect_no_answer, open_finder

REST = "?height=8&size=120x150&substrate=timber"


def choices(page):
    return page.locator("#offers button")


def enter(page, place):
    open_finder(page, REST).fill("#place", place)


@pytest.mark.parametrize(
    ("place", "zone"),
    [
        ("Kassel", "1"),
        ("34117 Kassel", "1"),
        ("koeln", "1"),
        ("Hannover", "2"),
        ("Eisenach", "2"),
        ("Stadt Osnabrück", "1"),
    ],
)
def test_a_clear_place_means_inland(page, place, zone):
    enter(page, place)
    expect(page.locator("#answer")).to_contain_text(f"Windzone {zone}, Binnenland")
    expect(page.locator("#answer")).to_contain_text("Maßgebend ist die Liste des DIBt")


@pytest.mark.parametrize(
    ("place", "count"),
    [
        ("Rostock", 2),
        ("Osnabrück", 2),
        ("Gütersloh", 2),
        ("Frankfurt", 2),
        ("Eisenberg", 1),
        ("Wupp", 1),
    ],
)
def test_a_doubtful_name_offers_the_choices(page, place, count):
    enter(page, place)
    expect(choices(page)).to_have_count(count)
    expect_no_answer(page, "Windzone")


def test_a_district_with_exceptions_shows_them_and_asks(page):
    enter(page, "Kreis Gütersloh")
    expect(choices(page)).to_contain_text(
        ["Windzone 2 Gütersloh, Harsewinkel", "Windzone 1 übriges Gebiet"]
    )
    expect_no_answer(page, "Windzone")
    choices(page).first.click()
    page.reload()
    expect(page.locator("#answer")).to_contain_text("Windzone 2, Binnenland")
    expect(page.locator("#answer")).to_contain_text("Harsewinkel")


@pytest.mark.parametrize(
    ("place", "terrains"), [("Kiel", 2), ("Nordfriesland", 3), ("Helgoland", 3)]
)
def test_on_the_coast_the_user_must_choose(page, place, terrains):
    enter(page, "Berlin")  # whose „inland“ must not carry over
    page.fill("#place", place)
    expect(choices(page)).to_contain_text(["Binnenland", "Ostseeinseln", "Nordseeinsel"][:terrains])
    expect(choices(page)).to_have_count(terrains)
    expect_no_answer(page, "Lage")
    choices(page).last.click()
    expect_answer(page, *(("guideline", 26, 300) if place == "Kiel" else ("predesign", 48, 150)))


def test_inland_of_zone_1_does_not_carry_over_either(page):
    open_finder(page, REST).select_option("#zone", "1")
    expect_answer(page, "guideline", 26, 300)
    page.select_option("#zone", "4")
    expect_no_answer(page, "Lage")


@pytest.mark.parametrize(
    "where", ["Oldenburg in Holstein", "Husum 8m im Hof", "Kassel 8m Kiel", "wz 2/3 Binnenland"]
)
def test_a_doubtful_site_in_the_line_is_not_taken(page, where):
    open_finder(page).fill("#query", f"{where} 8m 120x150 Holz")
    expect_no_answer(page, "Windzone")
    expect(page.locator("#understood")).to_contain_text("Nicht verstanden")


@pytest.mark.parametrize("field", ["#place", "#query"])
@pytest.mark.parametrize(("text", "hint"), [("34117", "Postleitzahlen"), ("Atlantis", "Landkreis")])
def test_an_unknown_place_gets_a_hint(page, field, text, hint):
    open_finder(page).fill(field, text)
    expect(page.locator("#understood")).to_contain_text(hint)


def test_every_place_is_found_by_its_name_and_never_settles_below_its_zone(page, catalog):
    names = {district.ags: district.name for district in catalog.districts}
    places = [(d.name, d.ags, d.zone) for d in catalog.districts]
    places += [
        (e.place, e.ags, e.zone)
        for e in catalog.zone_exceptions
        if not e.place.startswith("Gebiet")
    ]
    script = """async (names) => {
      const { Places, certain } = await import("./assets/js/site/places.js");
      const { readLine } = await import("./assets/js/line/query.js");
      const data = await (await import("./assets/js/shared/data.js")).loadData();
      const places = new Places(data);
      return names.map((name) => {
        const found = readLine(data, places, `8m ${name} Holz`).place?.matches ?? [];
        return [found.map((match) => match.district.ags), certain(found)?.zone ?? null];
      });
    }"""
    found = open_finder(page).evaluate(script, [name for name, _, _ in places])
    for (name, ags, zone), (districts, taken) in zip(places, found, strict=True):
        assert ags in districts, (name, names[ags])
        assert taken in (None, zone), name


def test_the_list_of_districts_leads_to_the_finder(page):
    page.goto("orte/")
    page.get_by_role("link", name="Bremen, Stadt").click()
    expect(page.locator("#zone")).to_have_value("3")
