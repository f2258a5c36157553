"""The edition's mark covers all that we ship, wherever and however it is installed."""

import shutil
import subprocess
import sys

import pytest

from generator.catalog import load
from tests.support import ROOT

FOLDERS = ("data", "templates", "site_src")


@pytest.fixture
def wheel(tmp_path):
    """The files as a wheel has them."""
    package = tmp_path / "generator"
    shutil.copytree(ROOT / "generator", package, ignore=shutil.ignore_patterns("__pycache__"))
    for name in FOLDERS:
        shutil.copytree(ROOT / name, package / "_bundled" / name)
    shutil.copy(ROOT / "mkdocs.yml", package / "_bundled")
    return package


def test_a_wheel_with_other_line_ends_and_litter_has_the_same_mark(wheel, catalog):
    for path in wheel.rglob("*"):
        if path.is_file() and path.suffix != ".png":
            path.write_bytes(path.read_bytes().replace(b"\r\n", b"\n").replace(b"\n", b"\r\n"))
    (wheel / "_bundled/data/.~lock.anlage5.csv").write_text("open")
    (wheel / "_bundled/site_src/Thumbs.db").write_text("")
    code = "from generator.catalog import load; print(load.__file__, load.load_catalog().edition)"
    said = subprocess.check_output([sys.executable, "-c", code], cwd=wheel.parent, text=True)
    assert said.strip() == f"{wheel.resolve() / 'catalog/load.py'} {catalog.edition}"


@pytest.mark.parametrize(
    "name",
    ["data/slip_phrases.csv", "templates/sheet.md.j2", "site_src/index.md", "../design/kerb.py"],
)
def test_a_change_to_any_kind_of_file_changes_it(wheel, monkeypatch, catalog, name):
    monkeypatch.setattr(load, "_CODE", wheel)
    monkeypatch.setattr(load, "_shipped_digest", load._shipped_digest.__wrapped__)
    for folder in FOLDERS:
        monkeypatch.setattr(load, folder.upper(), wheel / "_bundled" / folder)
    assert load.load_catalog().edition == catalog.edition
    with (wheel / "_bundled" / name).open("a") as file:
        file.write("x")
    assert load.load_catalog().edition != catalog.edition


def test_no_kind_of_file_is_left_out():
    files = (path for name in FOLDERS for path in (ROOT / name).rglob("[!.]*") if path.is_file())
    assert {path.suffix for path in files} <= load._SHIPPED
