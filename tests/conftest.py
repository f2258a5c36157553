import pytest
from hypothesis import settings

from generator.build import load
from tests.support import BASE_URL, OPERATOR, run

settings.register_profile(
    "seeded", derandomize=True, max_examples=150, deadline=None, database=None
)
settings.load_profile("seeded")


def _build(factory, *flags):
    out = factory.mktemp("build") / "site"
    result = run("build", "--out", out, *flags)
    assert result.returncode == 0, result.stderr
    return out


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    return _build(tmp_path_factory, "--base-url", BASE_URL)


@pytest.fixture(scope="session")
def own_site(tmp_path_factory):
    """An operator's edition."""
    return _build(tmp_path_factory, "--data", OPERATOR)


@pytest.fixture(scope="session")
def catalog():
    return load(None)[0]
