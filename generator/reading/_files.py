"""Turns a CSV or .xlsx file, however it was saved, into rows of text."""

import codecs
import csv
import io
import re
from collections.abc import Iterable
from pathlib import Path

from generator.reading._errors import InputError, Message, refusal
from generator.reading._grids import (
    DELIMITERS,
    HEADER_WITHIN,
    MAX_BYTES,
    MAX_ROWS,
    TOO_LONG,
    Grid,
    Look,
)
from generator.reading._text import clean

SAVE_AS_XLSX = Message(
    "this kind of file is not read; open it and save as .xlsx (Excel 2007-365).",
    "Dieses Dateiformat wird nicht gelesen. Bitte öffnen und als .xlsx (Excel 2007-365) speichern.",
)
_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
# Umlauts of the DOS and Mac code pages, and of UTF-8, that were once read as Windows-1252.
_DAMAGED = re.compile("[A-Za-z][ŸŠ§„”][a-z]|Ã[¤¶¼Ÿ—˜œ„–]|\ufffd")
# More of them, where Windows-1252 is our own guess. Names such as Dušan and Šimek pass.
_NOT_WINDOWS = re.compile(
    r"""
    [b-df-hj-np-tv-xzB-DF-HJ-NP-TV-XZ]š | \bš(?:ff|rt|stl)   # Mac ö
    | Ÿ | [a-z]Š | [a-z]§(?!\ ?\d) | ¯                        # Mac ü, ä, ß, Ø
    | (?<!\w)(?:[€†™][a-z]{2} | …(?:st|ff|l\b|ko))            # Mac Ä, Ü, Ö; DOS Ö
    | [ao]á | \bšb | \bŽnd | [A-Z][€†…][A-Z]{2}               # DOS ß, Ü, Ä; Mac capitals
    """,
    re.VERBOSE,
)


def read_bytes(path: Path, most: int = MAX_BYTES) -> bytes:
    """Reads a file, and refuses one of more than `most` bytes."""
    if not path.is_file():
        raise refusal("this is not a file.", "Das ist keine Datei.")
    try:
        with path.open("rb") as file:
            content = file.read(most + 1)
    except OSError as error:
        raise unreadable(error) from error
    if len(content) > most:
        raise refusal(
            "the file is larger than {size} MB.",
            "Die Datei ist größer als {size} MB.",
            size=most // 1_000_000,
        )
    return content


def unreadable(error: OSError) -> InputError:
    return refusal(
        "cannot be read: {reason}.",
        "Lässt sich nicht öffnen. Fehlt das Leserecht, oder sperrt ein anderes Programm die Datei?",
        reason=error.strerror,
    )


def decode(content: bytes) -> str:
    """Decodes UTF-8, UTF-16, UTF-32 or Windows-1252, and makes all line ends alike."""
    marked = [name for mark, name in _BYTE_ORDER_MARKS.items() if content.startswith(mark)]
    if not marked and b"\0" in content[:2]:
        marked = ["utf-16-le" if content[0] else "utf-16-be"]
    for encoding in marked[:1] or ["utf-8", "cp1252"]:
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        misread = _DAMAGED.search(text) or (encoding == "cp1252" and _NOT_WINDOWS.search(text))
        if "\0" not in text.rstrip("\0") and not misread:
            return re.sub(r"\r{0,2}\n|\r", "\n", text.rstrip("\0\x1a"))
    raise refusal(
        "the text encoding is unknown or damaged; save the file as UTF-8.",
        "Die Zeichenkodierung ist unbekannt oder beschädigt. Bitte als UTF-8 speichern.",
    )


def read_grids(path: Path) -> list[Grid]:
    """Reads a workbook's worksheets, or a text file once for each delimiter that it may use."""
    content = read_bytes(path)
    if b"mimetypeapplication/vnd.oasis.opendocument" in content[:100]:
        raise InputError(SAVE_AS_XLSX)
    if content.startswith(b"PK\x03\x04"):
        # openpyxl is slow to import, and most runs read no workbook.
        from generator.reading._xlsx import read_worksheets

        return read_worksheets(content)
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise refusal(
            "this is an .xls or password-protected workbook; save it as .xlsx.",
            "Das ist eine .xls-Mappe oder eine mit Kennwort. Bitte als .xlsx ohne Kennwort "
            "speichern.",
        )
    if path.suffix.lower() == ".xlsx":
        raise refusal(
            "this is not an .xlsx workbook; save it again from Excel.",
            "Das ist keine .xlsx-Arbeitsmappe. Bitte in Excel noch einmal als .xlsx speichern.",
        )
    text = decode(content)
    return [_grid(text, mark) for mark in DELIMITERS if mark == DELIMITERS[0] or mark in text]


def _grid(text: str, delimiter: str) -> Grid:
    rows, looks = [], {}
    for number, row in enumerate(_split(text, delimiter), start=1):
        if any(row) and any(cells := [clean(cell) for cell in row]):
            rows.append((number, cells))
            looks.update({(number, i): Look(lines=c) for i, c in enumerate(row) if "\n" in c})
        if len(rows) > MAX_ROWS + HEADER_WITHIN:
            raise InputError(TOO_LONG)
    return Grid(rows, delimiter, looks=looks)


def _split(text: str, delimiter: str) -> Iterable[list[str]]:
    unpaired = text.count('"') % 2
    try:
        for row in csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True):
            # A quote that never closes would swallow the rows after it without a word.
            if unpaired and any(delimiter in cell.partition("\n")[2] for cell in row):
                raise refusal(
                    "a quotation mark is never closed.",
                    "Ein Anführungszeichen wird nicht wieder geschlossen.",
                )
            yield row
    except csv.Error as error:
        raise refusal(
            "this is not a readable CSV file ({error}).",
            "Das ist keine lesbare CSV-Datei.",
            error=error,
        ) from error
