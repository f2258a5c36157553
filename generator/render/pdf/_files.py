"""Writes laid-out pages as PDF files."""

import io
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path

from PIL import Image
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas

from generator import __version__
from generator.render._exports import write
from generator.render.pdf._layout import LOGO_BOX, Imprint, lay_out
from generator.render.pdf._pen import HEIGHT, Page, new_canvas
from generator.tables._sheet import Sheet


@contextmanager
def document(path: Path, title: str, imprint: Imprint) -> Iterator[Canvas]:
    file = io.BytesIO()
    canvas = new_canvas(imprint.alphabet, file)
    canvas.setTitle(title)
    canvas.setAuthor(imprint.edition)
    canvas.setCreator(f"Dachtafeln {__version__}")
    canvas.setSubject("")
    yield canvas
    canvas.save()
    write(path, file.getvalue())


def paste(canvas: Canvas, page: Page, imprint: Imprint) -> None:
    """Puts a page on the canvas. The logo is added here, since each document embeds its own."""
    canvas.addLiteral(page.content)
    if imprint.logo:
        draw_logo(canvas, imprint.logo, *LOGO_BOX, anchor="ne")


def draw_logo(
    canvas: Canvas, png: bytes, left: float, top: float, width: float, height: float, anchor: str
) -> None:
    picture = _picture(png, round(width * 3), round(height * 3))
    bottom = HEIGHT - top - height
    canvas.drawImage(picture, left, bottom, width, height, preserveAspectRatio=True, anchor=anchor)


@cache
def _picture(png: bytes, width: int, height: int) -> ImageReader:
    picture = Image.open(io.BytesIO(png))
    picture.thumbnail((width, height))
    return ImageReader(picture)


def write_pages(pages: Iterable[Page], path: Path, title: str, imprint: Imprint) -> None:
    with document(path, title, imprint) as canvas:
        for page in pages:
            paste(canvas, page, imprint)
            canvas.showPage()


def write_sheet(sheet: Sheet, imprint: Imprint, out: Path) -> list[Page]:
    """Writes the sheet's own PDF, and returns its pages for the binders."""
    pages = lay_out(sheet, imprint)
    write_pages(pages, out / sheet.pdf, sheet.full_title, imprint)
    return pages
