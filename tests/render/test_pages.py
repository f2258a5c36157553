import re
from functools import cache
from urllib.parse import urljoin, urlsplit
from urllib.request import urlopen

import pytest
from selectolax.lexbor import LexborHTMLParser

from tests.support import dataset, html, page_rows, page_text

HOST = "https://host.invalid/sub/"


@cache
def parsed(file):
    return LexborHTMLParser(file.read_text(encoding="utf-8"))


@cache
def ids(file):
    return {node.id for node in parsed(file).css("[id]")}


def targets(site, page, selector):
    """The files, with their anchors, that a page refers to. All must lie inside the site."""
    base = HOST + page.relative_to(site).as_posix()
    for reference in {
        n.attrs.get("href") or n.attrs.get("src") for n in parsed(page).css(selector)
    }:
        url = urljoin(base, reference)
        assert url.startswith(HOST), f"{page} leaves the site for {reference}"
        path = urlsplit(url).path.removeprefix("/sub/")
        yield (
            site / (path + "index.html" if url.split("#")[0].split("?")[0].endswith("/") else path),
            urlsplit(url).fragment,
        )


@pytest.mark.parametrize("which", ["site", "own_site"])
def test_no_link_is_broken_and_every_page_has_the_edition(which, request):
    site = request.getfixturevalue(which)
    edition = dataset(site, "edition")[0]["edition"]
    for page in site.rglob("index.html"):
        assert edition in parsed(page).css_first("footer").text()
        links = "a[href], [src], link[href]:not([rel=canonical], [rel=icon][href^='data:'])"
        for file, anchor in targets(site, page, links):
            assert file.is_file(), f"{page} links to {file}"
            assert not anchor or anchor in ids(file), f"{page} links to {file}#{anchor}"


def test_the_icon_takes_no_request(site):
    for page in ("index.html", "lichtbaender/index.html"):
        icon = urlopen(parsed(site / page).css_first("link[rel=icon]").attrs["href"])
        assert icon.read() == (site / "assets/icon-32.png").read_bytes()


def test_plain_links_reach_every_table_in_three_taps(site):
    reached = {site / "index.html"}
    for _ in range(3):
        pages = [page for page in reached if page.suffix == ".html"]
        reached |= {file for page in pages for file, _ in targets(site, page, "article a[href]")}
    for pattern, count in (
        ("kuppeln/*", 22),
        ("kuppeln/*/*", 198),
        ("groessen/*", 53),
        ("lichtbaender/*", 22),
        ("profile/*/*", 69),
    ):
        pages = set(site.glob(f"{pattern}/index.html"))
        assert len(pages) == count
        assert pages <= reached


def test_no_placeholder_is_left_unfilled(site):
    for page in site.rglob("index.html"):
        assert not re.search(r"[{}]|\bNone\b", parsed(page).css_first("article").text()), page


def test_cross_check_shows_all_cells_and_says_how_many_differ(site):
    rows = page_rows(site, "abgleich")
    assert (len(rows), sum(row.endswith("*") for row in rows)) == (106, 16)
    assert "Ø 270 33 33 0,21 0,203*" in rows
    assert "90 von 106" in page_text(site, "abgleich")


def test_wind_zones_mark_the_covered_cases(site):
    rows = page_rows(site, "windzonen")
    assert "Windzone 3, Binnenland ✓ 0,80 △ 0,95 △ 1,10" in rows
    assert "12 Orkan 32,7 – 0,668 –" in rows


def test_roof_zones_work_the_guidelines_example(site):
    assert "1,40 m tief, Ecken je 3,5 m lang, dazwischen 43 m Rand" in page_text(
        site, "dachbereiche"
    )


def test_all_districts_are_listed_with_their_exceptions(site):
    rows = page_rows(site, "orte")
    assert len(rows) == 400
    assert "Pinneberg, Kreis 3* Zone 4: Helgoland. Küste oder Insel möglich." in rows


def test_a_steel_page_names_its_fasteners_and_links_to_its_load_table(site):
    path = "kuppeln/wz2-binnenland-18/stahl-100"
    for words in (
        "Kotflügelscheibe",
        "Z-14.1-4",
        "nur gegen Herausziehen",
        "390 N/mm²",
        "unbestätigt",
    ):
        assert words in page_text(site, path)
    assert html(site, path).css_first('a[href$="profile/m200-420/down-90-200/#t100"]')


def test_a_profiles_worked_check_names_what_governs(site):
    assert "Moment mit Auflagerkraft, mit 1,13 kN/m²" in page_text(site, "profile/m200-420")
