import shutil
import threading
from contextlib import closing
from functools import partial
from http.server import SimpleHTTPRequestHandler

import pytest
from playwright.sync_api import Error, expect

from generator.commands._server import open_server
from tests.browser.offline import KEPT, SHEET, SIZE_OF, TABLE, VISIT, cut_the_line, wait_until
from tests.browser.projects import DOME, at, expect_spots, hall, job_list, link_to
from tests.browser.steps import DECK, STRIP, WALL, WORKED, expect_answer, open_finder
from tools import chromium
from tools.pages_server import PagesServer

BROKEN_CACHES = """() => {
  for (const call of ["match", "open", "keys", "delete"]) {
    caches[call] = () => Promise.reject(new TypeError("Internal error"));
  }
}"""


def open_a_table_and_its_sheet(page, server):
    page.goto(TABLE)
    page.evaluate(SIZE_OF, server.url + SHEET)
    wait_until(page, lambda: {server.url + TABLE, server.url + SHEET} <= set(page.evaluate(KEPT)))


def deploy_as(site, mark):
    """Gives a copy of a build another mark, as any change to its sources would."""
    old = (site / "build.txt").read_text()
    for path in [*site.glob("*/index.html"), site / "build.txt"]:
        path.write_text(path.read_text("utf-8").replace(old, mark), "utf-8")
    for folder in site.glob(f"*{old}"):
        folder.rename(str(folder).replace(old, mark))


def test_it_can_be_installed(playwright, server):
    with chromium.launch(playwright) as browser:  # the headless shell never reports an error here
        page = open_finder(browser.new_page(base_url=server.url), WORKED)
        page.wait_for_function("navigator.serviceWorker.controller")
        errors = page.context.new_cdp_session(page).send("Page.getInstallabilityErrors")
    assert {error["errorId"] for error in errors["installabilityErrors"]} <= {"in-incognito"}


def test_a_visit_without_an_answer_is_enough(new_page):
    page = new_page(service_workers="allow")
    page.clock.install()
    assert open_finder(page).evaluate("navigator.serviceWorker.getRegistration()") is None
    page.clock.fast_forward(4000)
    page.wait_for_function("navigator.serviceWorker.controller")


def test_without_a_network(phone, server, site):
    open_a_table_and_its_sheet(phone, server)
    cut_the_line(phone, server)
    phone.reload()
    expect(phone.locator("h1")).to_contain_text("Stahltrapezblech 0,75 mm")
    assert phone.evaluate(SIZE_OF, server.url + SHEET) == (site / SHEET).stat().st_size
    open_finder(phone).fill("#query", "wz4 küste 25m d200 holz")
    expect_answer(phone, "predesign", 51, 150)
    phone.reload()
    expect_answer(phone, "predesign", 51, 150)
    phone.click("#open-search")
    phone.fill("#search-query", "Dübel")
    expect(phone.locator("#search-results a").first).to_contain_text("Schrauben und Dübel")
    phone.goto("auftraege/")
    expect(phone.locator("#jobs")).to_contain_text("leer")
    phone.goto("groessen/d50/")
    expect(phone.locator("h1")).to_have_text("Kein Netz")


def test_every_finder_and_the_slip_work_after_one_visit(phone, server):
    cut_the_line(phone, server)
    for address in (STRIP, DECK, WALL, "?place=D-26548&height=8&size=d120&substrate=timber"):
        phone.goto(address)
        expect(phone.locator("#answer")).to_have_attribute("data-status", "predesign")
    phone.get_by_role("link", name="Montagezettel").click()
    expect(phone.locator("#slip")).to_have_attribute("data-status", "predesign")


def test_a_projects_link_and_its_plan_work_after_one_visit(phone, server):
    cut_the_line(phone, server)
    phone.goto(link_to(job_list(hall(DOME | at((25, 12.5), (25, 2))))))
    expect_spots(phone, "H guideline 26", "G predesign 36")


def test_the_handbook_is_there_after_one_visit(phone, server, site):
    cut_the_line(phone, server)
    handbook = "pdf/handbuch.pdf"
    assert phone.evaluate(SIZE_OF, server.url + handbook) == (site / handbook).stat().st_size


def test_pages_load_from_the_network_when_the_cache_fails(phone):
    [worker] = phone.context.service_workers
    worker.evaluate(BROKEN_CACHES)
    phone.goto(STRIP)
    expect_answer(phone, "predesign", 158, 300)


def test_an_address_without_its_last_slash_works_offline(phone, server):
    cut_the_line(phone, server)
    phone.goto(STRIP.replace("/?", "?"))
    expect_answer(phone, "predesign", 158, 300)


def test_a_cache_that_a_neighbour_cleared_is_refilled_whole(phone, server):
    before = phone.evaluate(KEPT)
    phone.evaluate("caches.keys().then((all) => Promise.all(all.map((n) => caches.delete(n))))")
    phone.goto("montage/")
    wait_until(phone, lambda: set(phone.evaluate(KEPT)) >= set(before))
    cut_the_line(phone, server)
    open_finder(phone).fill("#query", "Norderney 8 m d200 holz")
    expect(phone.locator("#answer")).to_have_attribute("data-status", "predesign")


def test_an_update_is_offered_and_wipes_nothing(phone, server, own_site):
    phone.fill("#job-project", "Halle Nord, halb getip")
    server.site = own_site
    phone.evaluate(VISIT)
    expect(phone.locator("#notices")).to_contain_text("neue Ausgabe")
    expect(phone.locator("#job-project")).to_have_value("Halle Nord, halb getip")
    phone.fill("#place", "Braunschweig")  # the open page still finds its own build's parts
    expect(phone.locator("#answer")).to_contain_text("Braunschweig")
    expect_answer(phone, "guideline", 26, 300)


def test_a_new_build_replaces_everything_at_once(phone, server, own_site):
    open_a_table_and_its_sheet(phone, server)
    server.site = own_site
    open_finder(phone, WORKED).get_by_role("button", name="Neu laden").click()
    expect_answer(phone, "predesign", 48, 150)

    def builds_after_a_visit():
        """The old cache goes only on a visit that reaches the server, with no other page open."""
        phone.evaluate(VISIT)
        return [name[-16:] for name in phone.evaluate("caches.keys()")]

    wait_until(phone, lambda: builds_after_a_visit() == [(own_site / "build.txt").read_text()])
    cut_the_line(phone, server)
    phone.goto(TABLE)
    expect(phone.locator("article")).to_contain_text("0,06 kN laut")
    assert phone.evaluate(SIZE_OF, server.url + SHEET) == (own_site / SHEET).stat().st_size


@pytest.mark.parametrize(("how", "words"), [("moved", "umgezogen"), ("withdrawn", "zurückgezogen")])
def test_a_dead_copy_stops_answering_and_gives_up_the_job_list(phone, server, how, words):
    phone.click("#job-add")
    open_a_table_and_its_sheet(phone, server)
    if how == "moved":
        server.moved_to = server.url.replace("/dachtafeln/", "/elsewhere/")
        phone.allowed.append(server.moved_to)
    else:
        server.withheld = {"*"}
    for address in (WORKED, TABLE, WORKED):  # the last two without a network
        phone.goto(address)
        expect(phone.locator("#notices")).to_contain_text(words)
        expect(phone.locator("#notices")).to_be_in_viewport()
        expect(phone.locator("[data-status], table:visible")).to_have_count(0)
        server.reachable = False
    with pytest.raises(Error, match="Failed to fetch"):
        phone.evaluate(SIZE_OF, server.url + SHEET)
    with phone.expect_download() as download:
        phone.get_by_role("button", name="Auftragsliste sichern").click()
    assert "120x150" in download.value.path().read_text("utf-8")

    server.reachable, server.moved_to, server.withheld = True, "", set()
    phone.reload()
    expect_answer(phone, "guideline", 26, 300)  # it was a mishap, and the site is back


def test_a_moved_site_is_one_tap_away_even_if_the_cache_fails(phone, server, site):
    phone.add_init_script(f"({BROKEN_CACHES})()")
    with PagesServer(site) as new_home:
        server.moved_to = new_home.url
        phone.allowed.append(new_home.url)
        phone.reload()
        phone.on("dialog", lambda dialog: dialog.accept())
        phone.get_by_role("button", name="Zur neuen Adresse").click()
        phone.wait_for_url(f"{new_home.url}**")
        expect_answer(phone, "guideline", 26, 300)


def test_without_a_worker_a_new_page_runs_its_own_scripts(new_page, server, site, tmp_path):
    page = new_page(service_workers="allow")  # blocking them would turn off the browser's cache
    page.add_init_script("delete Navigator.prototype.serviceWorker")
    open_finder(page)
    server.site = shutil.copytree(site, tmp_path / "next", ignore=shutil.ignore_patterns("pdf"))
    [script] = server.site.glob("*/js/pages/strips.js")
    script.write_text(f"{script.read_text('utf-8')}\nglobalThis.isNew = true;", "utf-8")
    deploy_as(server.site, "0123456789abcdef")
    page.goto(STRIP)
    expect_answer(page, "predesign", 158, 300)
    assert page.evaluate("globalThis.isNew")


def test_serve_removes_the_worker_of_an_earlier_visit(browser, site):
    with open_server(site, 0) as server, closing(browser.new_context()) as context:
        threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        ours = server.RequestHandlerClass
        server.RequestHandlerClass = partial(SimpleHTTPRequestHandler, directory=site)
        page = context.new_page()
        page.goto(f"http://127.0.0.1:{server.server_port}/montage/")
        page.wait_for_function("navigator.serviceWorker.controller")
        server.RequestHandlerClass = ours
        page.reload()
        page.wait_for_function("!navigator.serviceWorker.controller")
        left = "Promise.all([navigator.serviceWorker.getRegistrations(), caches.keys()])"
        wait_until(page, lambda: page.evaluate(left) == [[], []])
        server.shutdown()


def test_a_half_deployed_build_never_mixes_with_the_old(phone, server, own_site):
    server.site, server.withheld = own_site, {"*/finder.json"}
    phone.evaluate("""async () => {
      const { installing } = await (await navigator.serviceWorker.getRegistration()).update();
      const pause = () => new Promise((resolve) => setTimeout(resolve, 20));
      while (installing?.state === "installing") await pause();
    }""")
    phone.goto(TABLE)
    cut_the_line(phone, server)
    expect_answer(open_finder(phone, WORKED), "guideline", 26, 300)
    phone.goto(TABLE)
    expect(phone.locator("h1")).to_have_text("Kein Netz")
