"""All that the releases promised still holds. tools/release_record.py wrote their records."""

import subprocess
import sys

import pytest

from generator.build import examine
from tests.support import RELEASES, ROOT
from tools import release_record as now

each_release = pytest.mark.parametrize("record", RELEASES.values(), ids=list(RELEASES))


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


@each_release
def test_python_names_and_signatures(record):
    broken = [
        (module, name, released, current)
        for module, names in record["python"].items()
        for name, released in names.items()
        if not still_takes(released.split(), current := now.shape(now.resolve(module, name)))
    ]
    assert broken == []


def test_a_program_written_for_a_release_still_runs(tmp_path):
    program = """
from pathlib import Path
from generator.catalog.domes import DECKS, Deck
from generator.catalog.load import load_catalog
from generator.design.fasteners import formula_resistance
from generator.render.exports import write_csv
from generator.tables import paths, wording
from generator.tables.domes import Domes, Fixing, lookup
from generator.tables.flags import *

catalog = load_catalog().domes
answer = lookup.look_up(catalog, lookup.Question("2", "inland", "10", "120x150", "steel", "1"))
fixing = answer.fixings[0]
assert isinstance(fixing, Fixing) and isinstance(fixing.deck, Deck) and fixing.deck in DECKS
assert Fixing(deck=fixing.deck, **dict(list(fixing._asdict().items())[1:])) == fixing
assert fixing._replace(deck=DECKS[0]).deck == DECKS[0]
assert formula_resistance(fastener=fixing.fastener, deck=fixing.deck) == fixing.resistance
domes = Domes(catalog)
assert len(domes.rows(catalog.wind_cases[0], catalog.sizes[0], deck=fixing.deck)) == 2
assert optional("zone", "", int) is None
write_csv(domes.dataset(), site=Path(input()))
print(answer.rows[0]["count"], paths.deck_slug(deck=fixing.deck), wording.deck(base=fixing.deck))
"""
    command = [sys.executable, "-c", program]
    said = subprocess.check_output(command, cwd=ROOT, input=str(tmp_path), text=True)
    assert said == "26 stahl-100 Stahltrapezblech 1,00 mm\n"
    assert (tmp_path / "daten/domes.csv").is_file()


@each_release
def test_flags(record):
    for command in record["flags"]:
        released, current = (set(each[command].split()) for each in (record["flags"], now.flags()))
        assert {flag.rstrip("!") for flag in released} <= {flag.rstrip("!") for flag in current}
        assert {flag for flag in current if flag.endswith("!")} <= released  # none newly required


@each_release
def test_addresses(record, site):
    current = now.addresses(site)
    for folder, names in record["addresses"].items():
        assert set(names.split()) <= set(current.get(folder, "").split()), folder


@each_release
@pytest.mark.parametrize("which", ["site", "own_site"])
def test_sheet_numbers(record, which, request):
    current = now.sheet_numbers(request.getfixturevalue(which))
    released = record[which]["sheets"]
    assert {number: current.get(number) for number in released} == released


@each_release
@pytest.mark.parametrize("which", ["site", "own_site"])
def test_csvs_keep_their_columns_and_rows(record, which, request):
    for name, released in record[which]["csvs"].items():
        head, *rows = now.csv_rows(request.getfixturevalue(which), name)
        columns = released["columns"].split()
        assert head[: len(columns)] == columns
        if released["rows"]:
            assert len(rows) == released["rows"], name
            assert now.digest([row[: len(columns)] for row in rows]) == released["hash"], name


def test_the_workbook_of_1_1_0_opens_whole():
    catalog, folder = examine(ROOT / "tests/fixtures/release-1.1.0/dachtafeln.xlsx")
    assert (folder.faults, folder.warnings) == ([], ())
    assert {account.table: len(account.taken) for account in folder.accounts if account.taken} == {
        **dict.fromkeys(("sizes", "resistances", "profile_resistances"), 2),
        **dict.fromkeys(("fasteners", "strip_fasteners", "profiles"), 1),
        **dict.fromkeys(("profile_sections", "pull_through"), 1),
    }
    domes, [gauge] = catalog.domes, catalog.profiles[-1].gauges
    assert {"125x250", "d140"} <= set(map(str, domes.sizes))
    assert (domes.fasteners[-1].diameter_mm, domes.fasteners[-1].thread_mm) == (8, 50)
    assert {row.fastener: row.design_kn for row in domes.resistances.values()} == {
        "drill-4.8x32": 0.45,
        "testschraube-8x80": 1.2,
    }
    assert catalog.strip_fasteners[-1].limit == "ab 60 mm"
    assert (str(gauge.type.valid_until), gauge.marked) == ("2099-12-31", ())
    assert (gauge.section.l_gr_multi_m, gauge.pull_through.n_rk_kn) == (6.25, 2.5)
    assert [(str(r.loading), r.m_f, r.r_a, r.m_c, r.r_0) for r in gauge.resistances.values()] == [
        ("down-40-160", 9.9, 8.5, 9, 33),
        ("up-every", 8, 25, 9.5, None),
    ]
    assert list(vars(catalog.publisher).values()) == [
        *("Testbetrieb GmbH", b"", "Testweg 1\n00000 Testort", "https://example.org/dach/"),
        *("Impressum des Tests", "Keine Daten."),
    ]
