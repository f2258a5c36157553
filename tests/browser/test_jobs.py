import csv
import json

import pytest
from playwright.sync_api import expect

from tests.browser.paper import printed
from tests.browser.steps import WORKED, open_finder, scrolls_sideways
from tests.support import FIXTURES, dataset

SAMPLE = (FIXTURES / "jobs.json").read_text("utf-8")
USUAL = {"kind": "dome", "area": "H", "building": "closed"}
KEY = "dachtafeln-jobs /dachtafeln/"


def add(page, project, quantity):
    page.fill("#job-project", project)
    page.fill("#job-quantity", quantity)
    page.click("#job-add")


def upload(page, text, encoding="utf-8"):
    page.set_input_files(
        "#import",
        {"name": "jobs.json", "mimeType": "application/json", "buffer": text.encode(encoding)},
    )


def stored(page):
    return page.evaluate("key => localStorage.getItem(key)", KEY)


@pytest.fixture
def jobs(page):
    page.goto("auftraege/")
    upload(page, SAMPLE)
    expect(page.locator(".project h2")).to_have_text("Halle <Süd> & Co")
    return page


def test_answers_add_up_to_a_material_list(page):
    name = '<img src=x onerror="alert(1)"> & Co'
    add(open_finder(page, WORKED), name, "3")
    add(open_finder(page, WORKED.replace("120x150", "d120")), name, "2")
    page.get_by_role("link", name="Auftragsliste öffnen").click()
    expect(page.locator(".project h2")).to_have_text(name)
    expect(page.locator(".material tbody tr")).to_contain_text(
        ["Schrauben112", "Scheiben112"]
    )  # 3 · 26 + 2 · 17
    item = {
        "zone": 2,
        "terrain": "inland",
        "height": 12,
        "size": "120x150",
        "substrate": "steel",
        "thickness": 0.75,
    }
    assert json.loads(stored(page))["projects"][0]["items"][0] == item | {
        **USUAL,
        "fastener": "drill-4.8x32",
        "quantity": 3,
    }


def test_the_conditions_reach_the_list_and_its_printout(page):
    low = WORKED.replace("height=12", "height=5")
    add(open_finder(page, f"{low}&area=G&altitude=950&place=09180117"), "A", "1")
    page.goto("auftraege/")
    page.emulate_media(media="print")
    expect(page.get_by_text("Dachrand · geschlossen · bis 1000 m")).to_be_visible()
    expect(page.locator(".card")).to_contain_text("Garmisch-Partenkirchen")
    expect(page.locator(".material")).to_contain_text("Schrauben48")


@pytest.mark.parametrize(("project", "quantity"), [(" ", "1"), ("A", "0"), ("A", "1,5"), ("A", "")])
def test_a_bad_entry_is_not_added(page, project, quantity):
    add(open_finder(page, WORKED), project, quantity)
    expect(page.locator(".job-form")).to_contain_text("Nicht hinzugefügt")
    assert stored(page) is None


def test_format_1_opens_whole_from_the_browsers_storage_and_migrates(page):
    open_finder(page, WORKED).evaluate(
        "([key, text]) => localStorage.setItem(key, text)", [KEY, SAMPLE]
    )
    add(page, "Neu", "1")
    page.goto("auftraege/")
    rows = ["Schrauben78", "Schrauben48", "Scheiben126", "Dübel48"]
    expect(page.locator(".material").first.locator("tbody tr")).to_contain_text(rows)
    with page.expect_download() as download:
        page.click("#export")
    exported, [old] = json.loads(download.value.path().read_bytes()), json.loads(SAMPLE)["projects"]
    assert exported["version"] == 2
    assert exported["projects"][0] == old | {
        "reserve": 0,
        "items": [i | USUAL for i in old["items"]],
    }


def test_the_printed_record(jobs, site):
    jobs.emulate_media(media="print")
    edition = dataset(site, "edition")[0]["edition"]
    for words in (
        "Unterschrift",
        edition,
        "Vorbemessung",
        "abgedeckt",
        "Gebäude 12 m",
        "Bremen, Stadt",
    ):
        expect(jobs.locator(".project").get_by_text(words).first).to_be_visible()
    expect(jobs.locator("#export")).to_be_hidden()


def test_editing(jobs):
    jobs.on("dialog", lambda dialog: dialog.accept())
    jobs.get_by_label("Stück", exact=True).first.fill("10")
    jobs.get_by_label("Position 2 entfernen").click()  # the tap that ends the edit counts too
    expect(jobs.locator(".card")).to_have_count(1)
    expect(jobs.locator(".material")).to_contain_text("Schrauben260")
    jobs.get_by_label("Stück").fill("0")
    jobs.keyboard.press("Enter")
    expect(jobs.get_by_label("Stück")).to_have_value("10")
    jobs.get_by_text("Projekt löschen").click()
    expect(jobs.locator("#jobs")).to_contain_text("leer")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_an_import_adds_and_never_doubles(jobs, encoding):
    upload(jobs, SAMPLE, encoding)
    expect(jobs.locator("#message")).to_contain_text("importiert: 0")
    upload(jobs, SAMPLE.replace('"quantity": 3', '"quantity": 4'))
    expect(jobs.locator(".project h2")).to_have_text(["Halle <Süd> & Co", "Halle <Süd> & Co (2)"])


DAMAGED = {
    "cut": SAMPLE[:-40],
    "empty": "",
    "null": "null",
    "newer": SAMPLE.replace('"version": 1', '"version": 3'),
    "quantity": SAMPLE.replace('"quantity": 2', '"quantity": -2'),
    "size": SAMPLE.replace("100x100", "<b>"),
    "size out of range": SAMPLE.replace("100x100", "900x9"),
}


@pytest.mark.parametrize("text", DAMAGED.values(), ids=DAMAGED)
def test_a_damaged_import_leaves_the_list_as_it_was(jobs, text):
    before = stored(jobs)
    upload(jobs, text)
    expect(jobs.locator("#message")).to_contain_text("Nichts geändert")
    assert stored(jobs) == before


def test_a_damaged_store_is_never_overwritten(page):
    open_finder(page, WORKED).evaluate("key => localStorage.setItem(key, '{half')", KEY)
    add(page, "A", "1")
    expect(page.locator(".job-form")).to_contain_text("beschädigt")
    assert stored(page) == "{half"


def test_an_item_of_another_edition_is_kept_and_not_counted(jobs):
    upload(jobs, SAMPLE.replace("Halle", "Lager").replace("drill-4.8x32", "test-6x80"))
    expect(jobs.locator(".project").last).to_contain_text("nicht mitgezählt: Position 1")


def with_projects(page, projects):
    """Opens the list with these items by project. The browser's print dialog is only counted."""
    page.add_init_script("window.prints = 0; window.print = () => { window.prints += 1; }")
    listed = [{"name": name, "items": items} for name, items in projects.items()]
    page.goto("auftraege/")
    upload(page, json.dumps({"format": "dachtafeln-jobs", "version": 2, "projects": listed}))
    expect(page.locator(".project")).to_have_count(len(projects))
    return page


def print_project(page, index, button="Protokoll drucken"):
    before = page.evaluate("prints")
    page.get_by_role("button", name=button).nth(index).click()
    page.wait_for_function("before => prints > before", arg=before)


def tap_twice(button):
    button.evaluate("button => { button.click(); button.click(); }")


STEEL, CONCRETE = (item | USUAL for item in json.loads(SAMPLE)["projects"][0]["items"])


def test_a_double_tap_adds_once_and_a_thousand_is_a_thousand(page):
    open_finder(page, WORKED).fill("#job-quantity", "1.000")
    tap_twice(page.locator("#job-add"))
    add(page, "Mein Projekt", "2")
    assert [i["quantity"] for i in json.loads(stored(page))["projects"][0]["items"]] == [1000, 2]


def test_a_double_tap_prints_once(page):
    with_projects(page, {"A": [STEEL]})
    tap_twice(page.get_by_role("button", name="Protokoll drucken"))
    print_project(page, 0, "Mit Montagezetteln")
    expect(page.locator(".slip")).to_have_count(1)
    assert page.evaluate("prints") == 2


def test_the_order_with_its_reserve_is_copied_shared_and_saved(new_page):
    page = new_page(permissions=["clipboard-read", "clipboard-write"])
    page.add_init_script("navigator.share = async ({ text }) => { window.shared = text; }")
    name = '=HYPERLINK("x");<b>'
    with_projects(page, {name: [STEEL, CONCRETE]})
    page.get_by_label("Reserve in %").fill("10")
    page.get_by_role("button", name="Kopieren").click()
    expect(page.get_by_text("✓ Kopiert")).to_be_visible()
    text = page.evaluate("navigator.clipboard.readText()")
    assert text.splitlines() == [
        f"Bestellung: {name}",
        "86 Stück Bohrschraube 4,8 × 32, Linsenkopf",
        "53 Stück Spanplattenschraube Assy2 6 × 70, Senkkopf",
        "139 Stück Kotflügelscheibe 6,4 × 30 × 1,5 mm (DIN 522)",
        "53 Stück Allzweckdübel 8 × 51 (ZEBRA Shark)",
        "Mit 10 % Reserve.",
        "Vorbemessung, vom Tragwerksplaner nachzuweisen: Position 2.",
    ]
    page.get_by_role("button", name="Teilen").click()
    assert page.evaluate("shared") == text

    page.reload()
    with page.expect_download() as download:
        page.get_by_role("button", name="Für Excel").click()
    rows = list(
        csv.reader(download.value.path().read_text("utf-8-sig").splitlines(), delimiter=";")
    )
    assert {len(row) for row in rows} == {6}
    assert rows[3][:2] + rows[3][3:] == [f"Projekt {name}", "Scheiben", "126", "10", "139"]


def test_a_printout_never_shows_another_project(page):
    with_projects(page, {"Kunde Arndt": [STEEL], "Kunde Berg": [CONCRETE], "Kunde Cem": [STEEL]})
    print_project(page, 1)

    def customers():
        text = " ".join(each.text for each in printed(page))
        return [name for name in ("Arndt", "Berg", "Cem") if name in text]

    page.evaluate("dispatchEvent(new Event('afterprint'))")
    assert customers() == ["Berg"]
    page.reload()
    expect(page.get_by_text("Gedruckt wird nur „Kunde Berg“")).to_be_visible()
    assert customers() == ["Berg"]
    print_project(page, 2)
    assert customers() == ["Cem"]
    page.get_by_role("button", name="Auswahl aufheben").click()
    expect(page.locator(".project.screen")).to_have_count(0)
    assert customers() == ["Arndt", "Berg", "Cem"]


def test_a_project_prints_with_a_page_for_each_slip(page):
    name = "<i>Halle</i> " + "W" * 187
    crowded = STEEL | {"size": "291x295", "substrate": "timber", "fastener": "spengler-4.5x45"}
    crowded |= {"area": "F", "altitude": 850, "height": 5, "place": "Musterdorf " * 22}
    failing = STEEL | {"area": "F", "building": "open"}
    with_projects(page, {"Andere": [STEEL], name: [STEEL, failing, CONCRETE, crowded]})
    print_project(page, 1, "Mit Montagezetteln")
    assert not scrolls_sideways(page)
    expect(page.locator(".slip").first).to_be_hidden()
    *record, first, third, fourth = printed(page)
    links = page.locator(".project").last.get_by_role("link", name="Zettel")
    addresses = links.evaluate_all("links => links.map((link) => link.href)")
    assert [each.codes for each in (first, third, fourth)] == [[each] for each in addresses]
    assert "Ort, Datum" in record[-1].text
    assert "Position 1 · <i>Halle</i>" in first.text
    assert "Position 3" in third.text
    assert "Bremen, Stadt" in third.text
    assert "Unterschrift" in fourth.text
    print_project(page, 1)
    assert len(printed(page)) == len(record)


def test_the_signature_never_stands_alone(page):
    counts = range(1, 12)
    with_projects(page, {f"Halle {count}": [CONCRETE] * count for count in counts})
    for index, count in enumerate(counts):
        print_project(page, index)
        last = printed(page)[-1].text
        for words in (f"Position {count}:", "Keine Nägel", "Unterschrift"):
            assert words in last, count


def test_a_failed_download_prints_nothing_and_never_offers_to_discard(new_page, server):
    server.withheld.add("*/slip.json")
    page = with_projects(new_page(quiet=False), {"A": [STEEL]})
    page.get_by_role("button", name="Mit Montagezetteln").click()
    expect(page.locator("#message")).to_contain_text("Nicht gedruckt")
    assert page.evaluate("prints") == 0
    server.withheld.add("*/finder.json")
    page.route("**/*", lambda route: route.continue_())  # which turns the browser's cache off
    page.reload()
    expect(page.locator("#jobs")).to_contain_text("Keine Daten")
    expect(page.get_by_text("Liste verwerfen")).to_have_count(0)
