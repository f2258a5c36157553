"""Reads the publisher's keys and values from site.toml or from a sheet of the workbook."""

import re
import tomllib
from pathlib import Path
from typing import NamedTuple

from generator.catalog.loading._sources import SITE_FILE
from generator.reading._account import Account
from generator.reading._blocks import skip_hidden_sheet
from generator.reading._errors import Fault, InputError, Message, joined, refusal, suggestion
from generator.reading._files import decode, read_bytes
from generator.reading._grids import TOO_LARGE_UNPACKED, UNCALCULATED, Grid
from generator.reading._text import fold

# Each key with its other names, of which the first is the one in the workbook.
KEYS = {
    "publisher": ("Herausgeber", "Firma"),
    "logo": ("Logo",),
    "address": ("Anschrift", "Adresse"),
    "url": ("Webadresse", "base_url", "site_url"),
    "imprint": ("Impressum",),
    "privacy": ("Datenschutz", "Datenschutzerklärung"),
}
SHEET_HEADS = ("Angabe", "Ihr Eintrag", "Hilfe")

_NAMES = {fold(word): name for name, words in KEYS.items() for word in (name, *words)}
_CURLY_QUOTES = Message(
    "the text stands in typographic quotation marks, as a word processor sets them. "
    'Use straight ones: key = "text".',
    "Der Text steht in typografischen Anführungszeichen, wie Word sie setzt. Bitte gerade "
    'verwenden: Name = "Text".',
)
_BACKSLASH = Message(
    'a backslash cannot stand between "…". For a logo, copy the picture into this folder and give '
    "only its name, like \"logo.png\". Other text with a backslash goes between '…'.",
    'Ein Rückstrich (\\) darf nicht zwischen "…" stehen. Für ein Logo bitte das Bild in diesen '
    'Ordner kopieren und nur den Namen angeben, etwa "logo.png". Anderer Text mit Rückstrich '
    "gehört zwischen '…'.",
)


class Setting(NamedTuple):
    key: str
    value: object
    place: Fault  # where it stands; the cause is empty


def setting_name(key: str) -> str:
    if (name := _NAMES.get(fold(key))) is None:
        raise refusal(
            "unknown key.{hint} The keys are {keys}.",
            "Diese Angabe ist unbekannt.{hint} Es gibt: {keys}.",
            hint=suggestion(key, [*(words[0] for words in KEYS.values()), *KEYS]),
            keys=joined(Message(name, words[0]) for name, words in KEYS.items()),
        )
    return name


def from_toml(path: Path) -> tuple[list[Setting], Account]:
    account, values = Account(path.name, table=SITE_FILE), {}
    try:
        text = decode(read_bytes(path)).replace("\u00a0", " ")
        values = tomllib.loads(text)
    except InputError as error:
        account.refuse(error.cause)
    except tomllib.TOMLDecodeError as error:
        account.refuse(_explained(str(error), text))
    account.settings = [key for key, value in values.items() if str(value).strip()]
    return [Setting(key, value, Fault(path.name, "")) for key, value in values.items()], account


def _explained(error: str, text: str) -> Message:
    """Explains a TOML error. tomllib's own message names the line, but not the usual causes."""
    lines = text.rstrip("\n").split("\n")
    found = re.search(r"at line (\d+)", error)
    number = min(int(found[1]), len(lines)) if found else len(lines)
    line = lines[number - 1]
    place = Message("line {number}", "Zeile {number}", number=number)
    if re.search(r"""=\s*[„“”«»‚‘’]|=\s*["'][^"']*[“”«»‘’]\s*$""", line):
        return joined([place, _CURLY_QUOTES], ": ")
    if "\\" in line:
        return joined([place, _BACKSLASH], ": ")
    return Message(
        "{error}. Write each line as key = \"text\", or as key = '''text''' if the text has "
        "quotation marks, backslashes or several lines.",
        '{place} ist nicht lesbar. Bitte jede Angabe nur einmal und als Name = "Text" schreiben, '
        "oder als Name = '''Text''', wenn der Text Anführungszeichen, Rückstriche oder mehrere "
        "Zeilen hat.",
        error=error,
        place=place,
    )


def from_sheet(path: Path, grid: Grid) -> tuple[list[Setting], Account]:
    """Reads the settings from a sheet, where each row has a key, its value and a line of help."""
    account = Account(path.name, grid.worksheet, SITE_FILE)
    if grid.hidden:
        skip_hidden_sheet(grid, account, holds_table=True)
        return [], account
    if grid.partial:
        account.refuse(TOO_LARGE_UNPACKED)
    settings = []
    for number, cells in grid.rows:
        key, value, *_ = *cells, ""
        look = grid.look(number, 1)
        if any(cells[len(SHEET_HEADS) :]) or (value and not key):
            cause = Message(
                "each entry takes just one cell, in the second column. Alt+Enter breaks a line.",
                "Jeder Eintrag gehört in genau eine Zelle der zweiten Spalte. Eine neue Zeile in "
                "der Zelle beginnt mit Alt+Eingabe.",
            )
            account.refuse(cause, number)
        elif (key, value) == SHEET_HEADS[:2]:
            account.skip([number], Message("column heads", "Spaltenköpfe"))
        elif not (value or fold(key) in _NAMES):
            account.skip_title(number, cells)
        elif not value:
            account.skip([number], Message("left empty", "nicht ausgefüllt"))
        elif look.doubt or value == UNCALCULATED or number in grid.hidden_rows:
            unseen = Message(
                "this entry is hidden, or a formula without a result.",
                "Dieser Eintrag ist ausgeblendet oder eine Formel ohne Ergebnis.",
            )
            account.refuse(look.doubt or unseen, number)
        else:
            place = Fault(path.name, "", number, sheet=grid.worksheet)
            settings.append(Setting(key, look.lines or value, place))
            account.settings.append(key)
    return settings, account
