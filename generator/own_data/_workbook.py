"""Writes the German workbook that an operator fills in, and the sample files.

The workbook's words are in templates/workbook.toml. Help stands above the heads, and examples on
the guide sheet, so the operator has no row to delete.
"""

import math
import tomllib
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from generator._resources import TEMPLATES
from generator.catalog.loading._settings import KEYS, SHEET_HEADS
from generator.catalog.loading._sources import WORKBOOK
from generator.catalog.loading._worksheets import GUIDE, LISTS, SETTINGS, TABLES
from generator.catalog.records._bundled import bundled
from generator.catalog.records._domes import Fastener
from generator.catalog.records._names import STEEL_THICKNESSES, parse_substrate
from generator.catalog.records._profiles import Resistance, parse_date, parse_loading
from generator.reading._errors import InputError, figure
from generator.reading._grids import MAX_ROWS
from generator.reading._quantities import Number
from generator.reading._schema import Schema

_HEAD_ROW = 3  # under the title and the help
_OWN_FASTENERS = 100  # how many of the operator's fasteners the drop-down list offers
_WRAPPED = Alignment(wrap_text=True, vertical="top")
_EDGE = Side("thin", color="BFBFBF")
_BOXED = Border(_EDGE, _EDGE, _EDGE, _EDGE)
_WIDE = {"name", "washer", "plug", "source", "note", "conditions", "fastener", "thin_sheet_note"}
_WIDE |= {"size", "loading", "profile", "screw"}


def write_workbook(path: Path) -> None:
    words = tomllib.loads((TEMPLATES / "workbook.toml").read_text("utf-8"))
    book = Workbook()
    book.remove(book.worksheets[0])
    book.properties.creator, book.properties.language = "Dachtafeln", "de-DE"
    _write_guide(book.create_sheet(GUIDE), words)
    sheets = {name: book.create_sheet(table.title) for name, table in TABLES.items()}
    _write_settings(book.create_sheet(SETTINGS), words["settings"])
    ranges = _write_lists(book.create_sheet(LISTS), words["lists"])
    for name, sheet in sheets.items():
        _write_table(sheet, Schema(TABLES[name].kind), words["tables"][name], ranges)
    for sheet in book.worksheets:
        sheet.page_setup.orientation, sheet.page_setup.paperSize = "landscape", sheet.PAPERSIZE_A4
        sheet.sheet_properties.pageSetUpPr.fitToPage = True  # type: ignore[union-attr]
        sheet.page_setup.fitToHeight = 0
    book.save(path)


def _head(schema: Schema, name: str) -> str:
    unit = schema.units.get(name)
    return schema.label(name).german + (f" [{unit}]" if unit else "")


def _title(sheet: Worksheet, text: str, widths: Sequence[int]) -> None:
    sheet.cell(1, 1, text).font = Font(name="Calibri", size=14, bold=True)
    for number, width in enumerate(widths, start=1):
        sheet.column_dimensions[get_column_letter(number)].width = width


def _append(sheet: Worksheet, values: Sequence[Any], *, head: bool = False, gap: int = 0) -> int:
    """Adds a boxed row that is high enough for its text, and returns its number."""
    row, lines = sheet.max_row + 1 + gap, 1
    for number, value in enumerate(values, start=1):
        cell = sheet.cell(row, number, value)
        cell.alignment = Alignment(wrap_text=True, vertical="top", horizontal="left")
        cell.border = _BOXED
        if head:
            cell.font = Font(name="Calibri", size=11, bold=True, color="FFFFFF")
            cell.fill = PatternFill("solid", fgColor="1F4E79")
        width = sheet.column_dimensions[cell.column_letter].width
        if not str(value).startswith("="):
            lines = max(lines, _lines(str(value), width))
    sheet.row_dimensions[row].height = 15 * lines + 3
    return row


def _lines(text: str, width: float) -> int:
    return 1 if len(text) < width else math.ceil(1.15 * len(text) / width)


def _paragraph(sheet: Worksheet, text: str, *, heading: bool = False) -> None:
    """Adds a paragraph across the guide's three columns."""
    row = sheet.max_row + 1 + heading
    cell = sheet.cell(row, 1, text)
    cell.alignment, cell.font = _WRAPPED, Font(name="Calibri", size=11 + heading, bold=heading)
    sheet.merge_cells(f"A{row}:C{row}")
    width = sum(sheet.column_dimensions[letter].width for letter in "ABC")
    sheet.row_dimensions[row].height = 15 * _lines(text, width) + 3


def _write_guide(sheet: Worksheet, words: Mapping[str, Any]) -> None:
    guide, example = words["guide"], words["example"]
    _title(sheet, guide["title"], [58, 34, 34])
    sheet.sheet_view.showGridLines = False
    for part in guide["parts"]:
        _paragraph(sheet, part["heading"], heading=True)
        for line in part["lines"]:
            _paragraph(sheet, line)
    # The example's figures are a real approval's, from data/.
    key = example["profile"], example["thickness_mm"], parse_loading(example["loading"])
    rows = bundled("profile_resistances", Resistance)
    [record] = [row for row in rows if (row.profile, row.thickness_mm, row.loading) == key]
    schema = Schema(Resistance)
    _paragraph(sheet, example["heading"], heading=True)
    _paragraph(sheet, example["text"])
    _append(sheet, example["heads"], head=True)
    for name, printed in example["columns"].items():
        value = example["typed"].get(name) or getattr(record, name)
        typed = figure(value).german if isinstance(value, float) else value or example["empty"]
        _append(sheet, [printed, _head(schema, name), typed])


def _write_settings(sheet: Worksheet, words: Mapping[str, str]) -> None:
    _title(sheet, words["title"], [16, 60, 60])
    _append(sheet, SHEET_HEADS, head=True)
    for name, (label, *_) in KEYS.items():
        row = _append(sheet, [label, None, words[name]])
        sheet.cell(row, 2).number_format = "@"
        sheet.row_dimensions[row].height = 110 if name in ("imprint", "privacy") else 48


def _write_lists(sheet: Worksheet, words: Mapping[str, Any]) -> dict[str, str]:
    """Writes the values of the drop-down lists, and returns their ranges."""
    _title(sheet, words["title"], [28, 70, 28, 16])
    first = _append(sheet, words["heads"], head=True) + 1
    fasteners: dict[str, list[Fastener]] = {}
    for fastener in bundled("fasteners", Fastener):
        fasteners.setdefault(fastener.fastener, []).append(fastener)
    for name, rows in fasteners.items():
        described = ", ".join(filter(None, (rows[0].name, rows[0].plug)))
        substrates = ", ".join(parse_substrate.labels[row.substrate].german for row in rows)
        _append(sheet, [name, described, substrates])
    for row in range(_HEAD_ROW + 1, _HEAD_ROW + 1 + _OWN_FASTENERS):
        # Unlike a plain reference, INDEX outlives the deleting of a row.
        sheet.cell(sheet.max_row + 1, 1, f'=INDEX({_column("fasteners", "name")},{row})&""')
    for row, thickness in enumerate(STEEL_THICKNESSES, start=first):
        sheet.cell(row, 4, thickness).number_format = "0.00"
    return {
        "fasteners": f"{LISTS}!$A${first}:$A${sheet.max_row}",
        "thicknesses": f"{LISTS}!$D${first}:$D${first + len(STEEL_THICKNESSES) - 1}",
        "profiles": _column("profiles", "name", _HEAD_ROW + 1, _HEAD_ROW + MAX_ROWS),
    }


def _column(table: str, name: str, first: int = 0, last: int = 0) -> str:
    """A reference to a table's column, whole or from one row to another."""
    letter = get_column_letter(list(Schema(TABLES[table].kind).columns).index(name) + 1)
    cells = f"${letter}${first}:${letter}${last}" if first else f"${letter}:${letter}"
    return f"'{TABLES[table].title}'!{cells}"


def _write_table(
    sheet: Worksheet, schema: Schema, words: Mapping[str, Any], ranges: Mapping[str, str]
) -> None:
    names = list(schema.columns)
    _title(sheet, words["title"], [32 if name in _WIDE else 24 for name in names])
    _append(sheet, [words["help"][name] for name in names])
    _append(sheet, [_head(schema, name) for name in names], head=True)
    sheet.freeze_panes = f"A{_HEAD_ROW + 1}"
    for number, name in enumerate(names, start=1):
        letter, parser = get_column_letter(number), schema.parsers[name]
        sheet.cell(_HEAD_ROW - 1, number).font = Font(name="Calibri", size=10, color="404040")
        if name not in schema.required:
            sheet.cell(_HEAD_ROW, number).font = Font(name="Calibri", size=11, bold=True)
            sheet.cell(_HEAD_ROW, number).fill = PatternFill("solid", fgColor="DDEBF7")
        sheet.column_dimensions[letter].alignment = Alignment(horizontal="left")
        if parser is parse_date:
            sheet.column_dimensions[letter].number_format = "DD.MM.YYYY"
        elif not isinstance(parser, Number):  # or Excel would make a date of 1/2
            sheet.column_dimensions[letter].number_format = "@"
        if rule := _rule(name, parser, words, ranges):
            rule.add(f"{letter}{_HEAD_ROW + 1}:{letter}{_HEAD_ROW + MAX_ROWS}")
            sheet.add_data_validation(rule)


def _rule(
    name: str, parser: object, words: Mapping[str, Any], ranges: Mapping[str, str]
) -> DataValidation | None:
    """Makes a column's drop-down list or range of numbers.

    Excel only warns, and `check` decides.
    """
    rule = DataValidation(allow_blank=True, errorStyle="warning", errorTitle="Bitte prüfen")
    if choices := words.get("choices", {}).get(name):
        rule.type = "list"
        rule.formula1 = ranges[choices] if isinstance(choices, str) else f'"{",".join(choices)}"'
        rule.showErrorMessage = name not in ("loading", "profile", "fastener", "support")
        rule.error = "Dieser Wert steht nicht in der Liste."
    elif isinstance(parser, Number):
        rule.type, rule.operator, rule.showErrorMessage = "decimal", "between", True
        rule.formula1, rule.formula2 = f"{parser.least:g}", f"{parser.most:g}"
        least, most = figure(parser.least).german, figure(parser.most, parser.unit).german
        rule.error = f"Erwartet wird eine Zahl mit Dezimalkomma, von {least} bis {most}."
    return rule if rule.type else None


def write_samples(folder: Path) -> list[str]:
    """Writes the workbook and the samples into a new or empty folder, and returns their names."""
    if folder.exists() and (not folder.is_dir() or any(p.name[0] != "." for p in folder.iterdir())):
        raise InputError(f"{folder} already exists and is not an empty folder; name a new one.")
    folder.mkdir(parents=True, exist_ok=True)
    samples = sorted((TEMPLATES / "operator").iterdir())
    for sample in samples:
        (folder / sample.name).write_bytes(sample.read_bytes())
    write_workbook(folder / WORKBOOK)
    return [WORKBOOK, *(sample.name for sample in samples)]
