"""Writes a pocket card, from the fullest draft whose sides each fit on one page."""

from pathlib import Path

from generator.reading._errors import InputError
from generator.render.pdf._files import write_pages
from generator.render.pdf._flow import FITTED, Density
from generator.render.pdf._layout import Imprint, lay_out
from generator.tables.guides._cards import Card

# With few columns, the front's table runs in two halves, and has room for larger type.
_DENSITIES = (
    Density(figures=14, text=11, row=20, padding=4, gap=12, heads=11),
    Density(figures=12, text=11, row=19, padding=2, gap=12, heads=9),
    Density(figures=11, text=10, row=19, padding=2, gap=12, heads=8.5),
    Density(figures=10.5, text=10, row=19, padding=1.5, gap=12),
    *FITTED,
)


def write_card(card: Card, imprint: Imprint, out: Path) -> None:
    for front, back in card.drafts:
        pages = [*lay_out(front, imprint, _DENSITIES), *lay_out(back, imprint, _DENSITIES)]
        if len(pages) == 2:
            write_pages(pages, out / card.pdf, card.name, imprint)
            return
    raise InputError(f"{card.pdf} does not fit on two sides; shorten the publisher's name.")
