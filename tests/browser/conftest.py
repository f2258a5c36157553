import shutil
from importlib.util import find_spec
from pathlib import Path

import pytest
from playwright.sync_api import sync_playwright

from tests.browser.steps import WORKED, open_finder
from tools import chromium
from tools.pages_server import PagesServer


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


@pytest.fixture
def server(site):
    with PagesServer(site) as server:
        yield server


@pytest.fixture
def new_page(browser, server):
    """Opens phones. A script error or a request to anybody else fails the test."""
    contexts, problems = [], []

    def open_page(*, quiet=True, **options):
        defaults = {
            "viewport": {"width": 360, "height": 640},
            "has_touch": True,
            "service_workers": "block",
        }
        context = browser.new_context(base_url=server.url, locale="de-DE", **(defaults | options))
        contexts.append(context)
        context.set_default_timeout(20_000)
        own = [server.url, "blob:", "data:"]
        context.on("request", lambda r: r.url.startswith(tuple(own)) or problems.append(r.url))
        context.on("weberror", lambda error: problems.append(error.error))
        if quiet:
            context.on("console", lambda m: m.type == "error" and problems.append(m.text))
        page = context.new_page()
        page.allowed, page.problems = own, problems  # for a test that expects some
        return page

    yield open_page
    for context in contexts:
        context.close()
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
