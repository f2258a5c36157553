"""How many requests a first answer takes, and which of them wait for each other."""

import gzip
import json
import re

import pytest
from playwright.sync_api import expect

from tests.browser.steps import WORKED, expect_answer, open_finder
from tests.support import app
from tools.bench_browser import FIRST_VISITS, PASTE_AT_ONCE

START = ["all.css", "js/pages/domes.js", "finder.json", "places/index.json"]
READER = ["js/line/read.js", "line.json"]


class Line:
    """Holds back each script, style and data file until the test lets it through."""

    def __init__(self, page):
        self.page, self.held = page, {}
        page.route(re.compile(r"/app-\w+/"), self.hold)

    def hold(self, route):
        self.held[re.sub(r".*/app-\w+/", "", route.request.url)] = route

    def wait_for(self, names):
        for _ in range(1000):
            if set(names) <= set(self.held):
                return
            self.page.wait_for_timeout(20)
        pytest.fail(f"{names} were not all asked for, only {list(self.held)}")

    def round_trip(self, names):
        """All these must be asked for before any of them arrives."""
        self.wait_for(names)
        for name in names:
            self.held.pop(name).continue_()

    def open(self):
        self.page.unroute_all(behavior="ignoreErrors")


def test_a_pasted_line_takes_three_round_trips_and_eight_requests(page, site):
    line = Line(page)
    page.add_init_script(f"({PASTE_AT_ONCE})({json.dumps(FIRST_VISITS['a pasted line'].line)})")
    page.goto("./", wait_until="commit")
    last = [*READER, "places/postcodes-38.json"]
    line.round_trip(START)
    line.round_trip(last)
    expect_answer(page, "guideline", 26, 300)
    line.open()
    files = [site / "index.html", *(app(site) / name for name in START + last)]
    assert sum(len(gzip.compress(file.read_bytes(), 6)) for file in files) < 100_000


def test_the_line_reader_does_not_wait_for_the_finders_script(page):
    line = Line(page)
    page.goto("./", wait_until="commit")
    line.round_trip(["all.css"])
    line.wait_for(READER)
    line.open()


def test_a_link_takes_two_round_trips_and_nothing_of_the_line(page):
    line = Line(page)
    page.goto(f"./{WORKED}", wait_until="commit")
    line.round_trip(START)
    expect_answer(page, "guideline", 26, 300)
    assert not set(READER) & set(line.held)
    line.open()


@pytest.mark.parametrize(("field", "begun"), [("place", "38"), ("query", "Liku 120x150 in 3810")])
def test_a_postcodes_piece_is_fetched_while_it_is_typed(page, field, begun):
    open_finder(page)
    with page.expect_request("**/postcodes-38.json"):
        page.fill(f"#{field}", begun)


def test_an_answer_stands_if_the_projects_form_does_not_arrive(new_page, server):
    page, server.withheld = new_page(quiet=False), {"*/jobs/form.js"}
    expect_answer(open_finder(page, WORKED), "guideline", 26, 300)
    expect(page.locator("#answer")).to_contain_text("ließ sich nicht laden")


def test_names_are_read_ahead_from_the_cache_but_not_over_the_line(new_page):
    page = open_finder(new_page(service_workers="allow"))
    page.fill("#query", "wz2 Binnenland 12 m 120x150 Holz")
    expect_answer(page, "guideline", 26, 300)
    asked = "performance.getEntriesByType('resource').some(({ name }) => name.includes('names-%s'))"
    page.wait_for_function("navigator.serviceWorker.controller")
    assert not page.evaluate(asked % "")
    open_finder(page).focus("#query")
    page.wait_for_function(asked % "z")
