"""Lists the sheets of an operator's workbook, and tells which table each of them holds."""

from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

from generator.catalog.loading._sources import SITE_FILE
from generator.catalog.records._domes import ApprovedResistance, Fastener, OwnSize
from generator.catalog.records._profiles import ProfileType, PullThrough, Resistance, Section
from generator.catalog.records._strips import StripFastener
from generator.reading._account import Account
from generator.reading._blocks import skip_foreign_sheet, skip_hidden_sheet
from generator.reading._errors import InputError, Message
from generator.reading._files import read_grids
from generator.reading._grids import Grid
from generator.reading._schema import Schema
from generator.reading._text import fold


class Table(NamedTuple):
    title: str  # of its sheet
    kind: type


TABLES = {
    "sizes": Table("Größen", OwnSize),
    "fasteners": Table("Befestiger", Fastener),
    "resistances": Table("Tragfähigkeiten", ApprovedResistance),
    "strip_fasteners": Table("Lichtband-Befestiger", StripFastener),
    "profiles": Table("Profile", ProfileType),
    "profile_sections": Table("Querschnitte", Section),
    "profile_resistances": Table("Profil-Tragfähigkeiten", Resistance),
    "pull_through": Table("Durchknöpfen", PullThrough),
}
GUIDE, SETTINGS, LISTS = "Anleitung", "Firma", "Listen"

_BY_TITLE = {fold(word): name for name, table in TABLES.items() for word in (name, table.title)}
HELP_SHEET = Message("a sheet of help, without data.", "Ein Hilfeblatt ohne Daten.")


def sort_sheets(path: Path, accounts: list[Account]) -> dict[str, list[Grid]]:
    """Groups a workbook's sheets by table, with the settings under SITE_FILE.

    Every other sheet is entered in `accounts`.
    """
    whole = Account(path.name)
    try:
        grids = read_grids(path)
    except InputError as error:
        whole.refuse(error.cause)
        accounts.append(whole)
        return {}
    schemas = {name: Schema(table.kind) for name, table in TABLES.items()}
    sheets = defaultdict(list)
    for grid in grids:
        if table := _table_of(grid, schemas, path):
            sheets[table].append(grid)
            continue
        account = Account(path.name, grid.worksheet)
        accounts.append(account)
        numbers = [number for number, _ in grid.rows]
        if grid.hidden:
            skip_hidden_sheet(grid, account, holds_table=False)
        elif grid.worksheet in (GUIDE, LISTS):
            account.skip(numbers, HELP_SHEET)
        elif numbers:
            skip_foreign_sheet(grid, numbers, account)
    if all(grid.hidden for found in sheets.values() for grid in found):
        cause = Message(
            "no visible sheet holds one of our tables; `init` writes a workbook to fill in.",
            "Kein sichtbares Blatt enthält eine unserer Tabellen. `init` legt eine Arbeitsmappe "
            "zum Ausfüllen an.",
        )
        whole.refuse(cause)
        accounts.append(whole)
    return dict(sheets)


def _table_of(grid: Grid, schemas: dict[str, Schema], path: Path) -> str | None:
    """Tells which table a sheet holds.

    A complete header decides. Without one, the sheet's title decides, then a header that is mostly
    complete, and then the look of its rows.
    """
    titled = _BY_TITLE.get(fold(grid.worksheet))
    expected = titled or _BY_TITLE.get(fold(path.stem))
    scores = {name: _best_header(grid, schema) for name, schema in schemas.items()}
    if expected and scores[expected][0] == 1:
        return expected
    best = max(scores, key=lambda name: (scores[name][0] == 1, scores[name][1], scores[name][0]))
    share, _ = scores[best]
    if share == 1:
        return best
    if fold(grid.worksheet) == fold(SETTINGS):
        return SITE_FILE
    if titled or share > 0.5 or grid.worksheet in (GUIDE, LISTS):
        return titled or (best if share > 0.5 else None)
    for name, schema in schemas.items():  # so that rows without heads are refused, not skipped
        if schema.is_distinctive and any(schema.resembles(cells) for _, cells in grid.rows):
            return name
    return expected


def _best_header(grid: Grid, schema: Schema) -> tuple[float, int]:
    """Scores a sheet's best header: its share of the required columns, and its known heads."""
    best = 0.0, 0
    for _, cells in grid.rows:
        named = schema.named(cells)
        # One known head among others, as in a price list with sizes, makes no table.
        if len(named) > 1 or (named and sum(map(bool, cells)) == 1):
            best = max(best, (schema.share(named), len(named)))
    return best
