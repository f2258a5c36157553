"""A roof's plan and its forms, by touch and by keyboard."""

import pytest
from playwright.sync_api import expect

from tests.browser.paper import printed
from tests.browser.projects import (
    COUNT_PRINTS,
    DOME,
    STRIP,
    at,
    expect_spots,
    hall,
    job_list,
    on_plan,
    open_stored,
    press,
    print_papers,
    stored,
    stored_items,
)
from tests.browser.steps import scrolls_sideways
from tests.browser.test_pages import serious_faults

MIDDLE, EDGE, CORNER = "H guideline 26", "G predesign 36", "F predesign 48"


def drag(page, start, end):
    session = page.context.new_cdp_session(page)
    first, last = on_plan(page, *start), on_plan(page, *end)
    halfway = {axis: (first[axis] + last[axis]) / 2 for axis in "xy"}
    for kind, points in (("Start", [first]), ("Move", [halfway]), ("Move", [last]), ("End", [])):
        session.send("Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": points})


def test_a_whole_hall_offline_in_fifteen_taps_and_the_same_papers_from_its_link(new_page, server):
    page, taps = new_page(service_workers="allow"), []
    page.add_init_script(COUNT_PRINTS)
    page.goto("./?zone=2&terrain=inland&height=8&size=d120&substrate=timber")
    page.wait_for_function("navigator.serviceWorker.controller")
    server.reachable = False
    page.allowed.append("chrome-error:")
    page.goto("./")

    def tap(selector):
        taps.append(selector)
        page.locator(selector).first.tap()

    def enter(field, text):
        """A field that does not have the focus already costs a tap."""
        page.locator(f"#{field}").wait_for()
        if page.evaluate("document.activeElement.id") != field:
            tap(f"#{field}")
        page.keyboard.type(text)

    tap("#inhalt a[href$='auftraege/']")
    for field, text in {"place": "38100", "height": "7", "roof_length": "50"}.items():
        enter(field, text + "\n")
    enter("roof_width", "25\n")
    enter("query", "zwei Reihen mit je 4 Kuppeln 120x150 Trapezblech 0,75")
    tap("#spread")
    tap("#editor-store")
    expect(page.locator(".position")).to_have_count(1)
    taps.append("the plan")
    page.touchscreen.tap(**on_plan(page, 48, 1.8))
    enter("size", "100x100\n\n")
    tap("text=+ Lichtband")
    enter("width", "2,5\n")
    enter("length", "20\n")
    enter("own_fastener", "Prüfschraube 6 × 35")
    tap("#spread")
    tap("#editor-store")
    expect(page.locator(".position")).to_have_count(3)
    expect_spots(page, *[MIDDLE] * 8, "F predesign 36", "H predesign 158")
    tap("text=Papiere drucken")
    page.wait_for_function("prints")
    assert len(taps) <= 15, taps
    assert not scrolls_sideways(page)

    papers = printed(page)
    [link] = papers[0].codes
    server.reachable = True
    crew = new_page()
    crew.add_init_script(COUNT_PRINTS)
    crew.goto(link)
    print_papers(crew)
    assert printed(crew) == papers
    assert stored(crew) is None
    page.problems[:] = [each for each in page.problems if "net::" not in str(each)]


def test_the_worked_positions(page):
    spots = [(25, 2.2), (20, 2.19), (15, 2.2, True), (4, 2), (4.45, 23), (0.9, 12)]
    open_stored(page, job_list(hall(DOME | at(*spots))))
    expect_spots(page, MIDDLE, EDGE, EDGE, CORNER, EDGE, "outside")
    expect(page.locator(".material")).to_contain_text(f"Schrauben{26 + 3 * 36 + 48}")
    expect(page.locator(".order")).to_contain_text("nicht mitgezählt: LK 1.6")


def test_dragging_the_way_to_the_middle_and_undo(page):
    open_stored(page, job_list(hall(DOME | at((25, 12), (10, 12)))))
    drag(page, (25, 12), (25, 1.5))
    expect_spots(page, EDGE, MIDDLE)
    expect(page.locator("#selected")).to_contain_text("0,70 m nach unten")
    expect(page.locator("#selected")).to_contain_text("spart 10 Schrauben")
    for end, why in (((10.5, 12), "überschneiden"), ((25, 0.1), "über die Dachkante")):
        drag(page, (25, 1.5), end)
        expect(page.locator("#message")).to_contain_text(why)
        assert stored_items(page)[0]["spots"][0] == {"x": 25, "y": 1.5}
    press(page, "In die Dachmitte")
    expect_spots(page, MIDDLE, MIDDLE)
    press(page, "Rückgängig")
    expect_spots(page, EDGE, MIDDLE)


def test_by_keyboard_alone(page):
    open_stored(page, job_list(hall(DOME | at((25, 2.2), (10, 12)))))
    page.locator("[data-spot]").first.focus()
    page.keyboard.press("ArrowUp")
    expect_spots(page, EDGE, MIDDLE)
    page.keyboard.press("Enter")
    expect(page.locator("#selected")).to_be_focused()
    for _ in range(2):
        page.keyboard.press("Tab")
    page.keyboard.type("1,5\n")  # from the right
    expect_spots(page, CORNER, MIDDLE)
    assert stored_items(page)[0]["spots"][0] == {"x": 48.5, "y": 2.1}
    page.locator("[data-spot]").first.focus()
    page.keyboard.press("Delete")
    expect_spots(page, MIDDLE)
    expect(page.locator("[data-spot]")).to_contain_text("LK 1.2")


def test_a_named_area_never_overrules_the_plan(page):
    project = hall(DOME | at((25, 1.5)), DOME | {"area": "H", "quantity": 2})
    project["roofs"][0]["roof_width"] = 3
    open_stored(page, job_list(project))
    expect(page.locator(".results th")).to_have_text(["1 × Dachrand", "2 × Dachrand"])
    press(page, "LK 1 ändern")
    page.fill("#query", "Dachmitte")
    page.tap("#editor-store")
    expect(page.locator("#editor")).to_contain_text("folgt der Dachbereich aus ihrer Lage")
    page.go_back()
    expect(page.locator(".position")).to_have_count(2)


def test_a_grid_from_typed_distances_is_refused_until_it_fits(page):
    open_stored(page, job_list(hall(DOME | at((25, 20)))))
    press(page, "+ Lichtkuppel")
    for field, text in {"size": "d120", "quantity": "6", "rows": "4", "x": "5", "y": "4"}.items():
        page.fill(f"#{field}", text)
    expect(page.locator("#editor")).to_contain_text("6 Stück ergeben keine 4 gleichen Reihen")
    for field, text in {"rows": "2", "pitch_y": "6", "pitch_x": "1,5"}.items():
        page.fill(f"#{field}", text)
    page.tap("#editor-store")
    expect(page.locator("#editor")).to_contain_text("überschneiden")
    page.fill("#pitch_x", "450 cm")
    page.tap("#editor-store")
    expect(page.locator(".position")).to_have_count(2)
    grid = [(x, y) for y in (4, 10) for x in (5, 9.5, 14)]
    assert stored_items(page)[1]["spots"] == at(*grid)["spots"]


def test_a_changed_building_computes_every_part_again_and_keeps_what_is_outside(page):
    open_stored(page, job_list(hall(DOME | at((25, 2.2), (45, 12)))))
    press(page, "Gebäude ändern")
    page.fill("#roof_length", "")
    page.tap("#editor-store")
    expect(page.locator("#editor")).to_contain_text("Es fehlt noch")
    page.fill("#roof_length", "40")
    page.fill("#height", "12")
    page.tap("#editor-store")
    expect(page.locator(".position")).to_contain_text("nicht bestellt: LK 1.2")
    expect_spots(page, "G predesign 48", "outside")
    expect(page.locator(".material")).to_contain_text("Schrauben48")


def test_an_item_is_edited_in_place_copied_and_deleted(page):
    open_stored(page, job_list(hall(DOME | {"area": "G", "quantity": 3, "flange": "175x205"})))
    press(page, "LK 1 ändern")
    page.select_option("#substrate", "concrete")
    page.tap("#editor-store")
    press(page, "LK 1 kopie")
    page.select_option("#area", "H")
    page.tap("#editor-store")
    expect(page.locator(".position")).to_contain_text(["40 Schrauben", "30 Schrauben"])
    kept = [(i["label"], i["substrate"], i["area"], i["quantity"]) for i in stored_items(page)]
    assert kept == [("LK 1", "concrete", "G", 3), ("LK 2", "concrete", "H", 3)]
    before = stored(page)
    press(page, "LK 1 löschen")
    expect(page.locator(".position h4")).to_contain_text(["LK 2"])
    press(page, "Rückgängig")
    expect(page.locator(".position")).to_have_count(2)
    assert stored(page) == before


def test_a_line_adds_an_item_and_cannot_change_the_building(page):
    open_stored(page, job_list(hall(DOME | at((25, 12)))))
    press(page, "+ Lichtkuppel")
    for line, why in (
        ("2 Stk 100x100 Beton Dachrand 20 m hoch", "anderes Gebäude"),
        ("2 Stk 100x100 Beton Dachrand Bremen", "anderes Gebäude"),
        ("2 Stk 100x100 Beton 160 mm Dämmung Dachrand", "Worauf sitzt der Kranz"),
    ):
        page.fill("#query", line)
        page.press("#query", "Enter")
        expect(page.locator("#editor")).to_contain_text(why)
    page.fill("#query", "2 Stk 100x100 Beton Dachrand 7 m hoch")
    page.press("#query", "Enter")
    expect(page.locator(".position").last).to_contain_text("2 × Dachrand")
    assert stored_items(page)[1]["substrate"] == "concrete"


def test_a_strip_is_ordered_once_its_fastener_has_a_name(page):
    open_stored(page, job_list(hall(STRIP | {"area": "H", "quantity": 1})))
    expect(page.locator(".order")).to_contain_text("158 Stück, die je 0,37 kN halten")
    expect(page.locator(".material tbody tr")).to_have_count(0)
    press(page, "LB 1 ändern")
    page.select_option("#support", "Holzbinder")
    page.select_option("#fastener", index=2)
    page.tap("#editor-store")
    expect(page.locator(".material tbody")).to_contain_text("158Gewindefurchende Schraube JA3")
    expect(page.locator(".material tbody")).to_contain_text("EJOT, muss laut Zulassung 0,37 kN")


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_accessible(new_page, scheme):
    project = hall(DOME | at((25, 12), (4, 2), (60, 3)), STRIP | at((25, 18)))
    page = open_stored(new_page(color_scheme=scheme), job_list(project))
    page.locator("[data-spot] rect").nth(1).tap()
    press(page, "Weitergeben")
    expect(page.locator("#passing .qr")).to_be_visible()
    page.get_by_role("button", name="Weitergeben", exact=True).hover()  # as after a tap
    assert serious_faults(page) == []
    press(page, "LB 1 ändern")
    expect(page.locator("#editor")).to_be_visible()
    assert serious_faults(page) == []
