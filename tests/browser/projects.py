"""Projects for the browser tests, and the steps that they share."""

import base64
import json
import zlib

from playwright.sync_api import expect

KEY = "dachtafeln-jobs /dachtafeln/"
SITE = {"zone": 2, "terrain": "inland", "height": 7, "building": "closed"}
DOME = {"kind": "dome", "size": "120x150", "substrate": "steel", "thickness": 0.75}
DOME |= {"fastener": "drill-4.8x32"}
STRIP = {"kind": "strip", "width": 2.5, "length": 20}
COUNT_PRINTS = "window.prints = 0; window.print = () => { window.prints += 1; }"


def at(*spots):
    return {"spots": [dict(zip(("x", "y", "turned"), spot, strict=False)) for spot in spots]}


def hall(*items, name="Halle Süd", **more):
    roof = {"name": "Halle", **SITE, "roof_length": 50, "roof_width": 25, "items": list(items)}
    return {"name": name, "reserve": 0, **more, "roofs": [roof]}


def job_list(*projects):
    return json.dumps({"format": "dachtafeln-jobs", "version": 3, "projects": projects})


def link_to(text):
    code = base64.urlsafe_b64encode(zlib.compress(text.encode())).decode().rstrip("=")
    return f"auftraege/#projekt={code}"


def open_stored(page, text):
    """Opens the page with this list in its storage. The browser's print dialog is only counted."""
    page.add_init_script(COUNT_PRINTS)
    page.add_init_script(
        f"if (!sessionStorage.filled) localStorage.setItem({KEY!r}, {json.dumps(text)});"
        "sessionStorage.filled = true;"
    )
    page.goto("auftraege/")
    expect(page.locator("#jobs")).not_to_be_empty()
    return page


def stored(page):
    return page.evaluate("key => localStorage.getItem(key)", KEY)


def stored_items(page):
    return json.loads(stored(page))["projects"][0]["roofs"][0]["items"]


def upload(page, text, encoding="utf-8"):
    file = {"name": "jobs.json", "mimeType": "application/json", "buffer": text.encode(encoding)}
    page.set_input_files("#import", file)


def press(page, name):
    page.get_by_role("button", name=name, exact=True).first.tap()


def expect_spots(page, *wanted):
    """Each as its area, status and count, such as `H guideline 26`."""
    page.wait_for_function(
        """(wanted) => String(wanted) === String([...document.querySelectorAll("[data-spot]")]
          .map(({dataset: d}) => [d.area, d.status, d.count].filter(Boolean).join(" ")))""",
        arg=wanted,
    )


def on_plan(page, x, y):
    """The point of the screen at which the plan of 50 × 25 m shows this place."""
    page.locator("#jobs .plan").evaluate("plan => plan.scrollIntoView({block: 'center'})")
    box = page.locator("#jobs .outline").evaluate("each => each.getBoundingClientRect().toJSON()")
    return {"x": box["x"] + box["width"] * x / 50, "y": box["y"] + box["height"] * y / 25}


def print_papers(page, index=0):
    before = page.evaluate("prints")
    page.get_by_role("button", name="Papiere drucken").nth(index).tap()
    page.wait_for_function("before => prints > before", arg=before)
