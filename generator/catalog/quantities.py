"""Numbers as people type them: with a decimal comma or point, and perhaps a unit."""

import re
from dataclasses import dataclass

from generator.catalog.errors import InputError, quoted
from generator.catalog.text import clean, fold

Millimetres = float
Metres = float
SquareMetres = float
Kilonewtons = float
KilonewtonsPerMetre = float
KilonewtonsPerSquareMetre = float

_NUMBER = re.compile(r"([-+]?(?:[0-9][0-9., ']*|[.,][0-9]+))(E[-+][0-9]{2})? ?([^\W\d].*)?")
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
    """Excel turns `1.5` or `1/2` into a date, and the number cannot be had back."""
    if _DATE.fullmatch(text):
        raise InputError(
            f"{quoted(text)} is a date; Excel has probably turned the number into one. "
            "Format the cell as text and type the number again."
        )


def decimal_mark(text: str) -> str | None:
    """The decimal mark that a cell clearly uses. `1.064` is not clear."""
    match = re.match(r"[0-9]+([.,])[0-9]+(?![0-9.,])", text)
    return match[1] if match and not _THOUSANDS_OR_DECIMAL.match(text) else None


def refuse_thousands(text: str, mark: str) -> None:
    """Among decimal commas, `1.064` may mean 1064."""
    match = _THOUSANDS_OR_DECIMAL.match(text)
    if match and match[1] != mark:
        raise InputError(
            f"{quoted(text)} is ambiguous, since other numbers in this file have {mark!r} as "
            "their decimal mark. Use that mark, and no thousands separator."
        )


def same_unit(one: str, other: str) -> bool:
    """Whether two spellings, such as `cm4/m` and `cm⁴/m`, name the same unit."""
    return _UNIT_NAMES.get(fold(one), fold(one)) == _UNIT_NAMES.get(fold(other), fold(other))


def parse_number(text: str, unit: str = "") -> float:
    """A number in `unit`. Any other unit is refused, never dropped."""
    text = clean(text).replace("−", "-")
    refuse_date(text)
    match = _NUMBER.fullmatch(text) if len(text) <= 40 else None
    digits = match[1].strip() if match else ""
    if grouped := _GROUPED.fullmatch(digits):
        digits = f"{grouped[1].replace(grouped[2], '')}.{grouped[3]}"
    if not match or not _PLAIN.fullmatch(digits):
        raise InputError(f"{quoted(text)} is not a number; write it like 0,75 or 0.75.")
    if match[3] and not same_unit(match[3], unit):
        wanted = f"a number in {unit}" if unit else "a plain number"
        raise InputError(f"{quoted(text)} is not {wanted}.")
    return float(digits.replace(",", ".") + (match[2] or ""))  # Excel may write 1,13E+00


@dataclass(frozen=True)
class Number:
    """Parses a cell into a number above zero and within a plausible range."""

    unit: str = ""
    least: float = 0.001
    most: float = 1e4

    def __call__(self, text: str) -> float:
        value = parse_number(text, self.unit)
        if value <= 0:
            raise InputError(f"{quoted(text)} must be above zero.")
        if not self.least <= value <= self.most:
            span = f"{self.least:g} to {self.most:g} {self.unit}".strip()
            raise InputError(f"{quoted(text)} is outside {span}; check the unit and cell format.")
        return value


@dataclass(frozen=True)
class Force(Number):
    """Parses what one fastener holds, where newtons are the usual slip."""

    unit: str = "kN"
    least: float = 0.01
    most: float = 30

    def __call__(self, text: str) -> float:
        if re.search(r"[\d ]N$", text) or parse_number(text, self.unit) > self.most:
            raise InputError(f"{quoted(text)} looks like newtons; give kN (650 N is 0,65 kN).")
        return super().__call__(text)
