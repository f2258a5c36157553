"""Words the report of `check`: the verdict, what became of each row, and the warnings."""

import datetime
from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Any

from generator.catalog.load import Catalog
from generator.catalog.loading._folder import Folder
from generator.catalog.loading._template import skipped_help
from generator.catalog.loading._worksheets import HELP_SHEET, TABLES
from generator.catalog.records._names import Choice
from generator.catalog.records._profiles import Loading
from generator.reading._account import Account, Entry, row_numbers
from generator.reading._errors import Fault, Message, figure, in_order, joined, quoted
from generator.reading._schema import Schema

_INDENT = "  "
# A file or sheet counts as empty if all its rows were skipped for one of these reasons.
_BARE = {"column heads", "left empty", HELP_SHEET}
_OUR_HELP = Message("title and help", "Titel und Hilfe")
_NO_PROOF = Message(
    "A report without warnings proves nothing: a second person must compare each value with the "
    "approval.",
    "Auch ein Bericht ohne Warnungen beweist nichts: Eine zweite Person muss jeden Wert mit der "
    "Zulassung vergleichen.",
)


def report(catalog: Catalog, folder: Folder) -> Iterator[str]:
    """Yields the report's lines, each in both languages. The caller raises the faults after it."""
    yield _verdict(catalog, folder)
    if folder.accounts:
        yield _NO_PROOF
    accounts = sorted(folder.accounts, key=lambda a: (a.file, not a.table))
    empty = [account for account in accounts if _is_empty(account)]
    for account in (each for each in accounts if not _is_empty(each)):
        yield ""
        yield _heading(account)
        for line in _details(account, folder.before[account.table]):
            yield joined([_INDENT, line], "")
    if empty:
        yield ""
        yield _without_data(empty)
    if folder.warnings or folder.faults:
        yield ""
    yield from warning_lines(folder)


def warning_lines(folder: Folder) -> list[Message]:
    word = Message("Warning", "Warnung")
    return [joined([word, warning.message], ": ") for warning in folder.warnings]


def _verdict(catalog: Catalog, folder: Folder) -> Message:
    verdict = Message(
        "No faults. Edition {edition}: {sizes} sizes, {fasteners} fasteners, "
        "{resistances} resistances from approvals, {profiles} profiles.",
        "Keine Fehler. Ausgabe {edition}. Größen: {sizes}, Befestiger: {fasteners}, "
        "Tragfähigkeiten aus Zulassungen: {resistances}, Profile: {profiles}.",
        edition=catalog.edition,
        sizes=len(catalog.domes.sizes),
        fasteners=len(catalog.domes.fasteners),
        resistances=len(catalog.domes.resistances),
        profiles=len(catalog.profiles),
    )
    if folder.faults:
        verdict = Message(
            "Faults: {count}, listed last. Nothing is built until they are mended.",
            "Fehler: {count}, siehe ganz unten. Bis sie behoben sind, wird nichts erstellt.",
            count=len(in_order(folder.faults)),
        )
    if not folder.warnings:
        return verdict
    count = Message("Warnings: {count}.", "Warnungen: {count}.", count=len(folder.warnings))
    return joined([verdict, count], " ")


def _is_empty(account: Account) -> bool:
    """Tells whether a file or sheet holds nothing but what `init` writes."""
    if account.taken or account.settings or account.refused or account.faults or account.warnings:
        return False
    return all(reason in _BARE or reason in skipped_help() for _, reason in account.skipped)


def _without_data(accounts: list[Account]) -> Message:
    sheets: dict[str, list[str]] = defaultdict(list)
    for account in accounts:
        sheets[account.file] += filter(None, [account.sheet])
    names = (f"{file} ({', '.join(some)})" if some else file for file, some in sheets.items())
    return Message("Without data: {names}.", "Ohne Daten: {names}.", names=", ".join(names))


def _heading(account: Account) -> Message:
    place = Fault(account.file, "", sheet=account.sheet).place
    if account.table not in TABLES:
        return place
    return Message(
        "{place} ({table}): {taken} taken, {skipped} skipped, {refused} refused",
        "{place} ({table}): {taken} übernommen, {skipped} übersprungen, {refused} abgelehnt",
        place=place,
        table=Message(account.table, TABLES[account.table].title),
        taken=len(account.taken),
        skipped=sum(len(skipped.rows) for skipped in account.skipped),
        refused=len(account.refused),
    )


def _details(account: Account, before: Mapping[Any, Any]) -> Iterator[str]:
    """Yields what became of the rows of one file or sheet, in their order."""
    lines: list[tuple[list[int], str]] = []
    if account.settings:
        keys = joined(account.settings)
        lines.append(([], Message("taken: {keys}", "übernommen: {keys}", keys=keys)))
    if account.taken:
        schema = Schema(TABLES[account.table].kind)
        lines += [([n], _change(entry, schema, before)) for n, entry in account.taken.items()]
    by_reason: dict[str, list[int]] = defaultdict(list)
    for rows, reason in account.skipped:
        by_reason[_OUR_HELP if reason in skipped_help() else reason] += rows
    for reason, numbers in by_reason.items():
        lines.append((numbers, joined([Message("skipped", "übersprungen"), reason], ": ")))
    if account.refused or account.faults:
        refused = Message("refused; see the faults", "abgelehnt, siehe Fehler")
        lines.append((list(account.refused), refused))
    for numbers, text in sorted(lines, key=lambda line: min(line[0], default=0)):
        yield joined([row_numbers(numbers), text], ": ") if numbers else text


def _change(entry: Entry[Any], schema: Schema, before: Mapping[Any, Any]) -> Message:
    """Describes how a row changes the bundled data, with its figures as they were read."""
    values = {name: getattr(entry.record, name) for name in schema.columns}
    key = {name: values.pop(name) for name, column in schema.columns.items() if column.key}
    what = joined(_shown(schema, name, value) for name, value in key.items() if value is not None)
    old = before.get(tuple(key.values()))
    if old is None:
        verb = Message("adds {what}", "neu: {what}", what=what)
        details = [
            joined([schema.label(name), _shown(schema, name, value)], " ")
            for name, value in values.items()
            if isinstance(value, float | datetime.date)
        ]
    elif old == entry.record:
        return Message("{what}, as bundled", "{what}, wie mitgeliefert", what=what)
    else:
        verb = Message("replaces the bundled {what}", "ersetzt Mitgeliefertes: {what}", what=what)
        details = [
            Message(
                "{name} {new} instead of {old}",
                "{name} {new} statt {old}",
                name=schema.label(name),
                new=_shown(schema, name, value),
                old=_shown(schema, name, getattr(old, name)),
            )
            for name, value in values.items()
            if value != getattr(old, name)
        ]
    return joined([verb, *details], "; ")


def _shown(schema: Schema, name: str, value: Any) -> str:
    parser = schema.parsers[name]
    if value is None:
        return Message("empty", "leer")
    if isinstance(parser, Choice):
        return parser.labels[value]
    if isinstance(value, Loading):
        return value.label
    if isinstance(value, bool):
        return Message("yes", "ja") if value else Message("no", "nein")
    if isinstance(value, float):
        return figure(value, schema.units[name])
    if isinstance(value, datetime.date):
        return Message(value.isoformat(), f"{value:%d.%m.%Y}")
    return str(value) if schema.columns[name].key else quoted(value)
