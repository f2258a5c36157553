import io

import pypdfium2
import pytest
from playwright.sync_api import expect

from tests.browser.accessibility import serious_faults
from tests.browser.steps import WORKED, open_finder, scrolls_sideways
from tests.support import FIXTURES, page_rows

KINDS = [
    *(
        "",
        WORKED,
        "?line=Gütersloh+30m+xyz",
        "?line=wz2+küste+8m+d120+alu",
        "auftraege/",
        "kuppeln/",
    ),
    *(
        "kuppeln/wz3-kueste-18/",
        "kuppeln/wz3-kueste-18/stahl-100/",
        "groessen/",
        "groessen/120x150/",
    ),
    *("lichtbaender/", "lichtbaender/wz2-kueste-10/", "profile/", "profile/m200-420/"),
    *("profile/sp18-76-r5/up-every/", "profile/m200-420/wind-wz1/", "profile/m200-420/auswahl/"),
    *("profile/m200-420/schubfeld-s350/", "montage/", "dachbereiche/?length=50&width=25&height=7"),
    *("befestigungsmittel/", "windzonen/", "orte/", "lesehilfe/", "methode/", "abgleich/"),
    *("quellen/", "downloads/", "staudruck/", "sonderfaelle/", "sonderfaelle/rand-offen/"),
]


def test_the_check_finds_faults_in_the_last_row_of_a_long_table(page):
    page.goto("orte/")
    page.locator("tr").last.evaluate("""(row) => {
      row.scrollIntoView();
      row.cells[0].innerHTML = '<span style="color: #eee">blass</span><a href="#">&nbsp;</a>';
    }""")
    assert {rule for rule, _ in serious_faults(page)} == {"color-contrast", "link-name"}


@pytest.mark.parametrize("scripts", [True, False])
def test_from_the_home_page_to_a_table_and_its_pdf(new_page, scripts):
    page = new_page(java_script_enabled=scripts)
    page.goto("./")
    for tap in ('a[href="kuppeln/"]', 'a[href$="wz2-binnenland-18/"]', 'a[href$="stahl-075/"]'):
        assert not scrolls_sideways(page)
        assert page.locator(f"article {tap}").bounding_box()["height"] >= 44
        with page.expect_navigation():
            page.locator(f"article {tap}").click()
    expect(page.locator('[id="120x150"]')).to_contain_text("26")
    assert not scrolls_sideways(page)
    assert page.locator(".scroll").evaluate("table => table.scrollWidth <= table.clientWidth")
    link = page.get_by_role("link", name="PDF-Blatt").evaluate("link => link.href")
    assert page.request.get(link).body().startswith(b"%PDF")


@pytest.mark.parametrize("scheme", ["light", "dark"])
@pytest.mark.parametrize("path", KINDS)
def test_accessible_and_no_wider_than_the_phone(new_page, path, scheme):
    page = new_page(color_scheme=scheme)
    page.goto(f"./{path}")
    expect(page.locator("body.dark")).to_have_count(int(scheme == "dark"))
    if path == "auftraege/":
        page.set_input_files("#import", FIXTURES / "jobs.json")
        expect(page.locator(".project")).to_be_visible()
    elif path[:1] in "?":
        expect(page.locator("#answer")).not_to_contain_text("lädt")
    assert not scrolls_sideways(page)
    assert serious_faults(page) == []


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_accessible_on_a_desktop_and_with_the_search_open(new_page, scheme):
    page = open_finder(
        new_page(color_scheme=scheme, viewport={"width": 1280, "height": 800}), WORKED
    )
    expect(page.locator("body.dark")).to_have_count(int(scheme == "dark"))
    assert serious_faults(page) == []
    page.click("#open-search")
    page.fill("#search-query", "Dübel")
    expect(page.locator("#search-results a").first).to_be_visible()
    assert serious_faults(page) == []


def test_the_menu_opens_in_groups_and_closes(page):
    page.goto("montage/")
    menu, button = page.locator("#menu"), page.get_by_role("button", name="Menü")
    expect(menu).to_be_hidden()
    button.press("Enter")
    expect(button).to_have_attribute("aria-expanded", "true")
    expect(menu.get_by_role("list", name="Nachschlagen").locator("[aria-current]")).to_have_text(
        "Montageregeln"
    )
    assert serious_faults(page) == []
    page.keyboard.press("Escape")
    expect(menu).to_be_hidden()
    expect(button).to_be_focused()
    button.click()
    page.mouse.click(340, 300)
    expect(menu).to_be_hidden()


@pytest.mark.parametrize("scripts", [True, False])
def test_the_menu_leads_on(new_page, scripts):
    page = new_page(java_script_enabled=scripts)
    page.goto("montage/")
    page.locator(".opens-menu:visible").click()
    link = page.locator("#menu").get_by_role("link", name="Ganzes Dach")
    expect(link).to_be_in_viewport()
    assert link.bounding_box()["height"] >= 44
    link.click()
    expect(page.locator("h1")).to_have_text("Projekte")


def test_the_choice_of_dark_is_kept(page):
    page.goto("montage/")
    page.get_by_role("button", name="Dunkel anzeigen").click()
    page.goto("quellen/")
    expect(page.locator("body.dark")).to_have_count(1)
    page.get_by_role("button", name="Dunkel anzeigen", pressed=True).click()
    expect(page.locator("body.dark")).to_have_count(0)


@pytest.mark.parametrize(
    ("path", "width", "scrolls"),
    [
        ("profile/m200-420/up-every/", 360, True),
        ("profile/m200-420/auswahl/", 360, True),
        ("profile/m200-420/auswahl/", 1280, False),
        ("sonderfaelle/rand-offen/", 1280, False),
        ("kuppeln/wz2-binnenland-18/holz/", 360, False),
    ],
)
def test_a_table_says_so_if_it_scrolls_sideways(new_page, path, width, scrolls):
    page = new_page(viewport={"width": width, "height": 640})
    page.goto(path)
    box = page.locator(".scroll").first
    expect(page.locator(".scroll-hint").first).to_be_visible(visible=scrolls)
    assert box.evaluate("box => box.scrollWidth > box.clientWidth") == scrolls
    if scrolls:
        expect(box).to_contain_class("goes-on")
        box.evaluate("box => { box.scrollLeft = box.scrollWidth }")
        expect(box).not_to_contain_class("goes-on")


@pytest.mark.parametrize("path", ["kuppeln/wz2-binnenland-18/holz", "profile/m200-420/up-every"])
def test_printing_from_the_browser_cuts_nothing_off(page, site, path):
    page.goto(f"{path}/")
    with pypdfium2.PdfDocument(io.BytesIO(page.pdf(prefer_css_page_size=True))) as document:
        printed = "".join("".join(p.get_textpage().get_text_bounded().split()) for p in document)
    for row in page_rows(site, path):
        assert "".join(row.replace("*", "").split()) in printed.replace("*", "")
