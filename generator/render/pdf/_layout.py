"""Lays a Sheet out as A4 pages: the same head and foot on each, and its blocks between them."""

from collections.abc import Sequence
from functools import partial
from itertools import groupby
from typing import NamedTuple

import segno

from generator.reading._errors import InputError
from generator.render import _drawings as drawings
from generator.render.pdf._flow import DENSITIES, Density, Flow
from generator.render.pdf._fonts import BOLD, REGULAR, unit_width, wrap
from generator.render.pdf._pen import BODY, HEIGHT, LEADING, LEFT, RIGHT, SMALL, Page, Pen
from generator.render.pdf._table_layout import TableLayout
from generator.tables import _wording as wording
from generator.tables._sheet import Figure, Sheet, Table, Text

TOP, BOTTOM = 30.0, HEIGHT - 26
LOGO_BOX = (RIGHT - 70, TOP + 14, 70, 30)  # left, top, width, height
PAGE_NUMBER_WIDTH = 50  # kept free at the foot's right, for a binder
_QR_SIZE = 70.0  # with its quiet zone
_QUIET_ZONE = 4  # modules on every side
_INDENT = 8
_LEAST_BODY = 220


class Imprint(NamedTuple):
    """What all sheets of an edition have in common."""

    edition: str
    base_url: str
    logo: bytes
    address: str
    alphabet: str


def lay_out(sheet: Sheet, imprint: Imprint, densities: Sequence[Density] = DENSITIES) -> list[Page]:
    frame = Pen(imprint.alphabet)
    top, bottom = _head(frame, sheet, imprint), _foot(frame, sheet, imprint)
    if bottom - top < _LEAST_BODY:
        raise InputError(f"the notes and sources of {sheet.path} fill the page; shorten them.")
    flow = _arrange(sheet, bottom - top, densities)
    pages = []
    for index, pieces in enumerate(flow.pages, start=1):
        pen = Pen(imprint.alphabet)
        pen.canvas.addLiteral(frame.page().content)
        part = f"({index} von {len(flow.pages)})" if len(flow.pages) > 1 else ""
        number = f"Blatt {sheet.number} {part}".strip() if sheet.number else part
        pen.text(RIGHT, TOP + 9, number, 11, bold=True, align=1)
        pen.text(RIGHT - PAGE_NUMBER_WIDTH, BOTTOM, number, SMALL, align=1)
        for offset, draw in pieces:
            draw(pen, top + offset)
        pages.append(pen.page())
    return pages


def _arrange(sheet: Sheet, capacity: float, densities: Sequence[Density]) -> Flow:
    blocks = [TableLayout(block) if isinstance(block, Table) else block for block in sheet.blocks]
    flows = []
    for density in densities:
        flow = Flow(capacity, density)
        for block in blocks:
            if isinstance(block, TableLayout):
                block.place(flow)
            elif isinstance(block, Text):
                _place_text(flow, block)
            else:
                _place_figure(flow, block)
        flows.append(flow)
        if len(flow.pages) == 1:
            break
    return min(flows, key=lambda flow: len(flow.pages))


def _head(pen: Pen, sheet: Sheet, imprint: Imprint) -> float:
    """Draws the head of a page, and returns the y below it."""
    width = BODY - (LOGO_BOX[2] + 8 if imprint.logo else 0)
    pen.text(LEFT, TOP + 9, sheet.subject, 10)
    y = pen.paragraph(LEFT, TOP + 13, sheet.title, 19, width, bold=True)
    if sheet.subtitle:
        y = pen.paragraph(LEFT, y, sheet.subtitle, 14, width, bold=True)
    y = max(y, LOGO_BOX[1] + LOGO_BOX[3] if imprint.logo else 0) + 3
    for banner in sheet.banners:
        indent = 9 * unit_width(banner.title, BOLD) + 12
        height = len(wrap(banner.reason, REGULAR, 9, BODY - indent - 4)) * 9 * LEADING + 4
        pen.shade(LEFT, y, BODY, height, 0.9)
        pen.paragraph(LEFT + 4, y + 2, banner.title, 9, BODY, bold=True)
        pen.paragraph(LEFT + indent, y + 2, banner.reason, 9, BODY - indent - 4)
        y += height + 2
    if sheet.lead:
        y = pen.paragraph(LEFT, y + 1, sheet.lead, 9, BODY)
    return y + 5


def _foot(pen: Pen, sheet: Sheet, imprint: Imprint) -> float:
    """Draws the foot of a page, and returns the y above it."""
    line = SMALL * LEADING
    width = BODY - (_QR_SIZE - 4 if imprint.base_url else 0)
    edition = wrap(imprint.edition, REGULAR, SMALL, BODY - PAGE_NUMBER_WIDTH - 95)
    small_print = [
        t for text in wording.footnotes(sheet) for t in wrap(text, REGULAR, SMALL, width)
    ]
    notes = wrap(" ".join(sheet.notes), REGULAR, SMALL, BODY) if sheet.notes else ()
    height = max(len(small_print) * line, _QR_SIZE - 3 if imprint.base_url else 0)
    rule = BOTTOM - len(edition) * line - height - 3
    pen.rule(LEFT, rule, RIGHT, rule, 0.6)
    for lines, first in (
        (notes, rule - len(notes) * line + 5),
        (small_print, rule + line),
        (edition, BOTTOM - (len(edition) - 1) * line),
    ):
        for index, text in enumerate(lines):
            pen.text(LEFT, first + index * line, text, SMALL)
    if imprint.base_url:
        draw_qr(pen, imprint.base_url + sheet.path, RIGHT - _QR_SIZE + 5, rule + 0.5, _QR_SIZE)
    return rule - len(notes) * line - 7


def draw_qr(pen: Pen, url: str, left: float, top: float, size: float) -> None:
    """Draws a QR code. `size` includes its quiet zone, which must stay empty."""
    # A fixed mask spares trying all eight, and every mask gives a valid code.
    matrix = segno.make_qr(url, error="L", mask=2, boost_error=False).matrix
    runs = []
    for y, row in enumerate(matrix):
        x = 0
        for dark, modules in groupby(row):
            length = len(list(modules))
            if dark:
                runs.append(f"{x} {y} {length} 1 re")
            x += length
    module = size / (len(matrix) + 2 * _QUIET_ZONE)
    left, top = left + _QUIET_ZONE * module, top + _QUIET_ZONE * module
    place = f"{module:.4f} 0 0 {-module:.4f} {left:.2f} {HEIGHT - top:.2f} cm"
    pen.canvas.addLiteral(f"q {place} {' '.join(runs)} f Q")


def _place_text(flow: Flow, text: Text) -> None:
    size = flow.density.text
    heights = [len(wrap(i, REGULAR, size, BODY - _INDENT)) * size * LEADING + 1 for i in text.items]
    heading = len(wrap(text.heading, BOLD, size + 1, BODY)) * (size + 1) * LEADING + 1
    flow.need(heading + heights[0])
    flow.add(
        heading, lambda pen, y: pen.paragraph(LEFT, y, text.heading, size + 1, BODY, bold=True)
    )
    for item, height in zip(text.items, heights, strict=True):
        flow.add(height, partial(_draw_item, item, flow.density))
    flow.end_block()


def _draw_item(item: str, density: Density, pen: Pen, top: float) -> None:
    pen.shade(LEFT + 1, top + density.text * 0.5, 2.2, 2.2, 0)
    pen.paragraph(LEFT + _INDENT, top, item, density.text, BODY - _INDENT)


def _place_figure(flow: Flow, figure: Figure) -> None:
    size, height = flow.density.text, max(drawing.height for drawing in figure.drawings)
    gap = (BODY - sum(drawing.width for drawing in figure.drawings)) / (len(figure.drawings) + 1)

    def draw(pen: Pen, top: float) -> None:
        left = LEFT + gap
        for drawing in figure.drawings:
            drawings.draw(pen, drawing, left, top + (height - drawing.height) / 2)
            left += drawing.width + gap
        pen.paragraph(LEFT, top + height + 1, figure.caption, size, BODY)

    flow.add(height + 1 + len(wrap(figure.caption, REGULAR, size, BODY)) * size * LEADING, draw)
    flow.end_block()
