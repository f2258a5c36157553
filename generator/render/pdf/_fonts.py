"""The embedded font: which characters it has, and how wide text is in it."""

import re
from collections.abc import Sequence
from functools import cache

from font_source_sans_pro import font_files_ttf
from reportlab import rl_config
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

REGULAR, BOLD = "SourceSansPro", "SourceSansProBold"
SYMBOLS = "ÄÖÜäöüßØ×·–−„“°²³≤≥γπ′✓△"  # all that the sheets' own text uses beyond ASCII

_LOOK_ALIKES = str.maketrans("∅⌀‑", "ØØ-")
# A line does not break between a figure and its unit, nor inside „6 × 50“, „Ø 8“ or „Blatt 4“.
_BREAK = re.compile(
    r"(?<![×Ø<>≤≥])(?<!Blatt)(?<!Zone) (?!× \d|(?:mm|cm|m|m²|kN|kN/m²?|N/mm²)(?:\W|$))"
)


def _register(name: str) -> TTFont:
    font = TTFont(name, font_files_ttf[name])
    # Every document embeds the same subset, so it is cut only once.
    cut = cache(font.face.makeSubset)

    def subset(characters: Sequence[int]) -> bytes:
        return bytes(cut(tuple(characters)))

    font.face.makeSubset = subset  # type: ignore[method-assign, assignment]
    pdfmetrics.registerFont(font)
    return font


rl_config.useA85 = 0  # binary streams are smaller, and faster to write
FONTS = {name: _register(name) for name in (REGULAR, BOLD)}


def printable(text: str) -> str:
    return text.translate(_LOOK_ALIKES)


def missing_characters(text: str) -> set[str]:
    fonts = FONTS.values()
    return {c for c in printable(text) if any(ord(c) not in f.face.charToGlyph for f in fonts)}


@cache
def unit_width(text: str, font: str) -> float:
    """The width of a text at a size of 1 pt."""
    return FONTS[font].stringWidth(printable(text), 1)


@cache
def wrap(text: str, font: str, size: float, width: float) -> tuple[str, ...]:
    """Breaks a text into lines of at most `width`. A word that is wider than that is broken too."""
    lines, room = [""], width / size + 1e-6
    for word in _BREAK.split(text):
        joined = f"{lines[-1]} {word}".lstrip()
        if FONTS[font].stringWidth(printable(joined), 1) <= room:
            lines[-1] = joined
            continue
        if lines[-1]:
            lines.append("")
        for piece in [word] if unit_width(word, font) <= room else word:
            if lines[-1] and unit_width(lines[-1] + piece, font) > room:
                lines.append("")
            lines[-1] += piece
    return tuple(lines)
