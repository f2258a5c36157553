"""Old browsers, and what iPhones need. Their peculiarities are simulated here."""

import pytest
from playwright.sync_api import expect

from tests.browser.projects import DOME, at, hall, job_list, open_stored, press
from tests.browser.steps import WORKED, open_finder

IN_SAFARI = "navigator.standalone = false"
INSTALLED = """navigator.standalone = true;
  navigator.canShare = () => true;
  navigator.share = async ({ files: [file] }) => {
    if (!navigator.userActivation.isActive) throw new DOMException("", "NotAllowedError");
    globalThis.shared = [file.name, file.size];
  };"""


def test_a_browser_that_is_too_old_gets_a_notice_and_the_tables(new_page):
    page = new_page(quiet=False)
    page.add_init_script("delete Array.prototype.findLast")
    page.goto(f"./{WORKED}")
    expect(page.get_by_text("Browser ist zu alt")).to_be_visible()
    expect(page.locator("#inputs")).to_be_hidden()
    page.locator("#notices").get_by_role("link", name="Tabellen").click()
    expect(page.locator("h1")).to_have_text("Lichtkuppeln befestigen")
    page.problems.clear()  # the finder has failed, out of sight


def test_a_script_that_does_not_arrive_is_reported(new_page, server):
    page, server.withheld = new_page(quiet=False), {"*/pages/domes.js"}
    page.goto("./")
    expect(page.get_by_text("ließ sich nicht ganz laden")).to_be_visible()


def test_the_job_list_asks_to_be_kept_and_says_when_it_was_saved(new_page):
    page = new_page(own_profile=True)
    page.add_init_script("navigator.storage.persist = async () => (sessionStorage.asked = 'yes')")
    open_finder(page, WORKED)
    assert page.evaluate("sessionStorage.asked") is None
    page.click("#job-add")
    assert page.evaluate("sessionStorage.asked") == "yes"
    page.clock.set_fixed_time("2027-03-04T12:00:00")
    page.goto("auftraege/")
    expect(page.locator("#keeping")).to_have_text("Noch nie als Datei gesichert.")
    page.click("#export")
    page.reload()
    expect(page.locator("#keeping")).to_contain_text("Download zuletzt am 04.03.2027 gestartet.")
    page.get_by_text("Reserve, Artikelnummern").click()
    page.get_by_label("Reserve in %").fill("5")
    page.keyboard.press("Tab")
    expect(page.locator("#keeping")).to_contain_text("Seitdem geändert")


def test_safari_users_are_told_of_the_seven_days(page):
    page.add_init_script(IN_SAFARI)
    open_finder(page, WORKED).click("#job-add")
    expect(page.locator(".job-form")).to_contain_text("sieben Tagen")
    page.goto("auftraege/")
    expect(page.locator("#keeping")).to_contain_text("Zum Home-Bildschirm")


def test_a_mac_gets_its_own_advice(new_page):
    page = new_page(has_touch=False)
    page.add_init_script(IN_SAFARI)
    page.goto("auftraege/")
    expect(page.locator("#keeping")).to_contain_text("Zum Dock hinzufügen")


def failing(name):
    return f"""navigator.canShare = () => true;
      navigator.share = () => Promise.reject(new DOMException("", "{name}"));"""


@pytest.mark.parametrize(
    ("script", "has_touch", "downloads", "message", "note"),
    [
        (INSTALLED, True, 0, "Datei weitergegeben", "als Datei weitergegeben"),
        (INSTALLED + failing("AbortError"), True, 0, "", "Noch nie"),
        (INSTALLED + failing("NotAllowedError"), True, 1, "wohl nicht gespeichert", "Noch nie"),
        (failing("NotAllowedError"), True, 1, "Download gestartet", "Bitte prüfen"),
        (INSTALLED, False, 1, "Download gestartet", "Bitte prüfen"),
    ],
    ids=["iPhone", "cancelled", "iPhone fails", "Android refuses JSON", "Mac"],
)
def test_a_backup_is_noted_only_as_far_as_it_is_known(
    new_page, script, has_touch, downloads, message, note
):
    page = new_page(has_touch=has_touch)
    page.add_init_script(f"{script} clicks = 0; HTMLAnchorElement.prototype.click = () => clicks++")
    open_stored(page, job_list(hall())).click("#export")
    expect(page.locator("#message")).to_contain_text(message)
    assert page.evaluate("clicks") == downloads
    page.reload()
    expect(page.locator("#keeping")).to_contain_text(note)


def test_a_projects_files_go_to_the_share_menu_too(page):
    page.add_init_script(INSTALLED)
    open_stored(page, job_list(hall(DOME | at((25, 12)))))
    press(page, "Für Excel")
    assert page.evaluate("shared[0]") == "bestellung.csv"
    press(page, "Weitergeben")
    press(page, "Als Datei weitergeben")
    assert page.evaluate("shared[0]") == "dachtafeln-projekt.json"


def test_the_position_may_come_from_satellites(page):
    page.add_init_script("navigator.geolocation.getCurrentPosition = (...all) => (asked = all[2])")
    open_finder(page).click("#locate")
    page.wait_for_function("globalThis.asked?.enableHighAccuracy")


def test_the_installed_app_hands_a_pdf_to_the_share_menu(page, site):
    page.add_init_script(INSTALLED)
    page.goto("montage/")
    page.get_by_role("link", name="PDF-Blatt").click()
    page.get_by_role("button", name="Drucken, teilen oder sichern").click()
    assert page.evaluate("shared") == ["montage.pdf", (site / "pdf/montage.pdf").stat().st_size]
    page.evaluate(f"() => {{ {failing('NotAllowedError')} }}")
    page.get_by_role("button", name="Drucken, teilen oder sichern").click()
    expect(page.get_by_role("dialog")).to_contain_text("Nicht übergeben")
    page.get_by_role("button", name="Zurück").click()
    assert page.url.endswith("/montage/")
