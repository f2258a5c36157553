"""The main ways through the site, in WebKit. Chromium's tests have the details."""

from itertools import pairwise

import pytest
from selenium.common import StaleElementReferenceException
from selenium.webdriver.common.actions.action_builder import ActionBuilder
from selenium.webdriver.common.actions.pointer_input import PointerInput
from selenium.webdriver.support.ui import Select, WebDriverWait

from tests.browser.projects import DOME, at, hall, job_list, link_to
from tests.browser.steps import DECK, STRIP, WALL, WORKED
from tools import webkit
from tools.pages_server import PagesServer


class Phone:
    def __init__(self, driver, server):
        self.driver, self.server = driver, server

    def open(self, address):
        self.driver.get(self.server.url + address)

    def until(self, condition, what):
        wait = WebDriverWait(self.driver, 40, 0.1, [StaleElementReferenceException])
        return wait.until(lambda _: condition(), f"waited for {what}")

    def find(self, selector, text=""):
        def shown():
            found = self.driver.find_elements("css selector", selector)
            visible = (each for each in found if each.is_displayed())
            return next((each for each in visible if text in each.text), None)

        return self.until(shown, f"{selector} {text}")

    def tap(self, selector, text=""):
        element = self.find(selector, text)
        self.driver.execute_script("arguments[0].scrollIntoView({block: 'center'})", element)
        element.click()

    def type(self, selector, text):
        self.find(selector).send_keys(text)

    def swipe(self, *places):
        """Puts a finger on the plan of 50 × 25 m, moves it through these places, and lifts it."""
        box = self.driver.execute_script(
            """arguments[0].scrollIntoView({block: "center"});
            return arguments[0].getBoundingClientRect().toJSON()""",
            self.find(".movable .middle ~ .outline"),
        )
        actions = ActionBuilder(self.driver, mouse=PointerInput("touch", "finger"))
        for index, (x, y) in enumerate(places):
            left, top = box["x"] + box["width"] * x / 50, box["y"] + box["height"] * y / 25
            actions.pointer_action.move_to_location(round(left), round(top))
            if not index:
                actions.pointer_action.pointer_down()
        actions.pointer_action.pointer_up()
        actions.perform()

    def is_kept(self):
        script = "return Boolean(navigator.serviceWorker.controller)"
        self.until(lambda: self.driver.execute_script(script), "the worker")


@pytest.fixture(scope="module")
def display():
    if webkit.find() is None:
        (pytest.fail if webkit.is_required() else pytest.skip)(webkit.MISSING)
    with webkit.screen() as display:
        yield display


@pytest.fixture
def phone(display, site, tmp_path):
    with PagesServer(site) as server, webkit.launch(display, tmp_path) as driver:
        driver.set_window_size(450, 800)
        yield Phone(driver, server)


def test_the_finders_and_the_slip(phone):
    phone.open("")
    phone.type("#query", "38100 Braunschweig 12 m 120x150 Trapezblech 0,75")
    phone.find("#answer[data-status=guideline][data-count='26'][data-spacing='300']")
    order = ("#query", ".brief", "#place", "#building", ".particulars")
    boxes = [phone.find(selector).rect for selector in order]
    assert all(above["y"] + above["height"] <= below["y"] for above, below in pairwise(boxes))
    Select(phone.find("#area")).select_by_value("G")
    phone.find("#answer[data-status=predesign][data-count='48']")
    phone.tap("#answer a", "Montagezettel")
    phone.find("#slip[data-count='48'][data-marks-short^='100,']", "Dachrand")
    phone.open(STRIP)
    phone.find("#answer[data-count='158']")
    phone.open(DECK)
    phone.find("#answer[data-thickness='1.50']")
    phone.open(WALL)
    phone.find("#answer[data-length='1.18']")
    assert not phone.driver.execute_script("return document.body.scrollWidth > innerWidth")


def test_the_search(phone):
    phone.open("montage/")
    phone.tap("#open-search")
    phone.type("#search-query", "120x150")
    phone.tap("#search-results a", "120 × 150")
    phone.find("h1", "120 × 150")


def test_the_job_list(phone):
    for address in (WORKED, STRIP):
        phone.open(address)
        phone.tap("#job-add")
        phone.tap(".job-form a", "Projekt")
    phone.find(".material .strong", "26")
    phone.find(".order .status", "158 Stück")


def test_offline_use(phone):
    phone.open(WORKED)
    phone.is_kept()
    phone.server.reachable = False
    phone.open(DECK.replace("/?", "?"))
    phone.find("#answer[data-thickness='1.50']")
    phone.open("")
    phone.type("#query", "26548 8 m d200 Holz")
    phone.find("#answer[data-status=predesign]", "Norderney")
    phone.open("groessen/d50/")
    phone.find("h1", "Kein Netz")


def test_an_update_and_then_a_move(phone, own_site):
    phone.open(WORKED)
    phone.is_kept()
    phone.server.site = own_site
    phone.open(WORKED)
    phone.find("#answer[data-count='26']")
    phone.tap("#notices button", "Neu laden")
    phone.find("#answer[data-count='48']")
    phone.server.moved_to = phone.server.url.replace("/dachtafeln/", "/elsewhere/")
    phone.open(WORKED)
    phone.find("#notices", "umgezogen")
    assert not phone.driver.find_elements("css selector", "[data-status]")


def test_the_plan(phone):
    """WebKitGTK's driver has no finger, so the plan gets the same pointer events from a mouse."""
    phone.open(link_to(job_list(hall(DOME | at((25, 12.5))))))
    phone.find("[data-spot][data-area=H][data-count='26']")
    phone.tap("#jobs button", "Übernehmen")
    phone.swipe((25, 12.5), (25, 7), (25, 1.5))
    phone.find("#selected", "Dachrand (G): 36 Schrauben")
    phone.find("#message", "Verschoben")
    phone.swipe((35, 12))
    phone.tap("#editor-store")
    phone.find(".material .strong", "62")
    phone.tap("#jobs button", "Weitergeben")
    phone.driver.get(phone.find("#project-link").get_attribute("value"))
    phone.find("#jobs", "Projekt aus einem Link")
    phone.find("[data-spot][data-area=G][data-count='36']")
