import re

import pytest
from playwright.sync_api import expect

FIRST = {
    **dict.fromkeys(
        ["120x150", "150x120", "120/150", "1,20x1,50", "1200 x 1500 mm"], "groessen/120x150/"
    ),
    "Ø 120": "groessen/d120/",
    "Windzone 3 Küste 20 m": "kuppeln/wz3-kueste-25/",
    "120x150 wz2 binnenland 12m trapezblech 0,75": "kuppeln/wz2-binnenland-18/stahl-075/#120x150",
    **dict.fromkeys(["Aufsetzkranz", "Randabstand"], "montage/"),
    "Oberlicht": "kuppeln/",
    **dict.fromkeys(["Dübel", "duebel"], "befestigungsmittel/"),
    "m200": "profile/m200-420/",
    "M 200/420 0,88": "#t088",
    **dict.fromkeys(["SP 45", "SP 45/150"], "profile/sp45-150-neg/"),
    "SP 45 Positivlage wz3": "profile/sp45-150-pos/wind-wz3/",
    "Lichtband": "lichtbaender/",
    "Lichtband wz4 Küste 8 m": "lichtbaender/wz4-kueste-10/",
    "Stützweite": "profile/",
    "Schubfeld": "profile/m200-420/schubfeld-s320/",
    "Beaufort": "windzonen/",
    "Kassel": "?line=Kassel",
    "110x110": "?line=110x110",
}


def search(page, query):
    page.goto("quellen/")
    page.click(".md-header__button[for=__search]")
    page.fill(".md-search__input", query)
    return page.locator(".md-search-result__link")


@pytest.mark.parametrize(("query", "first"), FIRST.items())
def test_the_right_page_comes_first(page, query, first):
    expect(search(page, query).first).to_have_attribute("href", re.compile(re.escape(first) + "$"))


def test_the_finder_takes_over_a_query(page):
    search(page, "Kassel 8m 110x110 <b>").first.click()
    expect(page.locator("#size")).to_have_value("110x110")


def test_nonsense_finds_nothing(page):
    search(page, "qqqxyz")
    expect(page.locator(".md-search-result__meta")).to_contain_text("Keine")


def test_an_operators_profile_is_found_and_stays_text(page, server, own_site):
    server.site = own_site
    expect(search(page, "TP 135").first).to_contain_text("TP 135/310 <u>& *Test*")
