"""All that release 1.0.0 promised still holds. tools/release_record.py wrote the record."""

import json

import pytest

from tests.support import ROOT
from tools import release_record as now

RECORD = json.loads((ROOT / "tests/fixtures/release-1.0.0.json").read_text("utf-8"))


def still_takes(released, current):
    """Every released call still works: same order and names, and all that is new is optional."""
    if ":" in "".join(released):  # an enum's members
        return set(released) <= set(current)
    old, new = ([p.rstrip("=") for p in each if p[0] != "*"] for each in (released, current))
    return (
        new[: len(old)] == old
        and {p.strip("*=") for p in released} <= {p.strip("*=") for p in current}
        and {p.strip("*") for p in current if p[-1] != "="} <= {p.strip("*") for p in released}
    )


@pytest.mark.parametrize(
    ("current", "works"),
    [
        ("a b= *c=", True),
        ("a= b= d= *c= *e=", True),
        ("a b *c=", False),
        ("b= a *c=", False),
        ("a b=", False),
        ("a *b= *c=", False),
        ("a b= *c= *d", False),
    ],
)
def test_what_counts_as_a_break(current, works):
    assert still_takes(["a", "b=", "*c="], current.split()) == works


@pytest.mark.parametrize("module", RECORD["python"])
def test_python_names_and_signatures(module):
    for name, released in RECORD["python"][module].items():
        current = now.shape(now.resolve(module, name))
        assert still_takes(released.split(), current), (name, released, current)


@pytest.mark.parametrize("command", RECORD["flags"])
def test_flags(command):
    released, current = (set(flags[command].split()) for flags in (RECORD["flags"], now.flags()))
    assert {flag.rstrip("!") for flag in released} <= {flag.rstrip("!") for flag in current}
    assert {flag for flag in current if flag.endswith("!")} <= released  # none is newly required


def test_addresses(site):
    current = now.addresses(site)
    for folder, names in RECORD["addresses"].items():
        assert set(names.split()) <= set(current.get(folder, "").split()), folder


@pytest.mark.parametrize("which", ["site", "own_site"])
def test_sheet_numbers(which, request):
    current = now.sheet_numbers(request.getfixturevalue(which))
    released = RECORD[which]["sheets"]
    assert {number: current.get(number) for number in released} == released


@pytest.mark.parametrize("which", ["site", "own_site"])
def test_csvs_keep_their_columns_and_rows(which, request):
    for name, released in RECORD[which]["csvs"].items():
        head, *rows = now.csv_rows(request.getfixturevalue(which), name)
        columns = released["columns"].split()
        assert head[: len(columns)] == columns
        if released["rows"]:
            assert len(rows) == released["rows"], name
            assert now.digest([row[: len(columns)] for row in rows]) == released["hash"], name
