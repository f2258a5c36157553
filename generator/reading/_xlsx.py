"""Reads the worksheets of an .xlsx file as a person sees them.

It uses openpyxl's parser directly. The read-only mode of `load_workbook` ignores merged and hidden
cells, and its full mode makes an object for each cell of a merged column.
"""

import io
import warnings
import zipfile
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from typing import Any

from openpyxl.cell.read_only import ReadOnlyCell
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.packaging.relationship import get_dependents, get_rels_path
from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.colors import Color
from openpyxl.styles.stylesheet import apply_stylesheet
from openpyxl.worksheet._reader import FILTER_TAG, FORMULA_TAG, WorkSheetParser
from openpyxl.worksheet.cell_range import CellRange
from openpyxl.worksheet.table import Table
from openpyxl.worksheet.worksheet import Worksheet
from openpyxl.xml.constants import DRAWING_NS, REL_NS, SHEET_MAIN_NS
from openpyxl.xml.functions import fromstring

from generator.reading._cells import Style, shown, unescaped
from generator.reading._colours import Colours
from generator.reading._errors import InputError, refusal
from generator.reading._filters import hides
from generator.reading._grids import MAX_BYTES, TOO_LARGE_UNPACKED, UNCALCULATED, Grid, Look

_MOST_UNPACKED = 100_000_000  # bytes, with pictures and the sheets that are not read
_START = 100_000  # bytes of a sheet that is too large, to see whether it is one of our tables
_LAST_INDEX = 255  # all cells further to the right count as one
_TABLE_LINK = f"{REL_NS}/table"
_TRUE = ("1", "true")
# For cells, "Strict Open XML" differs from the usual kind only in these names.
_STRICT_NAMESPACES = {
    b"http://purl.oclc.org/ooxml/spreadsheetml/main": SHEET_MAIN_NS,
    b"http://purl.oclc.org/ooxml/officeDocument/relationships": REL_NS,
    b"http://purl.oclc.org/ooxml/drawingml/main": DRAWING_NS,
}

Cells = dict[int, dict[int, tuple[str, Look]]]  # by a row's number and a cell's index


def read_worksheets(content: bytes) -> list[Grid]:
    unpacked = 0
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            sizes = {member.filename: member.file_size for member in archive.infolist()}
        unpacked = sum(sizes.values())
        shared = sum(
            size
            for name, size in sizes.items()
            if name.endswith((".xml", ".rels")) and "worksheets/sheet" not in name
        )
        if unpacked > _MOST_UNPACKED or shared > MAX_BYTES:
            raise InputError(TOO_LARGE_UNPACKED)
        with warnings.catch_warnings(action="ignore"):  # about features that do not matter here
            return _Workbook(_in_usual_namespaces(content)).grids(sizes)
    except InputError:
        raise
    except Exception as error:  # openpyxl passes on whatever its XML and zip readers raise
        if unpacked > MAX_BYTES:
            raise InputError(TOO_LARGE_UNPACKED) from error
        raise refusal(
            "the workbook is damaged; save it again as .xlsx.",
            "Die Arbeitsmappe ist beschädigt. Bitte noch einmal als .xlsx speichern.",
        ) from error


def _in_usual_namespaces(content: bytes) -> bytes:
    """Rewrites a "Strict Open XML" workbook, in which openpyxl would find no sheets."""
    rewritten = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source:
        links = b"".join(source.read(name) for name in source.namelist() if name.endswith(".rels"))
        if not any(strict in links for strict in _STRICT_NAMESPACES):
            return content
        with zipfile.ZipFile(rewritten, "w") as target:
            for name in source.namelist():
                part = source.read(name)
                for strict, usual in _STRICT_NAMESPACES.items():
                    part = part.replace(strict, usual.encode())
                target.writestr(name, part)
    return rewritten.getvalue()


class _Parser(WorkSheetParser):
    filters: tuple[Any, ...] = ()

    def _add_filter(self, found: Any) -> None:
        self.filters += (found,)

    auto_filter = property(fset=_add_filter)  # openpyxl sets it for each filter, at any depth

    def parse_custom_views(self, element: Any) -> None:
        """Drops the filters of custom views, which are stored but not in force."""
        self.filters = self.filters[: len(self.filters) - len(element.findall(f".//{FILTER_TAG}"))]

    def parse_cell(self, element: Any) -> Any:
        """Tells a formula that was never calculated from one whose result is empty text."""
        cell: Any = super().parse_cell(element)
        no_result = cell["value"] is None and cell["data_type"] != "str"
        if no_result and element.find(FORMULA_TAG) is not None:
            cell["value"] = UNCALCULATED
        return cell


class _Workbook:
    def __init__(self, content: bytes) -> None:
        self.reader: Any = ExcelReader(io.BytesIO(content), keep_links=False, rich_text=True)
        self.reader.read_manifest()
        self.reader.read_strings()
        self.reader.read_workbook()
        self.reader.read_theme()
        self.book: Any = self.reader.wb
        self.archive = self.reader.archive
        apply_stylesheet(self.archive, self.book)
        book: Any = self.book  # openpyxl's type stubs lack the palette
        self.colours = Colours(book._colors, book.loaded_theme)
        self.style = cache(self._style)

    def grids(self, sizes: dict[str, int]) -> list[Grid]:
        """Reads the worksheets.

        The smallest are read whole, up to 5 MB in all, and of the others only the start.
        """
        sheets = {
            link.target: sheet
            for sheet, link in self.reader.parser.find_sheets()
            if "chartsheet" not in link.Type
        }
        grids, total = {}, 0
        for part in sorted(sheets, key=lambda part: sizes[part]):
            total += sizes[part]
            grids[part] = self._grid(part, partial=total > MAX_BYTES)
        return [
            grids[part]._replace(worksheet=unescaped(sheet.name), hidden=sheet.state != "visible")
            for part, sheet in sheets.items()
        ]

    def _grid(self, part: str, partial: bool) -> Grid:
        with self.archive.open(part) as file:
            source = io.BytesIO(file.read(_START if partial else -1))
        parser: Any = _Parser(
            source,
            self.reader.shared_strings,
            data_only=True,
            epoch=self.book.epoch,
            date_formats=self.book._date_formats,
            timedelta_formats=self.book._timedelta_formats,
            rich_text=True,
        )
        cells: Cells = {}
        with suppress(*[SyntaxError] * partial):  # XML that breaks off where it was cut
            for _, row in parser.parse():
                for cell in row:
                    self._put(cells, cell)
        hidden = {int(n) for n, row in parser.row_dimensions.items() if _is_hidden(row, "ht")}
        filters = list(self._filters(part, parser))
        filtered = set()
        for number in hidden & set(cells):  # before merging, which a filter does not heed
            texts = {index: text for index, (text, _) in cells[number].items()}
            if any(hides(each, number, texts) for each in filters):
                filtered.add(number)
        merged = parser.merged_cells.mergeCell if parser.merged_cells else []
        _merge(cells, [CellRange(area.ref) for area in merged])
        return Grid(
            rows=[
                (number, [row[i][0] if i in row else "" for i in range(max(row) + 1)])
                for number, row in sorted(cells.items())
            ],
            looks={
                (number, index): look
                for number, row in cells.items()
                for index, (_, look) in row.items()
            },
            hidden_rows=frozenset(hidden - filtered),
            filtered_rows=frozenset(filtered),
            hidden_columns=frozenset(
                index
                for span in parser.column_dimensions.values()
                if _is_hidden(span, "width")
                for index in range(int(span["min"]) - 1, min(int(span["max"]), _LAST_INDEX))
            ),
            strikes_by_rule=any(
                self._strikes(rule.dxfId) for area in parser.formatting for rule in area.rules
            ),
            partial=partial,
        )

    def _put(self, cells: Cells, cell: dict[str, Any]) -> None:
        if cell["value"] is None:
            return
        style, fill = self.style(cell["style_id"] or 0)
        if isinstance(cell["value"], CellRichText):
            invisible = any(
                self.colours.blends_in(run.font.color, fill)
                if isinstance(run, TextBlock)
                else style.white_on_white
                for run in cell["value"]
                if str(run).strip()
            )
            style = style._replace(white_on_white=invisible)
        text, look = shown(cell["value"], style)
        if text:
            cells.setdefault(cell["row"], {})[min(cell["column"] - 1, _LAST_INDEX)] = text, look

    def _style(self, number: int) -> tuple[Style, Any]:
        """Returns a numbered style, and its fill."""
        cell: Any = ReadOnlyCell(Worksheet(self.book), 1, 1, None, style_id=number)
        # The colour that a number format gives to positive numbers overrides the font's.
        is_white = "[white]" in cell.number_format.partition(";")[0].lower()
        colour = Color("FFFFFF") if is_white else cell.font.color
        invisible = self.colours.blends_in(colour, cell.fill)
        return Style(cell.number_format, bool(cell.font.strike), invisible), cell.fill

    def _strikes(self, style: int | None) -> bool:
        styles = self.book._differential_styles.styles
        font = styles[style].font if style is not None and style < len(styles) else None
        return bool(font and font.strike)

    def _filters(self, part: str, parser: Any) -> Iterator[Any]:
        """Yields the active filters of the sheet and of its formatted tables."""
        found = list(parser.filters)
        links = get_rels_path(part)  # type: ignore[no-untyped-call]
        if links in self.archive.namelist():
            for link in get_dependents(self.archive, links).find(_TABLE_LINK):
                tree: Any = fromstring(self.archive.read(link.target))
                table: Any = Table.from_tree(tree)
                found.append(table.autoFilter)
        return (each for each in found if each and each.ref and each.filterColumn)


def _is_hidden(attributes: dict[str, str], size: str) -> bool:
    return attributes.get("hidden") in _TRUE or float(attributes.get(size, 1)) == 0


def _merge(cells: Cells, areas: list[CellRange]) -> None:
    """Applies merged cells.

    Each hides the cells under it, and counts in every row that it covers and that has other
    content.
    """
    numbers = sorted(cells)
    shared = []
    for area in areas:
        first = area.min_col - 1
        within = numbers[bisect_left(numbers, area.min_row) : bisect_right(numbers, area.max_row)]
        corner = cells.get(area.min_row, {}).get(first)
        for number in within:
            row = cells[number]
            cells[number] = {i: cell for i, cell in row.items() if not first <= i < area.max_col}
        if corner:
            text, look = corner[0], corner[1]._replace(width=area.max_col - first)
            cells[area.min_row][first] = text, look
            shared += [(n, first, text, look._replace(continued=True)) for n in within[1:]]
    for number in numbers:
        if not cells[number]:
            del cells[number]
    for number, index, text, look in shared:
        if number in cells:
            cells[number][index] = text, look
