"""The benchmark's measurements in Chromium, at 360 px."""

import json
import statistics
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from playwright.sync_api import Browser, Page, sync_playwright

from tools import chromium
from tools.pages_server import PagesServer

_SITE = "zone=2&terrain=inland&height=12"
_PART = "size=120x150&substrate=steel&thickness=0.75"
_DOME = f"?{_SITE}&{_PART}"
_SLOW_LINE = {
    "offline": False,
    "latency": 400,
    "downloadThroughput": 400_000 / 8,
    "uploadThroughput": 400_000 / 8,
}
_NOTE_FIRST_ANSWER = """new MutationObserver(() => {
  if (document.querySelector("#answer[data-count]")) globalThis.answeredAt ??= performance.now();
}).observe(document, { subtree: true, attributeFilter: ["data-count"] })"""
PASTE_AT_ONCE = """(line) => new MutationObserver((_, watch) => {
  const box = document.getElementById("query");
  if (!box) return;
  watch.disconnect();
  box.focus();
  box.value = line;
  box.dispatchEvent(new InputEvent("input", { bubbles: true, inputType: "insertFromPaste" }));
}).observe(document, { subtree: true, childList: true })"""
# From the input event to the end of the last frame in which anything on the page changes.
TIME_ONE_INPUT = """async ([field, value, outcome]) => {
  const QUIET_MS = 150;
  const afterPaint = () => new Promise((resolve) => setTimeout(resolve));
  const isShown = () =>
    document.querySelector(outcome) &&
    !document.getElementById("answer").textContent.includes("lädt");
  let hasChanged = false;
  const watch = new MutationObserver(() => hasChanged = true);
  const all = { subtree: true, childList: true, attributes: true, characterData: true };
  watch.observe(document.body, all);
  await new Promise(requestAnimationFrame);
  const start = performance.now();
  Object.assign(document.getElementById(field), { value })
    .dispatchEvent(new Event("input", { bubbles: true }));
  // An update that waits only for promises is painted in this very frame.
  for (let turn = 0; turn < 2000 && !hasChanged; turn += 1) await null;
  let end;
  while (!end || hasChanged || performance.now() - end < QUIET_MS || !isShown()) {
    if (performance.now() - start > 5000) throw new Error(`no ${outcome} for ${value}`);
    if (hasChanged) {
      hasChanged = false;
      await afterPaint();
      end = performance.now();
    }
    await new Promise(requestAnimationFrame);
  }
  watch.disconnect();
  return end - start;
}"""


class Way(NamedTuple):
    """A first visit, on which `line` is pasted. `limit` is a share of the release's time."""

    address: str
    limit: float
    kilobytes: float | None = 90
    line: str = ""


FIRST_VISITS = {
    "a pasted line": Way("", 0.55, None, "38100 12 m 120x150 Trapezblech 0,75"),
    "a link without a place": Way(_DOME, 1),
    "a link with a place": Way(f"?place=03101000&{_SITE}&{_PART}", 1),
}


class Visit(NamedTuple):
    seconds: float
    kilobytes: float
    requests: float


class Typing(NamedTuple):
    """`values` go into `field` in turn, and each must bring about `outcome`."""

    address: str
    field: str
    values: Sequence[str]
    outcome: str = "#answer[data-status]"


_LINES = (
    Path(__file__).with_name("bench_lines.txt").read_text("utf-8").splitlines()
)  # model-written
_ROOF = "altitude=50&snow_zone=2&lowland=yes&spans=2&load=0.35&end_bearing=90&inner_bearing=160"
_KEYSTROKES = [name[:n] for name in ("Braunschweig", "Stralsund") for n in range(3, len(name))]
_TYPING = {
    "a whole line": Typing("", "query", _LINES),
    "a dome's size": Typing(_DOME, "size", ("100x100", "d120", "115x145", "180x250")),
    "a key in the place field": Typing("", "place", _KEYSTROKES, "#suggestions button"),
    "a strip": Typing(f"lichtbaender/?{_SITE}&width=2.5", "length", ("2", "20", "35,5", "60")),
    "a roof deck": Typing(f"trapezblech/?{_SITE}&{_ROOF}", "span", ("4", "5,5", "6", "7,2")),
    "a wall": Typing(
        f"fassade/?{_SITE}&profile=sp45-150-pos&thickness=1&spans=2", "height", ("8", "12", "20")
    ),
}
_FEWEST_INPUTS = 20  # a 95th percentile needs as many


def first_answers(sites: Sequence[Path], way: Way, rounds: int) -> list[Visit]:
    """For each site, the medians of its cold visits. The sites take turns."""
    with sync_playwright() as playwright:
        browser = chromium.launch(playwright)
        visits = [[_cold_visit(browser, site, way) for site in sites] for _ in range(rounds)]
        browser.close()
    return [
        Visit(*map(statistics.median, zip(*same, strict=True)))
        for same in zip(*visits, strict=True)
    ]


def _new_phone(browser: Browser) -> Page:
    return browser.new_page(viewport={"width": 360, "height": 640}, has_touch=True)


def _cold_visit(browser: Browser, site: Path, way: Way) -> Visit:
    with PagesServer(site) as server:
        page = _new_phone(browser)
        session = page.context.new_cdp_session(page)
        session.send("Network.enable")
        session.send("Network.emulateNetworkConditions", _SLOW_LINE)
        page.add_init_script(_NOTE_FIRST_ANSWER)
        if way.line:
            page.add_init_script(f"({PASTE_AT_ONCE})({json.dumps(way.line)})")
        page.goto(server.url + way.address, wait_until="commit")
        milliseconds = page.wait_for_function("globalThis.answeredAt").json_value()
        sizes = [size for _, size in server.sent]
        page.close()
    return Visit(milliseconds / 1000, sum(sizes) / 1000, len(sizes))


def input_times(site: Path) -> dict[str, list[float]]:
    """One run: the time of each input in ms, by field. The phone has the site in its cache."""
    times = {}
    with PagesServer(site) as server, sync_playwright() as playwright:
        browser = chromium.launch(playwright)
        page = _new_phone(browser)
        page.goto(server.url + _DOME)
        page.wait_for_function("navigator.serviceWorker.controller")
        page.context.new_cdp_session(page).send("Emulation.setCPUThrottlingRate", {"rate": 4})
        for name, (address, field, values, outcome) in _TYPING.items():
            page.goto(server.url + address, wait_until="networkidle")
            page.focus(f"#{field}")
            page.wait_for_timeout(500)  # as the keyboard opens
            count = max(len(values), _FEWEST_INPUTS)
            inputs = ([field, values[i % len(values)], outcome] for i in range(count))
            times[name] = [page.evaluate(TIME_ONE_INPUT, each) for each in inputs]
        browser.close()
    return times
