import pytest
from playwright.sync_api import expect

from tests.browser.steps import WORKED, expect_answer, open_finder

TABLE = "kuppeln/wz2-binnenland-18/stahl-075/"
SHEET = "pdf/kuppeln/wz2-binnenland-18-stahl-075.pdf"
SIZE_OF = "async (url) => (await (await fetch(url)).blob()).size"


@pytest.fixture
def phone(new_page):
    """After one visit. Requests that fail without a network are logged, so it is not quiet."""
    page = open_finder(new_page(service_workers="allow", quiet=False), WORKED)
    page.wait_for_function("navigator.serviceWorker.controller")
    return page


def cut_the_line(page, server):
    server.reachable = False
    page.context.set_offline(True)
    page.context.new_cdp_session(page).send("Network.clearBrowserCache")


def test_it_can_be_installed(phone):
    errors = phone.context.new_cdp_session(phone).send("Page.getInstallabilityErrors")
    assert {error["errorId"] for error in errors["installabilityErrors"]} <= {"in-incognito"}


def test_a_visit_without_an_answer_is_enough(new_page):
    page = open_finder(new_page(service_workers="allow"))
    assert page.evaluate("navigator.serviceWorker.getRegistration()") is None
    page.wait_for_function("navigator.serviceWorker.controller")


def test_without_a_network(phone, server, site):
    phone.goto(TABLE)
    phone.evaluate(SIZE_OF, server.url + SHEET)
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


def test_a_new_build_replaces_everything_at_once(phone, server, own_site):
    phone.goto(TABLE)
    phone.evaluate(SIZE_OF, server.url + SHEET)
    server.site = own_site
    open_finder(phone, WORKED)
    expect_answer(phone, "predesign", 48, 150)  # it reloads by itself
    cut_the_line(phone, server)
    phone.goto(TABLE)
    expect(phone.locator("article")).to_contain_text("0,06 kN laut")
    assert phone.evaluate(SIZE_OF, server.url + SHEET) == (own_site / SHEET).stat().st_size
    [cache] = phone.evaluate("caches.keys()")
    assert cache.endswith((own_site / "build.txt").read_text())


def test_a_half_deployed_build_never_mixes_with_the_old(phone, server, own_site):
    server.site, server.withheld = own_site, {"assets/finder.json"}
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
