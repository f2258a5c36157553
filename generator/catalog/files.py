"""Turns a CSV or .xlsx file, however it was saved, into rows of text."""

import codecs
import csv
import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from generator.catalog.errors import InputError
from generator.catalog.text import clean

MAX_BYTES = 5_000_000
MAX_ROWS = 2000
HEADER_WITHIN = 20  # rows, which leaves room for a title above the header
UNCALCULATED = "#FORMULA"

_TOO_LARGE = "the file is larger than 5 MB"
TOO_LONG = "the file has more than 2,000 rows."
_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
# Umlauts of the DOS and Mac code pages, and of UTF-8, when read as Windows-1252.
_WRONG_CODE_PAGE = re.compile("[A-Za-z][ŸŠ§„”][a-z]|Ã[¤¶¼Ÿ—˜œ„–]|\ufffd")


class Grid(NamedTuple):
    """One way to read a file: a worksheet, or the text split at one delimiter."""

    rows: list[tuple[int, list[str]]]  # the non-empty ones, with their numbers
    delimiter: str = ""
    worksheet: str = ""


def read_bytes(path: Path) -> bytes:
    """The content of a file of at most 5 MB."""
    if not path.is_file():
        raise InputError("this is not a file.")
    try:
        with path.open("rb") as file:
            content = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise InputError(f"cannot be read: {error.strerror}.") from error
    if len(content) > MAX_BYTES:
        raise InputError(f"{_TOO_LARGE}.")
    return content


def decode(content: bytes) -> str:
    """Text in UTF-8, UTF-16, UTF-32 or Windows-1252, with `\\n` as its line end."""
    marked = [name for mark, name in _BYTE_ORDER_MARKS.items() if content.startswith(mark)]
    if not marked and b"\0" in content[:2]:
        marked = ["utf-16-le" if content[0] else "utf-16-be"]
    for encoding in marked[:1] or ["utf-8", "cp1252"]:
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text.rstrip("\0") and not _WRONG_CODE_PAGE.search(text):
            return re.sub(r"\r{0,2}\n|\r", "\n", text.rstrip("\0\x1a"))
    raise InputError("the text encoding is unknown or damaged; save the file as UTF-8.")


def read_grids(path: Path) -> list[Grid]:
    """Every way to read the file. The caller takes the one in which it finds its header."""
    content = read_bytes(path)
    if content.startswith(b"PK\x03\x04"):
        return _worksheets(content)
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError("this is an .xls or password-protected workbook; save it as .xlsx.")
    if path.suffix.lower() == ".xlsx":
        raise InputError("this is not an .xlsx workbook; save it again from Excel.")
    text = decode(content)
    return [Grid(_numbered(_split(text, delimiter)), delimiter) for delimiter in ";\t,|"]


def _split(text: str, delimiter: str) -> Iterable[list[str]]:
    try:
        for row in csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True):
            # A quote that never closes would swallow the rows after it without a word.
            swallowed = any("\n" in cell and delimiter in cell.partition("\n")[2] for cell in row)
            if swallowed and text.count('"') % 2:
                raise InputError("a quotation mark is never closed.")
            yield row
    except csv.Error as error:
        raise InputError(f"this is not a readable CSV file ({error}).") from error


def _numbered(rows: Iterable[Sequence[str]]) -> list[tuple[int, list[str]]]:
    kept = []
    for number, row in enumerate(rows, start=1):
        if any(row) and any(cells := [clean(cell) for cell in row]):
            kept.append((number, cells))
        if len(kept) > MAX_ROWS + HEADER_WITHIN:
            raise InputError(TOO_LONG)
    return kept


def _worksheets(content: bytes) -> list[Grid]:
    from openpyxl import load_workbook  # slow to import, and most runs read no workbook

    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(member.file_size for member in archive.infolist()) > MAX_BYTES:
                raise InputError(f"{_TOO_LARGE} when unpacked.")
        with warnings.catch_warnings(action="ignore"):  # about styles, which do not matter
            values = load_workbook(io.BytesIO(content), read_only=True, data_only=True)
            formulas = load_workbook(io.BytesIO(content), read_only=True)
            grids = []
            for shown, typed in zip(values.worksheets, formulas.worksheets, strict=True):
                for sheet in (shown, typed):
                    sheet.reset_dimensions()  # some programs store a wrong extent
                rows = zip(shown.values, typed.values, strict=True)
                cells = (list(map(_cell_text, *pair)) for pair in rows)
                grids.append(Grid(_numbered(cells), worksheet=shown.title))
            return grids
    except InputError:
        raise
    except Exception as error:  # openpyxl passes on whatever its XML and zip readers raise
        raise InputError("the workbook is damaged; save it again as .xlsx.") from error


def _cell_text(value: object, formula: object) -> str:
    if value is None:
        return "" if formula is None else UNCALCULATED
    if isinstance(value, datetime.datetime):
        return value.date().isoformat()
    if isinstance(value, float):
        # The closing zero keeps 1.064 from looking like a number with a thousands separator.
        text = f"{value:.12g}"
        return f"{text}0" if re.fullmatch(r"\d+\.\d{3}", text) else text
    return str(value)
