"""data/, with an operator's folder laid over it."""

from difflib import get_close_matches
from pathlib import Path
from typing import Any

from generator.catalog.errors import DataError, Fault, InputError, suggestion
from generator.catalog.resources import DATA
from generator.catalog.table import Entry, Parser, Record, TableReader

OPEN_TABLES = (
    "sizes",
    "resistances",
    "fasteners",
    "strip_fasteners",
    "profiles",
    "profile_sections",
    "profile_resistances",
    "pull_through",
)
SITE_FILE = "site.toml"

_KNOWN_FILES = {f"{name}{suffix}": name for name in OPEN_TABLES for suffix in (".csv", ".xlsx")}
_KNOWN_FILES[SITE_FILE] = SITE_FILE
_TABLE_SUFFIXES = {".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods", ".numbers", ".toml"}


class Folder:
    """Reads tables by name, and gathers the faults of all of them."""

    def __init__(self, operator: Path | None = None) -> None:
        self.faults: list[Fault] = []
        self.own: dict[str, Path] = {}
        # The operator's texts that sheets may print, each with its place as a Fault without cause.
        self.texts: list[tuple[Fault, str]] = []
        if operator is not None:
            if not operator.is_dir():
                raise InputError(f"--data: {operator} is not a folder; `init` writes one.")
            for path in sorted(operator.iterdir()):
                self._register(path)

    def _register(self, path: Path) -> None:
        name = path.name.lower()
        if name.startswith((".", "~$")):  # hidden files, and Excel's lock files
            return
        if name in _KNOWN_FILES:
            first = self.own.setdefault(_KNOWN_FILES[name], path)
            cause = "" if first == path else f"{first.name} is there too; keep one of the two."
        elif path.stem.lower() not in OPEN_TABLES and (DATA / f"{path.stem.lower()}.csv").exists():
            cause = "this table comes from the sources and cannot be overridden."
        elif path.suffix.lower() in _TABLE_SUFFIXES or get_close_matches(
            name, _KNOWN_FILES, 1, 0.7
        ):
            cause = (
                f"unknown file name.{suggestion(name, _KNOWN_FILES)} The tables are "
                f"{', '.join(OPEN_TABLES)}, each as .csv or .xlsx; the settings are {SITE_FILE}."
            )
        else:
            cause = ""
        if cause:
            self.faults.append(Fault(path.name, cause))

    def entries(self, table: str, kind: type[Record], **parsers: Parser) -> list[Entry[Record]]:
        """The bundled rows, each replaced by the operator's of the same key; then the new ones.

        `parsers` replace a column's own, to check a cell against another table.
        """
        merged: dict[tuple[Any, ...], Entry[Record]] = {}
        if (DATA / f"{table}.csv").exists():
            merged = TableReader(DATA / f"{table}.csv", kind, parsers).read(self.faults)
        if table in self.own:
            own = TableReader(self.own[table], kind, parsers).read(self.faults)
            merged |= own
            self.texts += [
                (entry.fault(name, ""), value)
                for entry in own.values()
                for name, value in vars(entry.record).items()
                if isinstance(value, str)
            ]
        return list(merged.values())

    def records(self, table: str, kind: type[Record]) -> tuple[Record, ...]:
        return tuple(entry.record for entry in self.entries(table, kind))

    def raise_faults(self) -> None:
        if self.faults:
            raise DataError(self.faults)


def bundled(table: str, kind: type[Record]) -> tuple[Record, ...]:
    """A table as it stands in data/."""
    folder = Folder()
    records = folder.records(table, kind)
    folder.raise_faults()
    return records
