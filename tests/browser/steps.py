from playwright.sync_api import expect

expect.set_options(timeout=20_000)

WORKED = "?zone=2&terrain=inland&height=12&size=120x150&substrate=steel&thickness=0.75"
STRIP = "lichtbaender/?zone=2&terrain=inland&height=10&width=2.5&length=20"
DECK = (
    "trapezblech/?zone=4&terrain=coast&height=10&altitude=20&snow_zone=2&lowland=yes"
    "&span=6&spans=2&load=0.35&end_bearing=90&inner_bearing=200"
)
WALL = "fassade/?zone=3&terrain=coast&height=25&profile=sp45-150-pos&thickness=1&spans=2"


def open_finder(page, search=""):
    page.goto(f"./{search}")
    expect(page.locator("#answer")).not_to_contain_text("lädt")
    return page


def unfold(page, fold="site"):
    """Opens the line of zone, terrain and altitude, unless it is open."""
    if not page.locator(f"#{fold}[open]").count():
        page.click(f"#{fold} summary")
    return page


def expect_answer(page, status, count, spacing):
    answer = page.locator("#answer")
    expect(answer).to_have_attribute("data-status", status)
    expect(answer).to_have_attribute("data-count", str(count))
    expect(answer).to_have_attribute("data-spacing", str(spacing))


def expect_no_answer(page, why):
    """The last answer stands for a moment while a file loads, and may hold the same words."""
    expect(page.locator("#answer:not([data-status])")).to_contain_text(why)
    assert page.evaluate("Object.keys(document.getElementById('answer').dataset)") == []
    expect(page.locator("#answer")).not_to_contain_text("Schrauben,")


def scrolls_sideways(page):
    page.wait_for_load_state()
    return page.evaluate("document.documentElement.scrollWidth > innerWidth")
