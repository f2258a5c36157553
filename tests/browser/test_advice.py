"""What stands beside an answer or a refusal, so that it is not taken for more than it is."""

import pytest
from playwright.sync_api import expect

from tests.browser.steps import STRIP, WORKED, expect_answer, expect_no_answer, open_finder


def test_a_corner_of_an_open_hall_is_offered_only_what_works(page):
    advice = open_finder(page, f"{WORKED}&area=F&building=open").locator("#advice")
    expect(advice).to_contain_text("abhebende Kraft am Kranz 6,75 kN")
    expect(page.locator(".lead")).not_to_contain_text("Schraube,")
    expect(advice.get_by_role("button")).to_contain_text(
        ["Gebäude schließen", "6,00 m von der Ecke", "2,40 m von jeder Dachkante"]
    )
    advice.get_by_role("button", name="Dachmitte").click()
    expect_answer(page, "predesign", 48, 150)


def test_where_the_resistance_governs_it_names_the_one_needed(page):
    advice = open_finder(page, f"{STRIP}&resistance=0.05").locator("#advice")
    expect(advice).to_contain_text("mindestens 0,37 kN hält: 158 Schrauben")
    expect(advice.get_by_role("button")).to_have_count(0)


def test_a_strip_of_a_domes_size_leads_to_the_dome(page):
    site = "zone=2&terrain=inland&height=12&area=F&building=open"
    open_finder(page, f"lichtbaender/?{site}&width=1.2&length=1.5")
    page.get_by_role("link", name="Als Lichtkuppel rechnen").click()
    page.select_option("#substrate", "concrete")
    expect(page.locator("#answer")).to_contain_text("abhebende Kraft am Kranz 6,75 kN")
    expect(open_finder(page, STRIP).locator("#answer")).not_to_contain_text("Als Lichtkuppel")


@pytest.mark.parametrize("search", [WORKED, STRIP])
def test_an_answer_says_where_the_flange_must_lie(page, search):
    expect(open_finder(page, search).get_by_text("direkt auf dem Untergrund")).to_be_visible()


def test_a_special_part_keeps_its_note_on_the_slip(page):
    expect(open_finder(page, f"{WORKED}&part=special").locator(".lead")).to_contain_text("Regeln")
    page.get_by_role("link", name="Montagezettel").click()
    expect(page.locator("#slip")).to_contain_text("Eigene Lasten und Regeln")
    expect(page.locator("#slip")).to_contain_text("nicht auf Dämmung")


@pytest.mark.parametrize(
    ("search", "top"),
    [
        ("fassade/?place=Oberwiesenthal&height=8&profile=sp45-150-pos&thickness=1&spans=2", 800),
        ("?place=Oberwiesenthal&height=8&size=d120&substrate=timber", 1100),
    ],
)
def test_the_question_of_altitude_has_the_true_choice(page, search, top):
    open_finder(page, search).get_by_role("button", name=f"über {top} m").click()
    expect_no_answer(page, f"Über {top} m Geländehöhe gibt es hier keinen Wert")


def test_a_cut_link_gives_no_answer_and_no_slip(page):
    open_finder(page, WORKED).select_option("#area", "G")
    expect_answer(page, "predesign", 48, 150)
    links = [page.url, page.get_by_role("link", name="Montagezettel").get_attribute("href")]
    links.append(page.locator("#answer a[href*=dachbereiche]").get_attribute("href"))
    for link, box in zip(links, ("#answer", "#slip", "#roof"), strict=True):
        page.goto(link[: link.index("area") - 1])
        expect(page.locator(box)).to_contain_text("Der Link ist abgeschnitten")
        assert page.locator(box).get_attribute("data-count") is None


def test_a_doubled_parameter_is_asked_for_again(page):
    expect_no_answer(open_finder(page, f"{WORKED}&area=G&area=H"), "„Dachbereich“ mit zwei Werten")
    page.fill("#height", "11")
    expect_no_answer(page, "Es fehlt noch: Dachbereich")
    page.select_option("#area", "G")
    expect_answer(page, "predesign", 48, 150)
