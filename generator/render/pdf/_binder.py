"""Binds laid-out sheets behind a cover and contents, with bookmarks and a thumb index."""

from collections.abc import Mapping, Sequence
from functools import cache
from itertools import accumulate, groupby
from pathlib import Path
from typing import NamedTuple

from reportlab.pdfgen.canvas import Canvas

from generator.render.pdf._files import document, draw_logo, paste, write_sheet
from generator.render.pdf._layout import BOTTOM, TOP, Imprint, draw_qr, lay_out
from generator.render.pdf._pen import BODY, HEIGHT, LEFT, RIGHT, SMALL, Page, Pen
from generator.tables._sheet import Chapter, Sheet
from generator.tables.guides import _binders as words
from generator.tables.guides._binders import Binder, binders, contents_sheet

_TAB_WIDTH = 20  # ends 5 mm from the edge, which office printers still reach


class Bound(NamedTuple):
    path: str
    pages: int
    megabytes: float


def write_pdfs(sheets: Sequence[Sheet], imprint: Imprint, out: Path) -> list[Bound]:
    """Writes each sheet's own PDF, and then the binders from the same pages."""
    pages = {sheet.path: write_sheet(sheet, imprint, out) for sheet in sheets}
    return [_write_binder(binder, pages, imprint, out) for binder in binders(sheets)]


def _write_binder(
    binder: Binder, pages: Mapping[str, list[Page]], imprint: Imprint, out: Path
) -> Bound:
    contents = _contents(binder, pages, imprint)
    with document(out / binder.path, f"{words.TITLE}: {binder.name}", imprint) as canvas:
        _cover(canvas, binder, imprint)
        canvas.bookmarkPage("contents")
        canvas.addOutlineEntry("Inhalt", "contents")
        for page in contents:
            for top, bottom, left, right, path in page.links:
                canvas.linkRect("", path, (left, HEIGHT - bottom, right, HEIGHT - top))
            _add_page(canvas, page, imprint, None)
        for chapter, sheets in groupby(binder.sheets, lambda sheet: sheet.chapter):
            canvas.bookmarkPage(chapter.code)
            canvas.addOutlineEntry(chapter.label, chapter.code, closed=True)
            for sheet in sheets:
                canvas.bookmarkPage(sheet.path)
                canvas.addOutlineEntry(f"{sheet.number} {sheet.entry}", sheet.path, level=1)
                for page in pages[sheet.path]:
                    _add_page(canvas, page, imprint, chapter)
        canvas.showOutline()
        count = canvas.getPageNumber() - 1
    return Bound(binder.path, count, (out / binder.path).stat().st_size / 1e6)


def _contents(binder: Binder, pages: Mapping[str, list[Page]], imprint: Imprint) -> list[Page]:
    """Lays out the contents.

    Their length shifts the page numbers, so it repeats until that is stable.
    """
    paths = [sheet.path for sheet in binder.sheets]
    length = 1
    while True:
        starts = accumulate((len(pages[path]) for path in paths), initial=length + 2)
        contents = lay_out(contents_sheet(binder, dict(zip(paths, starts, strict=False))), imprint)
        if len(contents) == length:
            return contents
        length = len(contents)


def _add_page(canvas: Canvas, page: Page, imprint: Imprint, chapter: Chapter | None) -> None:
    paste(canvas, page, imprint)
    pen = Pen(imprint.alphabet)
    pen.text(RIGHT, BOTTOM, f"Seite {canvas.getPageNumber()}", SMALL, bold=True, align=1)
    canvas.addLiteral(pen.page().content)
    if chapter:
        canvas.addLiteral(_tab(chapter, imprint.alphabet))
    canvas.showPage()


def _tab(chapter: Chapter, alphabet: str) -> str:
    return tab(chapter.label, list(Chapter).index(chapter), len(Chapter), alphabet)


@cache
def tab(label: str, index: int, tabs: int, alphabet: str) -> str:
    """Draws one tab of a thumb index that runs down the page's right edge."""
    pen, height = Pen(alphabet), (BOTTOM - TOP) / tabs
    top = TOP + index * height
    pen.shade(RIGHT + 6, top, _TAB_WIDTH, height - 2, 0.15)
    pen.canvas.setFillGray(1)
    pen.text(RIGHT + 19, top + height / 2 - 1, label, 9.5, bold=True, align=0.5, upright=True)
    pen.canvas.setFillGray(0)
    return pen.page().content


def _cover(canvas: Canvas, binder: Binder, imprint: Imprint) -> None:
    pen, width = Pen(imprint.alphabet), BODY - 30
    y = pen.paragraph(LEFT, 190, words.TITLE, 52, width, bold=True)
    pen.rule(LEFT, y + 4, LEFT + width, y + 4, 2)
    y = pen.paragraph(LEFT, y + 18, binder.name, 26, width, bold=True)
    y = pen.paragraph(LEFT, y + 10, words.SUBTITLE, 15, width)
    y = pen.paragraph(LEFT, y + 40, words.CAUTION, 11, width) + 40
    y = pen.paragraph(LEFT, y, imprint.edition, 12, width, bold=True) + 4
    y = (
        pen.paragraph(LEFT, y, ", ".join(filter(None, imprint.address.splitlines())), 11, width)
        + 14
    )
    if imprint.base_url:
        draw_qr(pen, imprint.base_url, LEFT - 10, y - 10, 100)
        pen.paragraph(LEFT, y + 92, imprint.base_url, 11, width)
    canvas.addLiteral(pen.page().content)
    for chapter in dict.fromkeys(sheet.chapter for sheet in binder.sheets):
        canvas.addLiteral(_tab(chapter, imprint.alphabet))
    if imprint.logo:
        draw_logo(canvas, imprint.logo, LEFT, 70, 160, 80, anchor="nw")
    canvas.showPage()
