"""Writes files, and the CSVs in /daten/."""

import csv
import io
from functools import lru_cache
from pathlib import Path

from generator.tables.sheet import Dataset


def write(path: Path, content: str | bytes) -> None:
    """Text is UTF-8 with `\\n` on every system, so that builds can be compared."""
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)


def write_csv(dataset: Dataset, site: Path) -> None:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(dataset.columns)
    writer.writerows(map(_cell, row) for row in dataset.rows)
    write(site / "daten" / f"{dataset.name}.csv", text.getvalue())


@lru_cache(maxsize=None, typed=True)
def _cell(value: str | int | float | None) -> str:
    if isinstance(value, float):
        return f"{value:.2f}"
    text = "" if value is None else str(value)
    # A spreadsheet would run text that starts like a formula.
    return f"'{text}" if text.startswith(("=", "+", "-", "@")) else text
