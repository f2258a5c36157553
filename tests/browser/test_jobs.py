import json

import pytest
from playwright.sync_api import expect

from tests.browser.steps import WORKED, open_finder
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
    add(open_finder(page, f"{WORKED}&area=G&altitude=950&height=5&place=09180117"), "A", "1")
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
