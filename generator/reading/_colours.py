"""Works out whether a workbook's text can be told from its background."""

import colorsys
from typing import Any

from openpyxl.xml.constants import DRAWING_NS
from openpyxl.xml.functions import fromstring

Rgb = tuple[float, float, float]  # each from 0 to 1

_WHITE = "FFFFFF"
_SYSTEM_COLOURS = {64: "000000", 65: _WHITE}  # the text and the window, which follow the palette
_THEME_ORDER = ("lt1", "dk1", "lt2", "dk2", *(f"accent{n}" for n in range(1, 7)))
_NOTICEABLE = 0.03  # of a channel's range; Excel's palest grey is 0.05 from white


class Colours:
    """A workbook's palette and theme, which cells refer to by number."""

    def __init__(self, palette: list[str], theme: bytes | None) -> None:
        self.indexed = dict(enumerate(palette)) | _SYSTEM_COLOURS
        self.themed = {0: _WHITE, 1: "000000"}
        tree: Any = fromstring(theme or b"<theme/>")
        for index, name in enumerate(_THEME_ORDER):
            colour = tree.find(f".//{{{DRAWING_NS}}}{name}/*")
            if colour is not None:
                self.themed[index] = colour.get("lastClr") or colour.get("val", "")

    def blends_in(self, colour: Any, fill: Any) -> bool:
        """Tells whether a font's colour is that of the fill, or white where there is no fill."""
        pattern = getattr(fill, "patternType", "gradient")
        if pattern not in (None, "solid"):
            return False
        text, ground = self._rgb(colour), self._rgb(fill.fgColor) if pattern else (1, 1, 1)
        if text is None or ground is None:
            return False
        return all(abs(a - b) < _NOTICEABLE for a, b in zip(text, ground, strict=True))

    def _rgb(self, colour: Any) -> Rgb | None:
        """Returns None for an automatic or unknown colour."""
        if colour is None or colour.type == "auto":
            return None
        numbered = self.indexed if colour.type == "indexed" else self.themed
        code = colour.value if colour.type == "rgb" else numbered.get(colour.value, "")
        try:
            red, green, blue = (channel / 255 for channel in bytes.fromhex(code[-6:]))
        except ValueError:
            return None
        # A tint moves the lightness towards black or white (ECMA-376, part 1, 18.8.19).
        hue, lightness, saturation = colorsys.rgb_to_hls(red, green, blue)
        lightness += colour.tint * (lightness if colour.tint < 0 else 1 - lightness)
        return colorsys.hls_to_rgb(hue, lightness, saturation)
