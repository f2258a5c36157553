"""Tells a row that a worksheet's filter hides from one that was hidden by hand.

A file marks both alike. A row hidden by hand may hold a withdrawn value, so a row counts as
filtered only if it is seen to fail a filter's criteria. Filters by colour, icon or date are not
worked out. They are taken to explain any hidden row, so that such a workbook still builds, with
the warning that names the row.
"""

import operator
import re
from collections.abc import Mapping
from fnmatch import fnmatchcase
from typing import Any

from openpyxl.worksheet.cell_range import CellRange

from generator.reading._cells import unescaped
from generator.reading._text import clean

_NUMBER = re.compile(r"-?\d+(?:[.,]\d+)*")
_COMPARISONS = {
    "lessThan": operator.lt,
    "lessThanOrEqual": operator.le,
    "greaterThan": operator.gt,
    "greaterThanOrEqual": operator.ge,
}
_AVERAGES = {"aboveAverage": "greaterThan", "belowAverage": "lessThan"}


def hides(auto_filter: Any, number: int, texts: Mapping[int, str]) -> bool:
    """Tells whether the filter hides a row, given its number and its cells' texts by index."""
    area = CellRange(auto_filter.ref)
    return area.min_row < number <= area.max_row and not all(
        _may_pass(rule, texts.get(area.min_col - 1 + rule.colId, "").casefold())
        for rule in auto_filter.filterColumn
    )


def _may_pass(rule: Any, text: str) -> bool:
    if rule.filters is not None:
        listed = rule.filters
        if listed.dateGroupItem:
            return False
        if not (listed.filter or listed.blank):
            return True
        if not text:
            return bool(listed.blank) or "" in map(_plain, listed.filter)
        return any(_may_show_as(text, _plain(entry)) for entry in listed.filter)
    if rule.customFilters is not None and rule.customFilters.customFilter:
        combine = all if rule.customFilters._and else any
        return combine(
            _may_meet(text, each.operator or "equal", _plain(each.val))
            for each in rule.customFilters.customFilter
        )
    if rule.top10 is not None and rule.top10.filterVal is not None:
        comparison = "lessThanOrEqual" if rule.top10.top is False else "greaterThanOrEqual"
        return _may_meet(text, comparison, str(rule.top10.filterVal))
    if rule.dynamicFilter is not None and rule.dynamicFilter.type in _AVERAGES:
        return _may_meet(text, _AVERAGES[rule.dynamicFilter.type], str(rule.dynamicFilter.val))
    return rule.colorFilter is None and rule.iconFilter is None and rule.dynamicFilter is None


def _plain(criterion: str | None) -> str:
    return clean(unescaped(criterion or "")).casefold()


def _may_show_as(text: str, entry: str) -> bool:
    """A filter lists a number as it was shown: rounded, and with the marks of Excel's language."""
    if text == entry:
        return True
    held, listed = _NUMBER.search(text), _NUMBER.search(entry)
    if not (held and listed) or _NUMBER.sub("", text, 1) != _NUMBER.sub("", entry, 1):
        return False
    value = _number(held[0])
    for decimal_mark, thousands_mark in (",.", ".,"):
        whole, _, decimals = listed[0].replace(thousands_mark, "").partition(decimal_mark)
        seen = _number(f"{whole}.{decimals or 0}")
        half_a_step = 0.5 * 10 ** -len(decimals) + 1e-9
        if value is not None and seen is not None and abs(value - seen) <= half_a_step:
            return True
    return False


def _may_meet(text: str, comparison: str, criterion: str) -> bool:
    if comparison in _COMPARISONS:
        held = _NUMBER.search(text)  # a format may put words around it
        value, limit = held and _number(held[0]), _number(criterion)
        if value is None or limit is None:
            return bool(text)
        return bool(_COMPARISONS[comparison](value, limit))
    # A tilde makes the wildcard after it a plain character.
    pattern = re.sub(r"~([*?~])|(\[)", lambda match: f"[{match[1] or match[2]}]", criterion)
    matches = fnmatchcase(text, pattern)
    return not matches if comparison == "notEqual" else matches or _may_show_as(text, criterion)


def _number(text: str) -> float | None:
    try:
        return float(text.replace(",", "."))
    except ValueError:
        return None
