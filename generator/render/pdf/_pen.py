"""Draws one PDF page so that any document can take it as it is.

Every canvas learns the same alphabet in the same order, so a character has the same code in all
of them. A page is then laid out once, and its content goes unchanged into the sheet's own PDF
and into each binder, where all pages share one copy of the font.
"""

import io
from functools import cache
from typing import Any, NamedTuple

from reportlab.lib.pagesizes import A4
from reportlab.pdfgen.canvas import Canvas

from generator.render.pdf._fonts import BOLD, FONTS, REGULAR, printable, unit_width, wrap

WIDTH, HEIGHT = A4
LEFT = 58.0  # over 20 mm, for punching
RIGHT = WIDTH - 40  # leaves room for the thumb index
BODY = RIGHT - LEFT
SMALL = 8.0  # nothing is set smaller
LEADING = 1.2


class Page(NamedTuple):
    """A drawn page.

    Each link is a row's top, bottom, left and right, and the path that it leads to.
    """

    content: str
    links: tuple[tuple[float, float, float, float, str], ...]


def _blank(file: io.BytesIO) -> Canvas:
    """Makes an empty canvas in our font.

    reportlab would otherwise name Helvetica, which is not embedded.
    """
    options: dict[str, Any] = {"initialFontName": REGULAR}  # mistyped in reportlab's stubs
    return Canvas(file, A4, invariant=True, lang="de-DE", **options)


def new_canvas(alphabet: str, file: io.BytesIO | None = None) -> Canvas:
    canvas = _blank(file or io.BytesIO())
    primer = canvas.beginText()
    for font in FONTS:
        primer.setFont(font, SMALL)
        primer.textOut(alphabet)
    return canvas


@cache
def _encoder(alphabet: str) -> Canvas:
    return new_canvas(alphabet)


@cache
def _operators(text: str, font: str, size: float, alphabet: str) -> str:
    """Encodes a text as PDF operators. Tables repeat their figures, so the result is cached."""
    text = printable(text)
    if strange := {c for c in text if not " " <= c <= "~"} - set(alphabet):
        raise ValueError(f"{sorted(strange)} in {text!r} must be added to fonts.SYMBOLS")
    run = _encoder(alphabet).beginText()
    run.setFont(font, size)
    run.textOut(text)
    return run.getCode().partition(" Tm ")[2]


class Pen:
    """Draws on one page.

    Coordinates are points from the top left, and text is placed by its baseline.
    """

    def __init__(self, alphabet: str) -> None:
        self.alphabet = alphabet
        self.canvas = _blank(io.BytesIO())
        self.links: list[tuple[float, float, float, float, str]] = []

    def text(
        self,
        x: float,
        y: float,
        text: str,
        size: float,
        *,
        bold: bool = False,
        align: float = 0,
        upright: bool = False,
    ) -> None:
        """Draws a line of text.

        `align` is 0 if it starts at the point, 0.5 if it is centred on it, and 1 if it ends there.
        """
        if text:
            font = BOLD if bold else REGULAR
            back = align * size * unit_width(text, font)
            if upright:
                matrix = f"0 1 -1 0 {x:.2f} {HEIGHT - y - back:.2f}"
            else:
                matrix = f"1 0 0 1 {x - back:.2f} {HEIGHT - y:.2f}"
            self.canvas.addLiteral(f"BT {matrix} Tm {_operators(text, font, size, self.alphabet)}")

    def paragraph(
        self, x: float, top: float, text: str, size: float, width: float, *, bold: bool = False
    ) -> float:
        """Wraps the text, and returns the y below it."""
        for line in wrap(text, BOLD if bold else REGULAR, size, width):
            self.text(x, top + size * 0.9, line, size, bold=bold)
            top += size * LEADING
        return top

    def rule(self, x1: float, y1: float, x2: float, y2: float, weight: float = 0.4) -> None:
        ends = f"{x1:.2f} {HEIGHT - y1:.2f} m {x2:.2f} {HEIGHT - y2:.2f} l"
        self.canvas.addLiteral(f"{weight} w {ends} S")

    def shade(self, x: float, top: float, width: float, height: float, grey: float) -> None:
        area = f"{x:.2f} {HEIGHT - top - height:.2f} {width:.2f} {height:.2f}"
        self.canvas.addLiteral(f"{grey} g {area} re f 0 g")

    def page(self) -> Page:
        return Page(self.canvas.getCurrentPageContent(), tuple(self.links))
