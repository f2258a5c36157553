"""Writes files, and the CSVs in /daten/."""

import csv
import io
import re
from collections.abc import Callable
from functools import lru_cache
from pathlib import Path

from generator.tables._sheet import Dataset

Value = str | int | float | None

_FORMULA_STARTS = ("=", "+", "-", "@")
_MONTH = (
    "jan(?:uar)?|feb(?:ruar)?|mär(?:z)?|mrz|apr(?:il)?|mai|juni?|juli?|aug(?:ust)?"
    "|sep(?:t|tember)?|okt(?:ober)?|nov(?:ember)?|dez(?:ember)?"
)
# Text that German Excel takes for a date, a time, a number or a truth value: 3/4, mai-5, 1e5, 007.
_CONVERTED = re.compile(
    rf"(?=.*\d)(?:[\d\s.,:/()%€+-]|(?<=\d)e(?=[+-]?\d)|{_MONTH}|(?<=\s)[ap]m?$)+|wahr|falsch", re.I
)
_PLAIN_INTEGER = re.compile(r"0|[1-9]\d{0,10}")  # shown as it was written


def write(path: Path, content: str | bytes) -> None:
    """Writes a file.

    Text is UTF-8 with the same line ends on every system, so that builds can be compared.
    """
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)


def write_csv(dataset: Dataset, out: Path) -> None:
    """Writes a dataset twice: for programs, and in excel/ for German Excel."""
    name = f"{dataset.name}.csv"
    write(out / "daten" / name, _table(dataset, _cell, ",", "\n"))
    write(out / "daten/excel" / name, "\ufeff" + _table(dataset, _excel_cell, ";", "\r\n"))


def _table(dataset: Dataset, cell: Callable[[Value], str], delimiter: str, newline: str) -> str:
    text = io.StringIO()
    writer = csv.writer(text, delimiter=delimiter, lineterminator=newline)
    writer.writerow(dataset.columns)
    writer.writerows(map(cell, row) for row in dataset.rows)
    return text.getvalue()


@lru_cache(maxsize=None, typed=True)
def _cell(value: Value) -> str:
    if isinstance(value, str):
        # A spreadsheet would run text that starts like a formula.
        return f"'{value}" if value.startswith(_FORMULA_STARTS) else str(value)
    if isinstance(value, float):
        return f"{value:.2f}"
    return "" if value is None else str(value)


@lru_cache(maxsize=None, typed=True)
def _excel_cell(value: Value) -> str:
    text = _cell(value)
    if not isinstance(value, str):
        return text.replace(".", ",")
    return f"'{text}" if _CONVERTED.fullmatch(text) and not _PLAIN_INTEGER.fullmatch(text) else text
