"""Writes a pocket card, from the fullest draft whose sides each fit on one page."""

from pathlib import Path

from generator.reading._errors import InputError
from generator.render.pdf._files import write_pages
from generator.render.pdf._flow import DENSITIES, Density
from generator.render.pdf._layout import Imprint, lay_out
from generator.tables.guides._cards import Card

# A side must not run over, so a card may set its rows closer than a sheet does.
_DENSITIES = (
    *DENSITIES[:-1],
    Density(figures=9, text=8, row=10.6, padding=2, gap=5),
    DENSITIES[-1],
    Density(figures=8, text=8, row=9.2, padding=2, gap=3),
)


def write_card(card: Card, imprint: Imprint, out: Path) -> None:
    for front, back in card.drafts:
        pages = [*lay_out(front, imprint, _DENSITIES), *lay_out(back, imprint, _DENSITIES)]
        if len(pages) == 2:
            write_pages(pages, out / card.pdf, card.name, imprint)
            return
    raise InputError(f"{card.pdf} does not fit on two sides; shorten the publisher's name.")
