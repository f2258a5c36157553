"""Steps with a phone that keeps the website offline."""

import pytest

TABLE = "kuppeln/wz2-binnenland-18/stahl-075/"
SHEET = "pdf/kuppeln/wz2-binnenland-18-stahl-075.pdf"
SIZE_OF = "async (url) => (await (await fetch(url)).blob()).size"
VISIT = "document.dispatchEvent(new Event('visibilitychange'))"
KEPT = """async () => {
  const all = (await caches.keys()).map(async (name) => (await caches.open(name)).keys());
  return (await Promise.all(all)).flat().map((request) => request.url);
}"""


def cut_the_line(page, server):
    server.reachable = False
    page.context.set_offline(True)
    page.context.new_cdp_session(page).send("Network.clearBrowserCache")


def wait_until(page, condition):
    """For what takes a promise to find out, which `wait_for_function` would take for true."""
    for _ in range(200):
        if condition():
            return
        page.wait_for_timeout(100)
    pytest.fail("it never came about")
