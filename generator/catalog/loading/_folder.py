"""Merges the tables in data/ with those of an operator's folder or workbook."""

from collections import defaultdict
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from generator._resources import DATA
from generator.catalog.loading._sources import Sources, find_sources
from generator.catalog.records._bundled import bundled_entries
from generator.reading._account import Account, Entry, Record
from generator.reading._errors import DataError, Fault, in_order
from generator.reading._grids import Grid
from generator.reading._schema import Parser
from generator.reading._table import Key, TableReader


class Folder:
    """Reads tables by name, and gathers the faults and warnings of all of them."""

    def __init__(self, operator: Path | None = None) -> None:
        sources = Sources() if operator is None else find_sources(operator)
        self.own: dict[str, Path] = sources.files
        self.workbook = sources.workbook
        self.sheets: dict[str, list[Grid]] = {}  # the workbook's, by table
        self.accounts: list[Account] = sources.accounts  # of the operator's files and sheets
        if self.workbook:
            from generator.catalog.loading._worksheets import sort_sheets

            self.sheets = sort_sheets(self.workbook, self.accounts)
        self.faults: list[Fault] = [fault for each in self.accounts for fault in each.faults]
        self.doubts: list[Fault] = []  # about values that were read
        # The operator's texts that sheets may print, each with an empty Fault for its origin.
        self.texts: list[tuple[Fault, str]] = []
        # For each table: all its rows as last read, and its records without the operator's.
        self.merged: dict[str, list[Entry[Any]]] = {}
        self.before: dict[str, dict[Key, Any]] = defaultdict(dict)
        self._refused: dict[str, set[str]] = defaultdict(set)

    @property
    def warnings(self) -> tuple[Fault, ...]:
        """The doubts that an operator should look at. They do not stop a build."""
        return in_order([*(w for each in self.accounts for w in each.warnings), *self.doubts])

    def entries(self, table: str, kind: type[Record], **parsers: Parser) -> list[Entry[Record]]:
        """Reads a table.

        An operator's row replaces the bundled row of the same key, and new rows come last.

        `parsers` replace a column's own, to check a cell against another table.
        """
        merged: Mapping[Key, Entry[Record]] = {}
        if (DATA / f"{table}.csv").exists():
            merged = bundled_entries(table, kind, self.faults, **parsers)
            self.before[table] = {key: entry.record for key, entry in merged.items()}
        own: dict[Key, Entry[Record]] = {}
        self.accounts = [account for account in self.accounts if account.table != table]
        if table in self.own:
            own = self._read(table, TableReader(self.own[table], kind, parsers))
        if self.workbook and table in self.sheets:
            reader = TableReader(self.workbook, kind, parsers, self.sheets[table], earlier=own)
            own = self._read(table, reader)
        self.texts += [
            (entry.fault(name, ""), value)
            for entry in own.values()
            for name, value in vars(entry.record).items()
            if isinstance(value, str)
        ]
        self.merged[table] = list({**merged, **own}.values())
        return list(self.merged[table])

    def _read(self, table: str, reader: TableReader[Record]) -> dict[Key, Entry[Record]]:
        entries = reader.read(self.faults)
        for account in reader.accounts:
            account.table = table
        self.accounts += reader.accounts
        self._refused[table] |= reader.refused_texts
        return entries

    def records(self, table: str, kind: type[Record]) -> tuple[Record, ...]:
        return tuple(entry.record for entry in self.entries(table, kind))

    def refused(self, table: str) -> set[str] | None:
        """Returns the cells of a table's refused rows, or None if a whole file was refused."""
        faults = (f for account in self.accounts if account.table == table for f in account.faults)
        return None if any(fault.row is None for fault in faults) else self._refused[table]

    def raise_faults(self) -> None:
        if self.faults:
            raise DataError(self.faults)
