"""The forwarding site, at the old address of a host that cannot redirect."""

import pytest
from click.testing import CliRunner
from playwright.sync_api import expect

from tests.browser.projects import DOME, at, expect_spots, hall, job_list, link_to
from tests.browser.steps import STRIP, WORKED, expect_answer
from tools import forwarding
from tools.pages_server import PagesServer


@pytest.fixture
def new_home(site):
    with PagesServer(site) as server:
        yield server


def forward(*arguments):
    return CliRunner().invoke(forwarding.main, list(map(str, arguments)))


def move(page, server, new_home, folder):
    assert forward(server.url, new_home.url.rstrip("/"), folder).exit_code == 0
    server.site = folder
    page.allowed.append(new_home.url)


def test_printed_codes_and_links_arrive_whole(new_page, server, new_home, tmp_path):
    page = new_page(quiet=False)  # the forwarding page comes with the status 404
    move(page, server, new_home, tmp_path)
    for address in (WORKED, STRIP, link_to(job_list(hall(DOME | at((25, 12.5)))))):
        page.goto(server.url + address, wait_until="commit")
        page.wait_for_url(lambda url, wanted=new_home.url + address: url == wanted)
    expect_spots(page, "H guideline 26")


def test_a_phone_with_a_copy_learns_of_the_move(phone, server, new_home, tmp_path):
    move(phone, server, new_home, tmp_path)
    phone.reload()
    expect(phone.locator("#notices")).to_contain_text("umgezogen")
    phone.on("dialog", lambda dialog: dialog.accept())
    phone.get_by_role("button", name="Zur neuen Adresse").click()
    phone.wait_for_url(f"{new_home.url}**")
    expect_answer(phone, "guideline", 26, 300)


@pytest.mark.parametrize(
    ("new", "cause"),
    [
        ("example.org/neu", "is not an address"),
        ("https://example.org/alt", "are the same"),
        ("https://example.org/neu", "already has index.html"),
    ],
)
def test_a_slip_is_refused_and_nothing_is_overwritten(tmp_path, new, cause):
    (tmp_path / "index.html").write_text("mine")
    result = forward("https://example.org/alt/", new, tmp_path)
    assert result.exit_code == 2
    assert cause in result.output
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]
