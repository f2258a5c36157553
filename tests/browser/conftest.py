import shutil
from contextlib import ExitStack
from importlib.util import find_spec
from pathlib import Path
from urllib.parse import urljoin

import pytest
from playwright.sync_api import sync_playwright

from tests.browser.steps import WORKED, open_finder
from tools import chromium
from tools.pages_server import PagesServer

PHONE = {
    "viewport": {"width": 360, "height": 640},
    "has_touch": True,
    "locale": "de-DE",
    "service_workers": "block",
}


@pytest.fixture(scope="package")
def wide_font(tmp_path_factory):
    """Leaves the browsers one font, the DejaVu Sans that comes with matplotlib.

    It is wider than the phones' fonts, and the same on every machine that uses fontconfig.
    """
    folder = tmp_path_factory.mktemp("fonts")
    fonts = Path(find_spec("matplotlib").origin).parent / "mpl-data/fonts/ttf"
    for name in ("DejaVuSans.ttf", "DejaVuSans-Bold.ttf"):
        shutil.copy(fonts / name, folder)
    settings = folder / "fonts.conf"
    settings.write_text(
        f"<fontconfig><dir>{folder}</dir><cachedir>{folder}/cache</cachedir></fontconfig>"
    )
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("FONTCONFIG_FILE", str(settings))
        yield


@pytest.fixture(scope="package")
def playwright(wide_font):
    with sync_playwright() as playwright:
        yield playwright


@pytest.fixture(scope="package")
def browser(playwright):
    with chromium.launch(playwright, light=True) as browser:
        yield browser


@pytest.fixture(scope="package")
def shared_profile(browser):
    """Its blank tab keeps a renderer process alive, which spares each test the start of one."""
    profile = browser.new_context(**PHONE)
    profile.new_page()
    return profile


@pytest.fixture(scope="package")
def used_ports():
    return set()


@pytest.fixture
def server(site, used_ports):
    """On a port that no earlier test had, so that the browser has stored nothing for it."""
    while (server := PagesServer(site)).server_port in used_ports:
        server.server_close()
    used_ports.add(server.server_port)
    with server:
        yield server


@pytest.fixture
def new_page(browser, shared_profile, server):
    """Opens phones. A script error or a request to anybody else fails the test.

    A test's first phone is a tab in the shared profile. Ask for an `own_profile` to set the clock
    or to go offline, which hold for a whole profile. So do most options, and they imply it.
    """
    pages, problems = [], []

    def close(profile):
        for each in profile.pages[1:] if profile is shared_profile else [profile]:
            each.close()

    def open_page(*, quiet=True, own_profile=False, **options):
        if own_profile or pages or options.keys() - {"viewport", "color_scheme"}:
            profile = browser.new_context(**(PHONE | options))
        else:
            profile = shared_profile
        own = [server.url, "blob:", "data:"]
        listeners = {
            "request": lambda sent: sent.url.startswith(tuple(own)) or problems.append(sent.url),
            "weberror": lambda error: problems.append(error.error),
            "console": lambda said: quiet and said.type == "error" and problems.append(said.text),
        }
        for event, listener in listeners.items():
            profile.on(event, listener)
            cleanup.callback(profile.remove_listener, event, listener)
        cleanup.callback(close, profile)
        profile.set_default_timeout(20_000)
        pages.append(page := profile.new_page())
        if "viewport" in options:
            page.set_viewport_size(options["viewport"])
        if "color_scheme" in options:
            page.emulate_media(color_scheme=options["color_scheme"])
        goto = page.goto  # a profile's `base_url` cannot follow the server from test to test
        page.goto = lambda address, **how: goto(urljoin(server.url, address), **how)
        page.allowed, page.problems = own, problems  # for a test that expects some
        return page

    with ExitStack() as cleanup:
        yield open_page
    assert not problems


@pytest.fixture
def page(new_page):
    return new_page()


@pytest.fixture
def phone(new_page):
    """After one visit. Requests that fail without a network are logged, so it is not quiet."""
    page = open_finder(new_page(service_workers="allow", quiet=False), WORKED)
    page.wait_for_function("navigator.serviceWorker.controller")
    return page
