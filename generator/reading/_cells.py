"""Works out the text that a workbook's cell shows, from its value and its format."""

import datetime
import re
from functools import cache
from typing import NamedTuple

from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.utils.escape import unescape

from generator.reading._errors import Message, figure
from generator.reading._grids import Look
from generator.reading._text import clean

_STRUCK = Message(
    "this is struck through. Delete the row if it is withdrawn, or else remove the line.",
    "Das ist durchgestrichen. Gilt die Zeile nicht mehr, bitte löschen; sonst die Durchstreichung "
    "entfernen.",
)
_INVISIBLE = Message(
    "the cell's format makes its content invisible. Show it, or delete it.",
    "Das Zellformat macht den Inhalt unsichtbar. Bitte sichtbar machen oder löschen.",
)
_DISTORTED = Message(
    "the cell's format shows another number than the cell holds; set the format to General.",
    "Das Zellformat zeigt eine andere Zahl, als die Zelle enthält. Bitte das Format auf "
    "„Standard“ stellen.",
)
_SHIFTED = {
    "superscript": str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹"),
    "subscript": str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉"),
}
# The parts of a number format (ECMA-376, part 1, 18.8.31).
_TOKEN = re.compile(
    r"""
    "(?P<quoted>[^"]*)" | \\(?P<escaped>.) | \[\$(?P<currency>[^]-]*)[^]]*\]
    | (?P<condition>\[[<>=][^]]*\]) | (?P<ignored>\[[^]]*\] | [_*].)
    | (?P<value>General | Standard | @ | [0\#?][0\#?.,/]*(?:E[-+]0+)? | \.[0\#?]+)
    | (?P<section>;) | (?P<plain>.)
    """,
    re.VERBOSE | re.IGNORECASE,
)
_VALUE = "\0"
_NOTICEABLE = 0.02  # of a number, by which its format may round it without a warning


class Style(NamedTuple):
    number_format: str = "General"
    struck: bool = False
    white_on_white: bool = False  # or any other colour on itself


class Section(NamedTuple):
    """A part of a number format, which applies to some of the values."""

    text: str = ""  # with _VALUE where the value goes
    digits: str = ""  # such as #,##0.00; a closing comma shows thousands
    percent: bool = False
    conditional: bool = False


def shown(value: object, style: Style) -> tuple[str, Look]:
    """Returns a cell's text and look.

    A number keeps all its digits, and gets the words that its format puts around it.
    """
    struck, doubt, caution = style.struck, "", ""
    if isinstance(value, CellRichText):
        struck = any(
            run.font.strike if isinstance(run, TextBlock) else style.struck
            for run in value
            if str(run).strip()
        )
        value = _with_raised_digits(value)
    if isinstance(value, str):
        value = unescaped(value)
    if isinstance(value, datetime.datetime):
        text = value.date().isoformat()
    elif isinstance(value, str | int | float) and not isinstance(value, bool):
        text, doubt = _formatted(value, style.number_format)
        caution = _rounding(value, style.number_format) if isinstance(value, float) else ""
    else:
        text = str(value)
    doubt = _STRUCK if struck else _INVISIBLE if style.white_on_white else doubt
    return clean(text), Look(
        doubt, lines=text if "\n" in text else "", struck=struck, caution=caution
    )


def unescaped(text: str) -> str:
    """Restores the characters that Excel writes as `_x000D_`, and makes all line ends alike."""
    if "_x" not in text:
        return text
    # A character beyond U+FFFF is written as two halves.
    joined = unescape(text).encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    return re.sub(r"\r+\n?", "\n", joined)


def _with_raised_digits(runs: CellRichText) -> str:
    """Joins rich text, and keeps a footnote's mark from becoming a digit of the number beside it.

    A raised digit in a unit such as cm⁴ stays a plain digit.
    """
    texts = ["", *map(str, runs), ""]
    for index, run in enumerate(runs, start=1):
        shift = _SHIFTED.get(run.font.vertAlign or "") if isinstance(run, TextBlock) else None
        before, after = texts[index - 1], texts[index + 1]
        if shift and (re.search(r"\d[.,]?$", before) or (not before and after[:1].isdigit())):
            texts[index] = texts[index].translate(shift)
    return "".join(texts)


def _formatted(value: str | float, number_format: str) -> tuple[str, str]:
    """Applies a number format. Returns the text, and a doubt if the format hides or distorts it."""
    if number_format == "General" or value == "":
        return _digits(value), ""
    sections = _sections(number_format)
    if isinstance(value, str):
        if len(sections) < 4 and "@" not in number_format:
            return value, ""
        section = sections[-1]
    else:
        section = sections[0]  # that of positive numbers; the others are refused anyway
    if not section.text.strip():
        return _digits(value), _INVISIBLE
    varies = section.conditional and len({other.text.strip() for other in sections[:3]}) > 1
    pattern = re.sub(f"{_VALUE}[ {_VALUE}]*{_VALUE}", _VALUE, section.text)
    if section.digits.endswith(",") or varies or pattern.count(_VALUE) != 1:
        return _digits(value), _DISTORTED
    if section.percent and not isinstance(value, str):
        value *= 100
    return pattern.replace(_VALUE, _digits(value)), ""


def _rounding(value: float, number_format: str) -> str:
    """Returns a caution if the format shows too few decimals, so that 1,4 looks like 1."""
    section = _sections(number_format)[0]
    match = re.fullmatch(r"[0#?,]+\.?([0#?]*)", section.digits)
    seen = round(value, len(match[1])) if match and not section.percent else value
    if abs(seen - value) <= _NOTICEABLE * abs(value):
        return ""
    return Message(
        "the cell shows {seen}, but holds {value}, which is what is read.",
        "Die Zelle zeigt {seen}, enthält aber {value}. Gelesen wird {value}.",
        seen=figure(seen),
        value=figure(value),
    )


@cache
def _sections(number_format: str) -> list[Section]:
    sections = [Section()]
    for token in _TOKEN.finditer(number_format):
        kind, last = token.lastgroup or "", sections[-1]
        if kind == "section":
            sections.append(Section())
        elif kind == "condition":
            sections[-1] = last._replace(conditional=True)
        elif kind == "value":
            sections[-1] = last._replace(text=last.text + _VALUE, digits=token[0])
        elif kind != "ignored":
            percent = last.percent or token[0] == "%"
            sections[-1] = last._replace(text=last.text + token[kind], percent=percent)
    return sections


def _digits(value: str | float) -> str:
    if not isinstance(value, float):
        return str(value)
    # The closing zero keeps 1.064 from looking like a number with a thousands separator.
    text = f"{value:.12g}"
    return f"{text}0" if re.fullmatch(r"\d+\.\d{3}", text) else text
