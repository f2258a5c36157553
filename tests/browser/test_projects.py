"""Projects in storage, in files and links, and on paper."""

import csv
import json
import random

import pytest
from playwright.sync_api import expect

from tests.browser.paper import printed
from tests.browser.projects import (
    DOME,
    STRIP,
    at,
    expect_spots,
    hall,
    job_list,
    link_to,
    open_stored,
    press,
    print_papers,
    stored,
    stored_items,
    upload,
)
from tests.browser.steps import WORKED, open_finder
from tests.support import FIXTURES, dataset

FIRST = (FIXTURES / "jobs.json").read_text("utf-8")
SECOND = (FIXTURES.parent / "release-1.1.0/jobs.json").read_text("utf-8")
HALL = hall(DOME | at((25, 12), (10, 12)))


def add(page, project, quantity):
    page.fill("#job-project", project)
    page.fill("#job-quantity", quantity)
    page.click("#job-add")
    expect(page.locator("#job-added")).not_to_be_empty()


def tap_twice(button):
    button.evaluate("button => { button.click(); button.click(); }")


def test_a_finders_answers_share_a_roof_where_the_site_is_the_same(page):
    name = '<img src=x onerror="alert(1)"> & Co'
    add(open_finder(page, WORKED), name, "3")
    add(open_finder(page, WORKED.replace("120x150", "d120")), name, "2")
    high = WORKED.replace("height=12", "height=5&area=G&altitude=950&place=09180117")
    add(open_finder(page, high), name, "1")
    page.get_by_role("link", name="Projekt öffnen").click()
    expect(page.locator(".project h2")).to_have_text(name)
    rows = ["Schrauben160", "Scheiben160"]  # 3 · 26 + 2 · 17 + 48
    expect(page.locator(".material tbody tr")).to_contain_text(rows)
    expect(page.locator(".roof")).to_contain_text(["Gebäude 12 m", "Garmisch-Partenkirchen"])
    expect(page.locator(".roof").last).to_contain_text("geschlossen · bis 1000 m")
    assert stored_items(page)[0] == DOME | {"label": "LK 1", "area": "H", "quantity": 3}


@pytest.mark.parametrize(("project", "quantity"), [(" ", "1"), ("A", "0"), ("A", "1,5"), ("A", "")])
def test_a_bad_entry_is_not_added(page, project, quantity):
    add(open_finder(page, WORKED), project, quantity)
    expect(page.locator(".job-form")).to_contain_text("Nicht hinzugefügt")
    assert stored(page) is None


def test_a_double_tap_adds_once_and_a_thousand_is_a_thousand(page):
    open_finder(page, WORKED).fill("#job-quantity", "1.000")
    tap_twice(page.locator("#job-add"))
    expect(page.locator("#job-added")).to_contain_text("1000 Stück")
    add(page, "Mein Projekt", "2")
    expect(page.locator("#job-added")).to_contain_text("2 Stück")
    assert [item["quantity"] for item in stored_items(page)] == [1000, 2]


# The counts are those that release 1.1.0 shows for these lists.
@pytest.mark.parametrize(
    ("text", "counts"), [(FIRST, [26, 24]), (SECOND, [98, 26, 158, 52, 51])], ids=["1", "2"]
)
def test_an_old_list_opens_whole_and_stays_as_it_is_until_the_first_change(page, text, counts):
    open_stored(page, text)
    expect(page.locator(".results strong")).to_contain_text([f"{n} Schrauben" for n in counts])
    print_papers(page, -1)
    assert stored(page) == text
    page.get_by_role("button", name="LK 1 löschen").last.tap()
    expect(page.locator(".results strong")).to_have_count(len(counts) - 1)
    assert json.loads(stored(page))["version"] == 3


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_an_import_adds_and_never_doubles(page, encoding):
    upload(open_stored(page, FIRST), FIRST, encoding)
    expect(page.locator("#message")).to_contain_text("importiert: 0")
    changed = FIRST.replace('"quantity": 3', '"quantity": 4')
    upload(page, changed)
    press(page, "Beide behalten")
    expect(page.locator(".project h2")).to_have_text(["Halle <Süd> & Co (2)", "Halle <Süd> & Co"])
    upload(page, changed)
    expect(page.locator("#message")).to_contain_text("importiert: 0")
    expect(page.locator("#changed")).to_have_count(0)


def test_a_damaged_or_oversized_import_leaves_the_list_as_it_was(page):
    open_stored(page, FIRST)
    for text, why in [
        (FIRST[:-40], "beschädigt"),
        ("null", "keine Auftragsliste"),
        ("", "beschädigt"),
        (FIRST.replace('"version": 1', '"version": 4'), "Formatversion 4"),
        (FIRST.replace('"quantity": 2', '"quantity": -2'), "„quantity“"),
        (FIRST.replace("100x100", "<b>"), "„size“"),
        (FIRST.replace("100x100", "900x9"), "Angaben sind ungültig"),
        (FIRST + " " * 2_000_000, "höchstens 2 MB"),
        (job_list(hall(DOME | at(*[(5, 5)] * 5001))), "höchstens 5000 Teile"),
    ]:
        upload(page, text)
        expect(page.locator("#message")).to_contain_text(why)
        assert stored(page) == FIRST


def test_a_damaged_store_is_never_overwritten(page):
    expect(open_stored(page, "{half").locator("#jobs")).to_contain_text("nicht lesbar")
    add(open_finder(page, WORKED), "A", "1")
    expect(page.locator(".job-form")).to_contain_text("beschädigt")
    assert stored(page) == "{half"


def test_an_item_of_another_edition_is_kept_and_not_counted(page):
    upload(open_stored(page, job_list()), FIRST.replace("drill-4.8x32", "test-6x80"))
    expect(page.locator(".order")).to_contain_text("nicht mitgezählt: LK 1")


def test_a_link_is_shown_at_once_and_taken_once(page):
    page.goto(link_to(job_list(HALL)))
    expect_spots(page, *["H guideline 26"] * 2)
    assert stored(page) is None
    press(page, "Übernehmen")
    expect(page.locator("#message")).to_contain_text("Projekt übernommen")
    page.goto(link_to(job_list(HALL)))
    expect(page.locator("#jobs")).to_contain_text("Es steht schon in Ihrer Liste")
    expect(page.get_by_role("button", name="Übernehmen")).to_have_count(0)
    page.goto(link_to(job_list(HALL | {"customer": "Bauamt"})))
    expect(page.locator("#jobs")).to_contain_text("Ihres: 2 Teile. Das neue: Bauamt, 2 Teile.")
    press(page, "Ersetzen")
    expect(page.locator("#message")).to_contain_text("ersetzt")
    assert [each["customer"] for each in json.loads(stored(page))["projects"]] == ["Bauamt"]
    assert "#" not in page.url


def test_a_link_that_is_cut_or_too_large_shows_nothing(page):
    open_stored(page, job_list(HALL))
    whole = link_to(job_list(HALL))
    for link, why in (
        (whole[:-3], "abgeschnitten"),
        (link_to(" " * 30_000_000 + job_list(HALL)), "zu groß"),
        (whole[: len(whole) // 2], "abgeschnitten"),
    ):
        page.goto(link)
        expect(page.locator("#jobs")).to_contain_text(why)
        expect(page.locator("[data-spot]")).to_have_count(0)


def test_a_browser_without_compression_says_so(page):
    page.add_init_script("delete window.CompressionStream; delete window.DecompressionStream")
    press(open_stored(page, job_list(HALL)), "Weitergeben")
    expect(page.locator("#passing")).to_contain_text("Dieser Browser kann Projekt-Links weder")
    page.goto(link_to(job_list(HALL)))
    expect(page.locator("#jobs")).to_contain_text("Der Link lässt sich nicht öffnen Dieser Browser")


@pytest.mark.parametrize(("parts", "said"), [(120, "einen QR-Code"), (900, "einen Link")])
def test_a_large_project_is_offered_as_a_file(page, parts, said):
    chance = random.Random(18)
    spots = [(chance.randrange(5000) / 100, chance.randrange(2500) / 100) for _ in range(parts)]
    press(open_stored(page, job_list(hall(DOME | at(*spots)))), "Weitergeben")
    expect(page.locator("#passing")).to_contain_text(f"Zu groß für {said}")
    with page.expect_download() as download:
        press(page, "Als Datei weitergeben")
    assert json.loads(download.value.path().read_bytes()) == json.loads(stored(page))


def test_the_order_has_whole_packs_of_the_users_articles_in_every_project(new_page):
    page = new_page(permissions=["clipboard-read", "clipboard-write"])
    page.add_init_script("navigator.share = async ({ text }) => { window.shared = text; }")
    name = '=HYPERLINK("x");<b>'
    open_stored(page, job_list(HALL, HALL | {"name": name, "customer": "Bauamt"}))
    page.get_by_text("Reserve, Artikelnummern").first.tap()
    fields = {"Reserve in %": "10", "Artikelnummer": "A 17", "Stück je Packung": "25"}
    for label, text in fields.items():
        page.get_by_label(label).first.fill(text)
    page.locator(".order").first.get_by_role("button", name="Kopieren").tap()
    expect(page.locator("#message")).to_contain_text("Kopiert")
    text = page.evaluate("navigator.clipboard.readText()")
    assert text.startswith(f"Bestellung: {name} · Kunde: Bauamt · ")
    assert text.splitlines()[1:] == [
        "75 Stück Bohrschraube 4,8 × 32, Linsenkopf; Würth, Art.-Nr. A 17, 3 Packungen zu 25",
        "58 Stück Kotflügelscheibe 6,4 × 30 × 1,5 mm (DIN 522)",
        "Mit 10 % Reserve.",
    ]
    press(page, "Teilen")
    assert page.evaluate("shared") == text
    expect(page.locator(".material").last).to_contain_text("A 17, 3 Packungen zu 25")

    page.reload()
    with page.expect_download() as download:
        press(page, "Für Excel")
    lines = download.value.path().read_text("utf-8-sig").splitlines()
    row = list(csv.reader(lines, delimiter=";"))[1]
    assert [row[0], *row[3:10]] == [f"Projekt {name}", "52", "10", "75", "Würth", "A 17", "25", "3"]


def test_the_papers(page, site):
    project = hall(
        DOME | {"flange": "175x205"} | at((25, 12), (10, 12), (25, 2), (70, 2)),
        DOME | {"flange": "175x205", "area": "H", "quantity": 4},
        STRIP | {"own_fastener": "<i>Prüfschraube</i>"} | at((25, 20)),
        customer="Bauamt",
        street="Am Gleis 3",
        lang="pl",
    )
    open_stored(page, job_list(project))
    tap_twice(page.get_by_role("button", name="Papiere drucken"))
    page.wait_for_function("prints")
    plan, middle, edge, strip, *calculation, order = papers = printed(page)
    assert page.evaluate("prints") == 1
    today = page.evaluate("new Date().toLocaleDateString('de-DE', {dateStyle: 'medium'})")
    for paper in papers:
        assert f"Kunde: Bauamt · Am Gleis 3 · {today}" in paper.text
    edition = dataset(site, "edition")[0]["edition"]
    for paper, words in [
        (plan, ["LK 1.3 1 25,00 2,00 G 40 200", "LK 1.4 1 70,00 2,00 – – – × außerhalb", edition]),
        (middle, ["6 Stück, Halle: LK 1.1 bis LK 1.2, LK 2", "30 Schrauben", "Karta montażu"]),
        (edge, ["1 Stück, Halle: LK 1.3", "175 × 205 cm", "Dachrand"]),
        (strip, ["LB 1", "158 Schrauben", "<i>Prüfschraube</i>", "0,37 kN"]),
        (calculation[0], ["0,65 kN/m²", "1,072 1,796", "0,0724 kN 0,0875 kN", "0,1002 kN"]),
        (calculation[-1], ["Nicht geprüft", "Quellen", "Unterschrift"]),
        (order, ["Schrauben 220", "Würth", "nicht mitgezählt: LK 1.4"]),
    ]:
        assert [each for each in words if each not in paper.text] == [], paper.text
    links = page.get_by_role("link", name="Zettel").evaluate_all("all => all.map((a) => a.href)")
    for paper, link in zip((middle, edge, strip), (*links[:2], links[3]), strict=True):
        assert [sorted(code.split("&")) for code in paper.codes] == [sorted(link.split("&"))]


def test_a_printout_never_shows_another_project(page):
    names = ["Halle Nord", "Halle Ost", "Halle West"]
    open_stored(page, job_list(*(hall(name=name) for name in names)))

    def on_paper():
        text = " ".join(each.text for each in printed(page))
        return [name for name in names if name in text]

    assert on_paper() == ["Halle West"]  # by the browser's own menu
    print_papers(page, 1)
    page.evaluate("dispatchEvent(new Event('afterprint'))")
    assert on_paper() == ["Halle Ost"]
    page.reload()
    expect(page.locator("#papers")).not_to_be_empty()
    assert on_paper() == ["Halle Ost"]


def test_the_signature_never_stands_alone(page):
    item = DOME | {"area": "H", "quantity": 1}
    open_stored(page, job_list(*(hall(*[item] * count, name=str(count)) for count in (3, 2, 1))))
    for index in range(3):
        print_papers(page, index)
        signed = printed(page)[-2].text
        assert all(words in signed for words in ("Nicht geprüft", "Rechenblatt", "Unterschrift"))


def test_without_its_data_the_page_never_offers_to_discard_the_list(new_page, server):
    server.withheld.add("*/slip.json")
    page = open_stored(new_page(quiet=False), FIRST)
    expect(page.locator("#jobs")).to_contain_text("Keine Daten")
    expect(page.get_by_text("Liste verwerfen")).to_have_count(0)
