"""Reads the tables in data/ as they are, without an operator's files."""

import csv
from collections.abc import Iterator, Mapping
from typing import Any

from generator._resources import DATA
from generator.reading._account import Entry, Record
from generator.reading._errors import DataError, Fault
from generator.reading._schema import Parser
from generator.reading._table import Key, TableReader

_READ: dict[tuple[str, type], Mapping[Key, Entry[Any]]] = {}


def bundled_entries(
    table: str, kind: type[Record], faults: list[Fault], **parsers: Parser
) -> Mapping[Key, Entry[Record]]:
    """Returns the sound rows of a table of data/ by their key, and adds to `faults`.

    A table without faults is read only once, unless `parsers` replace a column's own.
    """
    if not parsers and (table, kind) in _READ:
        return _READ[table, kind]
    reader = TableReader(DATA / f"{table}.csv", kind, parsers)
    entries = reader.read(faults)
    if not parsers and not reader.faults:
        _READ[table, kind] = entries
    return entries


def bundled(table: str, kind: type[Record]) -> tuple[Record, ...]:
    """Reads a table of data/ into records."""
    faults: list[Fault] = []
    entries = bundled_entries(table, kind, faults)
    if faults:
        raise DataError(faults)
    return tuple(entry.record for entry in entries.values())


def table(name: str) -> Iterator[dict[str, str]]:
    with (DATA / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        yield from csv.DictReader(file)
