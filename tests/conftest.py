import os
import shutil
from pathlib import Path

import pytest
from filelock import FileLock
from hypothesis import settings

from generator._resources import SITE_SRC
from generator.build import load
from generator.render._finder import write_finder_data
from tests.support import BASE_URL, OPERATOR, run

settings.register_profile(
    "seeded", derandomize=True, max_examples=150, deadline=None, database=None
)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--site", type=Path, help="test this built site, such as one of Zensical's")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """`make check` leaves out what is marked `built`. A fixture may be named as a parameter."""
    for item in items:
        parameters = getattr(item, "callspec", None) and item.callspec.params.values()
        names = [*item.fixturenames, *(parameters or ())]
        if "site" in names or "own_site" in names:
            item.add_marker("built")


def _once(factory, name, make):
    """A folder that the first worker to ask makes, and all of them share."""
    shared = factory.getbasetemp()
    shared = shared.parent if os.environ.get("PYTEST_XDIST_WORKER") else shared
    with FileLock(shared / f"{name}.lock"):
        if not (shared / f"{name}.done").exists():
            make(shared / name)
            (shared / f"{name}.done").touch()
    return shared / name


def _build(*flags):
    def make(out):
        result = run("build", "--out", out, *flags)
        assert result.returncode == 0, result.stderr

    return make


def _scripts(data):
    def make(out):
        shutil.copytree(SITE_SRC / "assets/js", out / "assets/js", dirs_exist_ok=True)
        write_finder_data(load(data)[0], out)

    return make


@pytest.fixture(scope="session")
def site(tmp_path_factory, pytestconfig):
    if built := pytestconfig.getoption("site"):
        return built.resolve()
    return _once(tmp_path_factory, "site", _build("--base-url", BASE_URL))


@pytest.fixture(scope="session")
def own_site(tmp_path_factory):
    """An operator's edition."""
    return _once(tmp_path_factory, "own_site", _build("--data", OPERATOR))


@pytest.fixture(scope="session")
def scripts(tmp_path_factory):
    """The JavaScript and its data without the pages, for `in_deno`."""
    return _once(tmp_path_factory, "scripts", _scripts(None))


@pytest.fixture(scope="session")
def own_scripts(tmp_path_factory):
    return _once(tmp_path_factory, "own_scripts", _scripts(OPERATOR))


@pytest.fixture(scope="session")
def weighed(tmp_path_factory):
    """The operator's folder, with made-up weights for its steel profile."""
    folder = shutil.copytree(OPERATOR, tmp_path_factory.mktemp("weighed") / "data")
    sections = folder / "profile_sections.csv"
    lines = zip(sections.read_bytes().splitlines(), (b"Eigenlast", b"0,1", b"0,13"), strict=True)
    sections.write_bytes(b"\n".join(map(b";".join, lines)))
    return folder


@pytest.fixture(scope="session")
def catalog():
    return load(None)[0]


@pytest.fixture(scope="session")
def weighed_scripts(tmp_path_factory, weighed):
    return _once(tmp_path_factory, "weighed_scripts", _scripts(weighed))
