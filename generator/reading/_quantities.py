"""Parses numbers as people type them: with a decimal comma or point, and perhaps a unit."""

import re
from dataclasses import dataclass

from generator.reading._errors import Message, figure, quoted, refusal
from generator.reading._text import clean, fold

Millimetres = float
Metres = float
SquareMetres = float
Kilonewtons = float
KilonewtonsPerMetre = float
KilonewtonsPerSquareMetre = float

_NUMBER = re.compile(r"([-+]?(?:[0-9][0-9., ']*|[.,][0-9]+))(E[-+][0-9]{2})? ?([^\W\d].*)?")
_RAISED_DIGIT = re.compile("(?:^|[0-9][., ]?)[⁰¹²³⁴-⁹₀-₉]")
_PLAIN = re.compile(r"[-+]?[0-9]*[.,]?[0-9]*")
_GROUPED = re.compile(r"([1-9][0-9]{0,2}([., '])[0-9]{3}(?:\2[0-9]{3})*)(?!\2)[.,]([0-9]+)")
_THOUSANDS_OR_DECIMAL = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}(?![0-9.,])")
_MONTH = r"(?:jan|feb|m[aä]r|mrz|apr|ma[iy]|jun|jul|aug|sep|o[kc]t|nov|de[cz])[a-z]*\.?"
_DATE = re.compile(
    rf"\d{{1,4}}([./-])\d{{1,2}}\1\d{{2,4}}(?:[ t]\d.*)?|\d{{1,2}}\.\d{{1,2}}\."
    rf"|\d{{1,2}}[. -]*{_MONTH}[ -]*\d*|{_MONTH}[ -]*\d{{1,4}}",
    re.IGNORECASE,
)
_UNIT_NAMES = {"meter": "m", "metre": "m", "meters": "m", "metres": "m", "millimeter": "mm"}


def refuse_date(text: str) -> None:
    """Refuses a date. Excel turns `1.5` or `1/2` into one, and the number cannot be recovered."""
    if _DATE.fullmatch(text):
        raise refusal(
            "{text} is a date; Excel has probably turned the number into one. "
            "Format the cell as text and type the number again.",
            "{text} ist ein Datum; vermutlich hat Excel die Zahl umgewandelt. Bitte die Zelle als "
            "Text formatieren und die Zahl neu eingeben.",
            text=quoted(text),
        )


def decimal_mark(text: str) -> str | None:
    """Returns a cell's decimal mark, or None if it has none or is ambiguous, like `1.064`."""
    match = re.match(r"[0-9]+([.,])[0-9]+(?![0-9.,])", text)
    return match[1] if match and not _THOUSANDS_OR_DECIMAL.match(text) else None


def refuse_thousands(text: str, mark: str) -> None:
    """Refuses `1.064` in a file with decimal commas, where it may mean 1064, and the reverse."""
    match = _THOUSANDS_OR_DECIMAL.match(text)
    if match and match[1] != mark:
        raise refusal(
            "{text} is ambiguous, since other numbers in this file have {mark} as "
            "their decimal mark. Use that mark, and no thousands separator.",
            "{text} ist mehrdeutig, denn andere Zahlen haben hier {mark} als Dezimalzeichen. Bitte "
            "dieses Zeichen verwenden, und keine Tausendertrennung.",
            text=quoted(text),
            mark=quoted(mark),
        )


def same_unit(one: str, other: str) -> bool:
    """Whether two spellings, such as `cm4/m` and `cm⁴/m`, name the same unit."""
    return _UNIT_NAMES.get(fold(one), fold(one)) == _UNIT_NAMES.get(fold(other), fold(other))


def parse_number(text: str, unit: str = "") -> float:
    """Parses a number in `unit`. Any other unit is refused, never dropped."""
    text = clean(text).replace("−", "-")
    refuse_date(text)
    if _RAISED_DIGIT.search(text):
        raise refusal(
            "{text} has a raised or lowered digit; take the footnote's mark out of the number.",
            "{text} hat eine hoch- oder tiefgestellte Ziffer. Bitte das Fußnotenzeichen aus der "
            "Zahl nehmen.",
            text=quoted(text),
        )
    match = _NUMBER.fullmatch(text) if len(text) <= 40 else None
    digits = match[1].strip() if match else ""
    if grouped := _GROUPED.fullmatch(digits):
        digits = f"{grouped[1].replace(grouped[2], '')}.{grouped[3]}"
    if not match or not _PLAIN.fullmatch(digits):
        raise refusal(
            "{text} is not a number; write it like 0,75 or 0.75.",
            "{text} ist keine Zahl. Bitte so schreiben: 0,75.",
            text=quoted(text),
        )
    if match[3] and not same_unit(match[3], unit):
        measured = Message("a number in {unit}", "Zahl in {unit}", unit=unit)
        wanted = measured if unit else Message("a plain number", "Zahl ohne Einheit")
        raise refusal(
            "{text} is not {wanted}.",
            "{text} ist keine {wanted}.",
            text=quoted(text),
            wanted=wanted,
        )
    return float(digits.replace(",", ".") + (match[2] or ""))  # Excel may write 1,13E+00


def parse_length(text: str, unit: str) -> float:
    """Parses a length into `unit`, which is m or mm. Another unit of length is converted."""
    millimetres = {"m": 1000, "cm": 10, "mm": 1}
    named = re.search(r"(?i)(?<![a-z])[cm]?m$", clean(text))
    given = named[0].lower() if named else unit
    if given == "mm":  # where 2.500 is no decimal
        text = re.sub(r"^(\d+)\.(\d{3})(?!\d)", r"\1\2", clean(text))
    return round(parse_number(text, given) * millimetres[given] / millimetres[unit], 6)


@dataclass(frozen=True)
class Number:
    """Parses a cell into a number above zero and within a plausible range."""

    unit: str = ""
    least: float = 0.001
    most: float = 1e4

    def __call__(self, text: str) -> float:
        is_share = not self.unit and text.endswith("%")
        value = parse_number(text[:-1]) / 100 if is_share else parse_number(text, self.unit)
        if value <= 0:
            raise refusal(
                "{text} must be above zero.", "{text} muss größer als null sein.", text=quoted(text)
            )
        if not self.least <= value <= self.most:
            raise refusal(
                "{text} is outside {least} to {most}; check the unit and cell format.",
                "{text} liegt nicht zwischen {least} und {most}. Bitte Einheit und Zellformat "
                "prüfen.",
                text=quoted(text),
                least=figure(self.least),
                most=figure(self.most, self.unit),
            )
        return value


@dataclass(frozen=True)
class Force(Number):
    """Parses the force on one fastener, in kN. It refuses newtons, which are the usual slip."""

    unit: str = "kN"
    least: float = 0.01
    most: float = 30

    def __call__(self, text: str) -> float:
        if re.search(r"[\d ]N$", text) or parse_number(text, self.unit) > self.most:
            raise refusal(
                "{text} looks like newtons; give kN (650 N is 0,65 kN).",
                "{text} sieht nach Newton aus. Bitte in kN angeben (650 N sind 0,65 kN).",
                text=quoted(text),
            )
        return super().__call__(text)
