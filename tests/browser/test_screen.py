"""The finders' first screen: the answer's head is in view, and no field moves."""

import sys

import pytest
from playwright.sync_api import expect

from tests.browser.accessibility import serious_faults
from tests.browser.steps import DECK, STRIP, WALL, WORKED, open_finder, scrolls_sideways, unfold

PHONE, WITH_KEYBOARD = {"width": 360, "height": 740}, {"width": 360, "height": 420}
DESKTOP = {"width": 900, "height": 700}
POSITION = "&roof_length=50&roof_width=25&x=25&y=12"
# Each text of the head that is cut off, out of view or covered.
UNSEEN = """() => {
  const head = document.querySelector("#answer .brief");
  const texts = document.createTreeWalker(head, NodeFilter.SHOW_TEXT);
  const [unseen, range] = [[], document.createRange()];
  while (texts.nextNode()) {
    range.selectNode(texts.currentNode);
    for (const { left, right, top, bottom } of range.getClientRects()) {
      const corners = [[left + 1, top + 2], [right - 1, bottom - 2]];
      const isSeen = corners.every((at) => head.contains(document.elementFromPoint(...at)));
      if (!isSeen && texts.currentNode.data.trim()) unseen.push(texts.currentNode.data);
    }
  }
  return unseen;
}"""
BOXES = """(fields) => fields.filter((field) => field.checkVisibility())
  .map((field) => [field.id, JSON.stringify(field.getBoundingClientRect())])"""


def expect_in_view(page, *words):
    for word in words:
        expect(page.locator("#answer .brief")).to_contain_text(word)
    assert page.evaluate(UNSEEN) == []
    assert not scrolls_sideways(page)


def boxes(page):
    return dict(page.locator("#inputs :is(input, select)").evaluate_all(BOXES))


def test_the_first_screen_has_the_line_four_fields_and_two_choices(new_page):
    page = open_finder(new_page(viewport=PHONE))
    before = boxes(page)
    assert list(before) == ["query", "place", "height", "size", "substrate", "area", "building"]
    expect(page.get_by_role("link", name="Ganzes Dach planen")).to_be_in_viewport(ratio=1)
    page.click("#example")
    expect_in_view(page, "26 Schrauben", "300 mm", "abgedeckt")
    expect(page.locator("#settled")).to_have_text("Windzone 1 · Binnenland · bis 800 m")
    page.fill("#query", "38100 12 m 120x150 Trapezblech 0,75")
    expect(page.locator("#thickness")).to_be_visible()
    assert before.items() < boxes(page).items()


@pytest.mark.skipif(sys.platform != "linux", reason="the font is set through fontconfig")
def test_the_tests_font_is_the_wide_one(page):
    width = open_finder(page).evaluate("""() => {
      const pen = document.createElement("canvas").getContext("2d");
      pen.font = `100px ${getComputedStyle(document.body).fontFamily}`;
      return pen.measureText("0123456789").width;
    }""")
    assert width > 600  # Arial's and Roboto's digits take about 560


def test_a_lines_answer_stands_above_the_keyboard(new_page):
    page = open_finder(new_page(viewport=WITH_KEYBOARD))
    for line, *words in [
        ("38100 12 m 120x150 Trapezblech 0,75", "26 Schrauben", "300 mm", "abgedeckt"),
        ("3 Stk RWA 295x295 Beton Borkum Gebäude 9 m hoch", "Schrauben", "Vorbemessung", "Hinweis"),
        ("wz2 Binnenland 12 m offen Dachecke 120x150 Holz", "×"),
        ("Kassel 8 m 120x150 Alu-Trapezblech", "×"),
        ("Kassel 80 m hoch 120x150 Holz", "Über 50 m"),
        ("Kassel 8 m 120x150 OSB", "Keine Antwort"),
        ("Kiel 8 m 120x150 Holz", "Zur Frage"),
    ]:
        page.fill("#query", line)
        expect_in_view(page, *words)
        assert page.evaluate("scrollY") == 0
    page.get_by_role("button", name="Zur Frage").click()
    expect(page.locator("#offers button").last).to_be_in_viewport(ratio=1)


@pytest.mark.parametrize(
    ("address", "headline"),
    [
        (WORKED + POSITION, "26 Schrauben"),
        (STRIP + POSITION, "158 Schrauben"),
        (DECK, "1,50 mm"),
        (WALL, "1,18 m"),
    ],
)
def test_the_answer_is_in_view_from_every_field(new_page, address, headline):
    page = open_finder(new_page(viewport=PHONE), address)
    expect_in_view(page, headline)
    assert page.evaluate("scrollY") == 0
    for name in boxes(unfold(page)):
        page.focus(f"#{name}")
        expect_in_view(page, headline)
    page.set_viewport_size(DESKTOP)
    page.evaluate("scrollTo(0, 0)")
    expect_in_view(page, headline)
    inputs, answer = (page.locator(each).bounding_box() for each in ("#inputs", "#answer"))
    assert inputs["x"] + inputs["width"] < answer["x"]
    assert inputs["y"] == answer["y"]


def test_the_field_in_use_stays_where_it_is(new_page):
    page = open_finder(new_page(viewport=PHONE))
    page.fill("#query", "Kassel 8 m 120x150 Holzdach")
    expect(page.locator("#understood .asks")).to_be_visible()
    for name, change, value, then in [
        ("substrate", page.select_option, "timber", "26 Schrauben"),  # a question goes
        ("height", page.fill, "60", "Über 50 m"),  # and then notes on changes by hand come
        ("height", page.fill, "9", "26 Schrauben"),
        ("size", page.fill, "d120", "17 Schrauben"),
        ("place", page.fill, "Bremen", "17 Schrauben"),
        ("area", page.select_option, "G", "Vorbemessung"),
    ]:
        page.focus(f"#{name}")
        before = page.locator(f"#{name}").bounding_box()
        change(f"#{name}", value)
        expect_in_view(page, then)
        assert page.locator(f"#{name}").bounding_box() == pytest.approx(before, abs=1), name


def test_the_folded_line_opens_where_something_is_wanting(page):
    expect(open_finder(page, "?zone=2").locator("#terrain")).to_be_visible()
    expect(open_finder(page, f"{WORKED}&altitude=1200").locator("#altitude")).to_be_visible()
    expect(
        open_finder(page, "trapezblech/?place=D-34497&height=8").locator("#altitude")
    ).to_be_visible()
    expect(open_finder(page, "trapezblech/").locator("#snow_zone")).to_be_hidden()
    expect_in_view(page, "Es fehlt noch: Ort oder Windzone")


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_all_finders_are_accessible(new_page, scheme):
    page = new_page(color_scheme=scheme, viewport=PHONE)
    for address in (f"{WORKED}{POSITION}&part=special", f"{STRIP}&resistance=0.05", DECK, WALL):
        expect(unfold(open_finder(page, address)).locator(".verdict")).to_be_visible()
        assert serious_faults(page) == [], address
