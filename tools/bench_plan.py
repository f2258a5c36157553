"""Times a change of the building on a roof with many parts, with the CPU throttled four times."""

import json
import statistics
from pathlib import Path

from playwright.sync_api import sync_playwright

from tools import chromium
from tools.pages_server import PREFIX, PagesServer

_CHANGES = 15
_COLUMNS = 50
# From the input event to the end of the frame in which the first part shows its new count.
_TIME_ONE_CHANGE = """async (value) => {
  const count = () => document.querySelector("[data-spot]").dataset.count;
  await new Promise((resolve) => setTimeout(resolve, 200));
  await new Promise(requestAnimationFrame);
  const [before, start] = [count(), performance.now()];
  Object.assign(document.getElementById("height"), { value })
    .dispatchEvent(new Event("input", { bubbles: true }));
  do await new Promise(requestAnimationFrame); while (count() === before);
  await new Promise((resolve) => setTimeout(resolve));
  return performance.now() - start;
}"""


def _job_list(parts: int) -> str:
    """Ten sizes of dome in a grid, of which the first rows and columns stand at the edge."""
    spots = [{"x": 2 + 5 * (i % _COLUMNS), "y": 2 + 5 * (i // _COLUMNS)} for i in range(parts)]
    items = [
        {"kind": "dome", "size": f"{100 + 10 * k}x200", "substrate": "concrete"}
        | {"spots": spots[k::10]}
        for k in range(10)
    ]
    roof = {"name": "Halle", "zone": 1, "terrain": "inland", "height": 4, "building": "closed"}
    roof |= {"roof_length": 250, "roof_width": 200, "items": items}
    project = {"name": "Halle", "reserve": 0, "roofs": [roof]}
    return json.dumps({"format": "dachtafeln-jobs", "version": 3, "projects": [project]})


def change_time(website: Path, parts: int) -> float:
    """The median, in ms. Each new height moves the edge strips and changes the wind load."""
    with PagesServer(website) as server, sync_playwright() as playwright:
        browser = chromium.launch(playwright)
        page = browser.new_page(
            viewport={"width": 360, "height": 740}, has_touch=True, service_workers="block"
        )
        key, text = map(json.dumps, (f"dachtafeln-jobs {PREFIX}", _job_list(parts)))
        page.add_init_script(f"localStorage.setItem({key}, {text})")
        page.goto(f"{server.url}auftraege/")
        page.get_by_role("button", name="Gebäude ändern").click()
        page.locator("#height").wait_for()
        page.context.new_cdp_session(page).send("Emulation.setCPUThrottlingRate", {"rate": 4})
        times = [page.evaluate(_TIME_ONE_CHANGE, ("12", "4")[i % 2]) for i in range(_CHANGES)]
        browser.close()
    return float(statistics.median(times))
