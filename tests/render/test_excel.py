import codecs
import csv
import re

import pytest

from generator.render._exports import write_csv
from generator.tables._sheet import Dataset
from tests.support import html


def read(path, delimiter):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file, delimiter=delimiter))


def as_written(folder, value):
    write_csv(Dataset("test", ("a", "b"), [(value, 1)]), folder)
    return read(folder / "daten/excel/test.csv", ";")[1][0]


@pytest.mark.parametrize("which", ["site", "own_site"])
def test_every_csv_has_its_twin_and_both_are_linked(which, request):
    site = request.getfixturevalue(which)
    links = {a.attrs["href"] for a in html(site, "downloads").css("article a")}
    plain = sorted(site.glob("daten/*.csv"))
    assert len(plain) >= 8
    for path in plain:
        twin = path.parent / "excel" / path.name
        assert {f"../daten/{path.name}", f"../daten/excel/{path.name}"} <= links
        assert twin.read_bytes().startswith(codecs.BOM_UTF8)
        assert read(twin, ";") == [
            [re.sub(r"^(\d+)\.(\d+)$", r"\1,\2", cell) for cell in row] for row in read(path, ",")
        ]


@pytest.mark.parametrize(
    "text",
    [
        *("=1+1", "+49 561", "-x", "@SUMME(A1)", "1.13", "3/4", "12-5", "12.03.2024", "5:30"),
        *("mai-5", "1. März", "1e5", "007", "123456789012", "50%", "1,5", "wahr"),
    ],
)
def test_text_that_excel_would_convert_stays_text(tmp_path, text):
    assert as_written(tmp_path, text) == f"'{text}"


@pytest.mark.parametrize(
    "text", ["2", "1a", "62.5x125", "d120", "1.0.0-040ac1cf", "Z-14.1-4", "Mai", 'a; "b", 8.2']
)
def test_other_text_is_unchanged(tmp_path, text):
    assert as_written(tmp_path, text) == text


@pytest.mark.parametrize(
    ("value", "cell"), [(1.13, "1,13"), (-0.7, "-0,70"), (26, "26"), (None, "")]
)
def test_numbers(tmp_path, value, cell):
    assert as_written(tmp_path, value) == cell
