"""A phone that holds release 1.1.0 offline updates to this version, and loses nothing."""

import json
import subprocess
import sys

import pytest
from playwright.sync_api import expect

from tests.browser.offline import KEPT, TABLE, VISIT, cut_the_line, wait_until
from tests.browser.projects import KEY, stored
from tests.browser.steps import WORKED, expect_answer, open_finder
from tests.support import ROOT

RELEASE = "bcbd716"
JOBS = (ROOT / "tests/fixtures/release-1.1.0/jobs.json").read_text("utf-8")
# The release's own code, without its command line, which needs a library that we have dropped.
# PDFs, CSVs and all tables but one are left out, since they take most of a build's time.
BUILD = f"""
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from mkdocs.commands.build import build as mkdocs_build
from mkdocs.config import load_config

from generator import build

assert Path(build.__file__).is_relative_to(Path.cwd())
build.write_pdfs = build.write_card = build.write_csv = lambda *_: None
project = Path("project").resolve()
with ThreadPoolExecutor() as pool:
    build._write_project(*build.load(None), project, project, pool, lambda *_: None)
for page in list(project.glob("docs/*/*/**/index.md")):
    if page.parent != project / "docs/{TABLE}":
        page.unlink()
mkdocs_build(load_config(str(project / "mkdocs.yml"), site_dir="../site", strict=False))
"""


@pytest.fixture
def released_site(tmp_path):
    archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, capture_output=True)
    if archive.returncode:
        pytest.fail(
            f"Release 1.1.0 (commit {RELEASE}) is not in this checkout's history. "
            "In a shallow clone, run `git fetch --unshallow`.",
            pytrace=False,
        )
    subprocess.run(["tar", "-x"], input=archive.stdout, cwd=tmp_path, check=True)
    done = subprocess.run([sys.executable, "-c", BUILD], cwd=tmp_path, capture_output=True)
    assert done.returncode == 0, done.stderr.decode()
    return tmp_path / "site"


def test_a_phone_with_release_1_1_0_updates_and_loses_nothing(
    new_page, server, site, released_site
):
    server.site = released_site
    phone = open_finder(new_page(service_workers="allow", quiet=False), WORKED)
    phone.wait_for_function("navigator.serviceWorker.controller")
    phone.evaluate("([key, text]) => localStorage.setItem(key, text)", [KEY, JOBS])
    phone.goto(TABLE)
    wait_until(phone, lambda: server.url + TABLE in phone.evaluate(KEPT))
    cut_the_line(phone, server)
    open_finder(phone, WORKED).fill("#job-project", "Am Dach erfasst")
    phone.click("#job-add")
    before = stored(phone)
    old = json.loads(before)
    assert (old["version"], old["projects"][-1]["name"]) == (2, "Am Dach erfasst")

    server.site, server.reachable = site, True
    phone.context.set_offline(False)
    open_finder(phone, WORKED).get_by_role("button", name="Neu laden").click()
    mark = (site / "build.txt").read_text()
    expect(phone.locator("meta[name=dachtafeln-build]")).to_have_attribute("content", mark)

    def builds_after_a_visit():
        phone.evaluate(VISIT)
        return [name[-16:] for name in phone.evaluate("caches.keys()")]

    wait_until(phone, lambda: builds_after_a_visit() == [mark])
    cut_the_line(phone, server)
    phone.goto(TABLE)
    expect(phone.locator("h1")).to_contain_text("Stahltrapezblech 0,75 mm")
    phone.goto("auftraege/")
    for project in old["projects"]:
        expect(phone.locator("#jobs")).to_contain_text(project["name"])
    assert stored(phone) == before

    # The first change writes the list in this version's format.
    expect_answer(open_finder(phone, WORKED), "guideline", 26, 300)
    phone.fill("#job-project", "Danach")
    phone.click("#job-add")
    wait_until(phone, lambda: stored(phone) != before)
    *kept, added = json.loads(stored(phone))["projects"]
    assert added["name"] == "Danach"
    for was, now in zip(old["projects"], kept, strict=True):
        assert (now["name"], now["reserve"]) == (was["name"], was["reserve"])
        items = [roof | item for roof in now["roofs"] for item in roof["items"]]
        assert len(items) == len(was["items"])
        for item in was["items"]:
            assert any(item.items() <= each.items() for each in items), item
