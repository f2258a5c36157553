"""Warnings about an operator's values that can be read, but look like slips.

The factors here decide only whether a person is asked to look again. No result depends on them.
"""

import datetime
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import pairwise
from statistics import median
from typing import Any, NamedTuple

from generator.catalog.loading._folder import Folder
from generator.reading._account import Entry
from generator.reading._errors import Fault, Message, figure

_FAR = 5  # the factor from which two like values are far apart; a slipped decimal mark gives 10
_STEEPEST = 4  # no value grows faster than this power of the thickness, times the margin
_MARGIN = 1.25

Rows = list[Entry[Any]]


class Series(NamedTuple):
    """Values that rise with thickness.

    Rows that agree in the columns `same` are compared in the columns `rising`.
    """

    same: tuple[str, ...]
    rising: tuple[str, ...]


_SERIES = {
    "resistances": Series(("substrate", "fastener"), ("design_kn",)),
    "profile_sections": Series(
        ("profile",),
        ("weight_kn_m2", "i_down_cm4_m", "i_up_cm4_m", "l_gr_single_m", "l_gr_multi_m"),
    ),
    "profile_resistances": Series(
        ("profile", "loading"), ("m_f", "r_a", "m_0", "r_0", "m_c", "r_w", "v_w")
    ),
    "pull_through": Series(("profile",), ("n_rk_kn",)),
}
# Pairs of columns whose values in one row should be of the same magnitude.
_ALIKE = {
    "profile_sections": [("i_down_cm4_m", "i_up_cm4_m"), ("l_gr_single_m", "l_gr_multi_m")],
    "profile_resistances": [("m_f", "m_c")],
}


def doubts(folder: Folder, today: datetime.date) -> list[Fault]:
    """Lists the warnings about the operator's own rows, at most one for each cell."""
    own: dict[str, Rows] = defaultdict(list)
    for account in folder.accounts:
        own[account.table] += account.taken.values()
    found = list(_expired(own["profiles"], today))
    for table, series in _SERIES.items():
        if own[table]:
            found += _by_thickness(folder.merged[table], own[table], series)
            found += _against_replaced(own[table], folder.before[table].values(), series)
            found += _within_row(own[table], _ALIKE.get(table, []))
    found += _against_other_fasteners(own["resistances"])
    by_cell: dict[str, Fault] = {}
    for doubt in found:
        by_cell.setdefault(doubt.place, doubt)
    return list(by_cell.values())


def _expired(profiles: Rows, today: datetime.date) -> Iterator[Fault]:
    for entry in profiles:
        if (until := entry.record.valid_until) and until < today:
            cause = Message(
                "the approval expired on {day}.",
                "Die Zulassung ist am {day} abgelaufen.",
                day=Message(until.isoformat(), f"{until:%d.%m.%Y}"),
            )
            yield entry.fault("valid_until", cause)


def _values(record: object, names: Iterable[str]) -> tuple[Any, ...]:
    return tuple(getattr(record, name) for name in names)


def _groups(rows: Rows, same: tuple[str, ...]) -> Iterable[Rows]:
    groups = defaultdict(list)
    for entry in rows:
        groups[_values(entry.record, same)].append(entry)
    return groups.values()


def _by_thickness(rows: Rows, own: Rows, series: Series) -> Iterator[Fault]:
    """Warns of values that fall or leap with thickness.

    It names both rows, since either may be wrong.
    """
    is_own = set(own)
    for group in _groups([entry for entry in rows if entry.record.thickness_mm], series.same):
        group.sort(key=lambda entry: entry.record.thickness_mm)
        for name in series.rising:
            for thin, thick in pairwise(e for e in group if getattr(e.record, name)):
                here, other = (thin, thick) if thin in is_own else (thick, thin)
                if here not in is_own or not (trend := _trend(thin.record, thick.record, name)):
                    continue
                cause = Message(
                    "{trend}: {value} at {thickness} here, and {other_value} at "
                    "{other_thickness} ({other}).",
                    "{trend}: hier {value} bei {thickness}, aber {other_value} bei "
                    "{other_thickness} ({other}).",
                    trend=trend,
                    value=figure(getattr(here.record, name)),
                    thickness=figure(here.record.thickness_mm, "mm"),
                    other_value=figure(getattr(other.record, name)),
                    other_thickness=figure(other.record.thickness_mm, "mm"),
                    other=other.seen_from(here.file, here.sheet)
                    if other in is_own
                    else Message("bundled", "mitgeliefert"),
                )
                yield here.fault(name, cause)


def _trend(thin: Any, thick: Any, name: str) -> Message | None:
    growth = getattr(thick, name) / getattr(thin, name)
    if growth < 1:
        return Message("the value falls with thickness", "Der Wert fällt mit der Dicke")
    if growth > _MARGIN * (thick.thickness_mm / thin.thickness_mm) ** _STEEPEST:
        return Message(
            "the value is far off its neighbour", "Der Wert weicht stark vom Nachbarn ab"
        )
    return None


def _far_off(entry: Entry[Any], name: str, other: float | None, what: str) -> Iterator[Fault]:
    value = getattr(entry.record, name)
    if value and other and not 1 / _FAR <= value / other <= _FAR:
        cause = Message(
            "{value} is far off {other} ({what}). Is the decimal mark right?",
            "{value} weicht stark von {other} ab ({what}). Steht das Komma richtig?",
            value=figure(value),
            other=figure(other),
            what=what,
        )
        yield entry.fault(name, cause)


def _against_replaced(own: Rows, bundled: Iterable[Any], series: Series) -> Iterator[Fault]:
    key = (*series.same, "thickness_mm")
    before = {_values(record, key): record for record in bundled}
    what = Message("the bundled value", "mitgelieferter Wert")
    for entry in own:
        if replaced := before.get(_values(entry.record, key)):
            for name in series.rising:
                yield from _far_off(entry, name, getattr(replaced, name), what)


def _within_row(own: Rows, pairs: list[tuple[str, str]]) -> Iterator[Fault]:
    for entry in own:
        for name, other in pairs:
            what = Message("column {name}", "Spalte {name}", name=entry.heads[other])
            yield from _far_off(entry, name, getattr(entry.record, other), what)


def _against_other_fasteners(own: Rows) -> Iterator[Fault]:
    what = Message("the other fasteners on this deck", "andere Befestiger auf diesem Untergrund")
    for group in _groups(own, ("substrate", "thickness_mm")):
        values = [entry.record.design_kn for entry in group]
        for index, entry in enumerate(group if len(group) > 1 else []):
            # Of two, either may be the slip. Among more, the median tells which.
            usual = median(values) if len(group) > 2 else values[1 - index]
            yield from _far_off(entry, "design_kn", usual, what)
