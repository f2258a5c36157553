"""Times the deck finder on 60 unequal bays, in Chromium with the CPU throttled 4 times."""

import random
from pathlib import Path

from playwright.sync_api import sync_playwright

from tools import chromium
from tools.bench_browser import TIME_ONE_INPUT
from tools.pages_server import PagesServer

# Wider bearings and longer sheets are searched too, and the drift is a second load case.
_ROOF = (
    "trapezblech/?zone=2&terrain=inland&height=10&altitude=50&snow_zone=2&lowland=yes&load=0.35"
    "&parapet=0.6&end_bearing=90&inner_bearing=160"
)
# Short bays make many more possible sheets than those of a usual hall.
_BAYS = {"60 bays of 4 to 7 m": (4, 7), "60 bays of 2 to 3 m": (2, 3)}
_ROOFS_IN_A_ROUND = 3


def answer_times(site: Path, rounds: int) -> dict[str, list[float]]:
    """From entering the bays to the drawn answer, in ms. Each roof is new, on a new page."""
    chance = random.Random(60)
    times: dict[str, list[float]] = {name: [] for name in _BAYS}
    with PagesServer(site) as server, sync_playwright() as playwright:
        browser = chromium.launch(playwright)
        page = browser.new_page(viewport={"width": 360, "height": 740}, service_workers="block")
        page.context.new_cdp_session(page).send("Emulation.setCPUThrottlingRate", {"rate": 4})
        for name, (shortest, longest) in list(_BAYS.items()) * rounds * _ROOFS_IN_A_ROUND:
            bays = "+".join(f"{chance.uniform(shortest, longest):.2f}" for _ in range(60))
            page.goto(f"{server.url}{_ROOF}&bays=6", wait_until="networkidle")
            outcome = "#answer[data-sheets*='+']"
            times[name].append(page.evaluate(TIME_ONE_INPUT, ["bays", bays, outcome]))
        browser.close()
    return times
