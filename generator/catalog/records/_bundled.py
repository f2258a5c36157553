"""Reads the tables in data/ as they are, without an operator's files."""

import csv
from collections.abc import Iterator

from generator._resources import DATA
from generator.reading._account import Record
from generator.reading._errors import DataError, Fault
from generator.reading._table import TableReader


def bundled(table: str, kind: type[Record]) -> tuple[Record, ...]:
    """Reads a table of data/ into records."""
    faults: list[Fault] = []
    entries = TableReader(DATA / f"{table}.csv", kind, {}).read(faults)
    if faults:
        raise DataError(faults)
    return tuple(entry.record for entry in entries.values())


def table(name: str) -> Iterator[dict[str, str]]:
    with (DATA / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        yield from csv.DictReader(file)
