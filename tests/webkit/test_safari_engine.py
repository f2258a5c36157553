"""The main ways through the site, in WebKit. Chromium's tests have the details."""

import pytest
from selenium.common import StaleElementReferenceException
from selenium.webdriver.support.ui import Select, WebDriverWait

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
        phone.tap(".job-form a", "Auftragsliste")
    phone.find(".material .strong", "26")
    phone.find(".material .strong", "158")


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
