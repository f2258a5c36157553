"""Tells from their names which of an operator's files are read, and accounts for the others."""

import os
from dataclasses import dataclass, field
from difflib import get_close_matches
from pathlib import Path

from generator._resources import DATA
from generator.catalog.loading._template import has_sample_sizes, is_sample
from generator.reading._account import Account
from generator.reading._errors import InputError, Message, joined, refusal, suggestion
from generator.reading._files import SAVE_AS_XLSX, unreadable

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
WORKBOOK = "dachtafeln.xlsx"

_KNOWN_FILES = {f"{name}{suffix}": name for name in OPEN_TABLES for suffix in (".csv", ".xlsx")}
_KNOWN_FILES[SITE_FILE] = SITE_FILE
_OTHER_WORKBOOKS = {".xlsm", ".xls", ".ods", ".numbers"}
_TABLE_SUFFIXES = {".csv", ".tsv", ".xlsx", ".toml", *_OTHER_WORKBOOKS}
_DEEPEST = 4  # levels of subfolders that are searched for tables
_BUILD_MARK = "build-files.txt"  # marks a built website, whose CSVs are no input
_SAMPLE_SIZES = Message(
    "not read, since it holds only the sample sizes that `init` once wrote. Delete it. If you do "
    "sell 125x250 and d140, swap the two rows.",
    "Nicht gelesen, weil nur die Beispielgrößen darin stehen, die `init` früher anlegte. Bitte "
    "löschen. Führen Sie 125x250 und d140 wirklich, bitte die beiden Zeilen tauschen.",
)


@dataclass
class Sources:
    files: dict[str, Path] = field(default_factory=dict)  # by table
    workbook: Path | None = None  # which may hold any table
    accounts: list[Account] = field(default_factory=list)  # of the files that are not read

    def account(self, name: str) -> Account:
        self.accounts.append(Account(name))
        return self.accounts[-1]

    def leave_out(self, name: str, reason: Message) -> None:
        account = self.account(name)
        account.skip([], reason)
        account.warn(reason)


def find_sources(operator: Path) -> Sources:
    sources = Sources()
    try:
        if operator.is_dir():
            for path in sorted(operator.iterdir()):
                if not _is_litter(path.name):
                    _register(path, sources)
        elif operator.is_file() and operator.suffix.lower() in {".xlsx", *_OTHER_WORKBOOKS}:
            _register_alone(operator, sources)
        else:
            raise refusal(
                "--data: {path} is not a folder or an .xlsx workbook; `init` writes both.",
                "--data: {path} ist weder ein Ordner noch eine .xlsx-Arbeitsmappe. "
                "`init` legt beides an.",
                path=operator,
            )
    except OSError as error:
        raise InputError(joined(["--data", operator, unreadable(error).cause], ": ")) from error
    return sources


def _is_litter(name: str) -> bool:
    """Tells whether this is a hidden file or one of Excel's lock files."""
    return name.startswith((".", "~$"))


def _register(path: Path, sources: Sources) -> None:
    name = path.name.lower()
    if name == "sizes.csv" and has_sample_sizes(path):
        sources.leave_out(path.name, _SAMPLE_SIZES)
    elif name == WORKBOOK or name in _KNOWN_FILES:
        if name == WORKBOOK:
            first = sources.workbook = sources.workbook or path
        else:
            first = sources.files.setdefault(_KNOWN_FILES[name], path)
        if first != path:
            cause = Message(
                "{other} is there too; keep one of the two.",
                "Es gibt auch {other}. Bitte nur eine der beiden Dateien behalten.",
                other=first.name,
            )
            sources.account(path.name).refuse(cause)
    elif path.is_dir():
        _search_subfolder(path, sources)
    elif fault := _misnamed(Path(name)):
        sources.account(path.name).refuse(fault)
    else:
        sources.account(path.name).skip([], Message("not a table.", "Keine Tabelle."))


def _misnamed(path: Path) -> Message | None:
    """Returns the fault of a file that seems meant as a table but has no table's name."""
    if path.stem not in OPEN_TABLES and _is_bundled(path):
        return Message(
            "this table comes from the sources and cannot be overridden.",
            "Diese Tabelle stammt aus den Quellen und lässt sich nicht ersetzen.",
        )
    if path.suffix == ".ods" and f"{path.stem}.xlsx" in {*_KNOWN_FILES, WORKBOOK}:
        return SAVE_AS_XLSX
    if path.suffix not in _TABLE_SUFFIXES and not get_close_matches(
        path.name, _KNOWN_FILES, 1, 0.7
    ):
        return None
    resave = Message(" Open it, and save as .xlsx.", " Bitte öffnen und als .xlsx speichern.")
    near = suggestion(path.name, [*_KNOWN_FILES, WORKBOOK])
    return Message(
        "unknown file name.{hint} The tables are {tables}, each as .csv or .xlsx; the settings "
        "are {site}. Save a workbook with several tables as {workbook}.",
        "Unbekannter Dateiname.{hint} Die Tabellen heißen {tables}, je als .csv oder .xlsx, und "
        "die Firmenangaben {site}. Eine Mappe mit mehreren Tabellen bitte als {workbook} "
        "speichern.",
        hint=joined([near, resave if path.suffix in _OTHER_WORKBOOKS else ""], ""),
        tables=", ".join(OPEN_TABLES),
        site=SITE_FILE,
        workbook=WORKBOOK,
    )


def _is_bundled(path: Path) -> bool:
    """Tells whether a file would replace a bundled table.

    A picture or PDF of that name would not.
    """
    is_table = path.suffix in {*_TABLE_SUFFIXES, ".txt", ""}
    return is_table and (DATA / f"{path.stem}.csv").exists()


def _search_subfolder(top: Path, sources: Sources) -> None:
    reason = Message(
        "not read, since it is in a subfolder. Move it up if it applies.",
        "Nicht gelesen, weil die Datei in einem Unterordner liegt. Gilt sie, bitte in den "
        "Datenordner selbst verschieben.",
    )
    sources.account(f"{top.name}/").skip([], Message("a subfolder.", "Ein Unterordner."))
    for directory, folders, names in os.walk(top):
        within = Path(directory).relative_to(top.parent)
        goes_on = len(within.parts) < _DEEPEST and _BUILD_MARK not in names
        folders[:] = sorted(name for name in folders if goes_on and not _is_litter(name))
        for name in sorted(names):
            if Path(name).suffix.lower() in _TABLE_SUFFIXES and not _is_litter(name):
                sources.leave_out((within / name).as_posix(), reason)


def _register_alone(path: Path, sources: Sources) -> None:
    """Takes the workbook that `--data` names, and warns of filled-in files beside it."""
    if path.suffix.lower() != ".xlsx":
        sources.account(path.name).refuse(SAVE_AS_XLSX)
        return
    sources.workbook = path
    reason = Message(
        "not read, since --data names the workbook alone. Name its folder to read both.",
        "Nicht gelesen, weil --data nur die Arbeitsmappe nennt. Mit dem Ordner wird beides "
        "gelesen.",
    )
    for name in _KNOWN_FILES:
        other = path.with_name(name)
        if other.is_file() and not other.samefile(path) and not is_sample(other):
            sources.leave_out(name, reason)
