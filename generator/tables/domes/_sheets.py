"""The dome sheets, one for each wind case and base, and domes.csv."""

from collections.abc import Iterable, Mapping
from itertools import groupby

from generator.answers._fixings import COLUMNS, Domes, Fixing
from generator.catalog.records._confirmed import MARK
from generator.catalog.records._constants import CONSTANTS
from generator.catalog.records._domes import BASES, Base
from generator.catalog.records._names import Substrate
from generator.catalog.records._sizes import Size
from generator.catalog.records._wind import WindCase
from generator.design.domes import Status, Verdict
from generator.design.kerb import WIDEST, Pattern
from generator.design.rounding import round_down
from generator.tables import _paths as paths, _wording as wording
from generator.tables._sheet import (
    Banner,
    Chapter,
    Column,
    Dataset,
    Group,
    Link,
    Links,
    Row,
    Sheet,
    Span,
    Table,
    Text,
)
from generator.tables._wording import MISSING, number, plain

RESULT_COLUMNS = (
    Column("Anzahl", strong=True),
    Column("je Seite\nkurz / lang"),
    Column("Abstand\nmax. mm", strong=True),
    Column("Kraft\nkN"),
)
Results = Mapping[Size, Verdict]


def dome_dataset(domes: Domes) -> Dataset:
    rows: list[tuple[str | int | float | None, ...]] = [
        row
        for case in domes.catalog.wind_cases
        for size in domes.catalog.sizes
        for base in BASES
        for row in domes.rows(case, size, base)
    ]
    return Dataset("domes", COLUMNS, rows)


def result_cells(verdict: Verdict) -> tuple[str, ...]:
    """The cells under RESULT_COLUMNS."""
    pattern = verdict.pattern
    if pattern is None:
        return (MISSING,) * len(RESULT_COLUMNS)
    sides = f"{pattern.short_side} / {pattern.long_side}" if pattern.short_side else MISSING
    return str(pattern.screws), sides, str(pattern.spacing), number(verdict.force)


def fitting_rules(verdicts: Iterable[Verdict]) -> Text:
    close = any(verdict.pattern and verdict.pattern.spacing < WIDEST for verdict in verdicts)
    spacing = f"{wording.BOTH_BIND} {wording.CLOSE_SPACING}" if close else wording.BOTH_BIND
    return Text("Montage", (*wording.FITTING_RULES, spacing))


def fastener_parts(fixing: Fixing) -> str:
    """Words a fastener's washer, plug, supplier and approval."""
    fastener = fixing.fastener
    approval = f"Zulassung {fastener.approval}" if fastener.approval else "keine Zulassung genannt"
    source = None if fastener.in_guideline else f"Quelle: {fastener.source}"
    parts = (fastener.washer, fastener.plug, fastener.supplier, approval, source)
    return "; ".join(part for part in parts if part) + "."


def resistance_note(fixing: Fixing) -> str:
    """Words a resistance and its source. If it is unknown, says what else supports the fastener."""
    notes = (_basis(fixing), _ceiling_note(fixing), fixing.marked and f"{MARK}.")
    return " ".join(note for note in notes if note)


def _ceiling_note(fixing: Fixing) -> str:
    if not (ceiling := fixing.ceiling):
        return ""
    thicker = f"{number(ceiling.thickness_mm)} mm"
    if fixing.resistance:
        return f"Das ist der Wert für {thicker}; dünneres Blech hält nicht mehr."
    return (
        f"Schon in {thicker} hält sie laut {ceiling.source} nur "
        f"{number(round_down(ceiling.design_kn))} kN; dieses Ergebnis gilt auch hier."
    )


def _basis(fixing: Fixing) -> str:
    fastener, value = fixing.fastener, f"Tragfähigkeit {number(fixing.shown_resistance)} kN"
    if fixing.approved:
        return f"{value} laut {fixing.resistance_source}."
    if fixing.resistance is None:
        listed = f"Für {wording.SUBSTRATES[fastener.substrate]} in der Richtlinie gelistet."
        notes = (fastener.in_guideline and listed, fastener.thin_sheet_note)
        return " ".join(note for note in notes if note)
    assumed = f"fu = {plain(CONSTANTS.steel_f_u)} N/mm²"
    if fixing.base.substrate is Substrate.TIMBER:
        assumed = f"Holz C24 und {plain(fastener.thread_mm)} mm Gewinde im Holz"
    return f"{value}, nur gegen Herausziehen ({fixing.resistance_source}, mit {assumed})."


def dome_sheet(domes: Domes, case: WindCase, base: Base, related: tuple[Link, ...]) -> Sheet:
    fixings = domes.fixings[base]
    lettered = {_letter(index): fixing for index, fixing in enumerate(fixings)}
    results = {
        letter: {size: domes.verdict(case, size, fixing) for size in domes.catalog.sizes}
        for letter, fixing in lettered.items()
    }
    verdicts = [verdict for sizes in results.values() for verdict in sizes.values()]
    banners = _banners(verdicts)
    known = {letter for letter, fixing in lettered.items() if fixing.resistance}
    sets = _agreeing(results)
    tables = [
        _table(
            {letter: results[letter] for letter in letters},
            known,
            caption=f"Nur mit Schraube {' oder '.join(letters)}" if len(sets) > 1 else "",
            with_status=len(banners) > 1,
        )
        for letters in sets
    ]
    fasteners = tuple(
        f"{letter}: {fixing.fastener.name}; {fastener_parts(fixing)} {resistance_note(fixing)}"
        for letter, fixing in lettered.items()
    )
    choice = Text(f"Schrauben, wahlweise {' oder '.join(results)}", fasteners)
    # Several tables take several pages, and then the fasteners belong on the first.
    blocks: list[Table | Text] = [choice, *tables] if len(tables) > 1 else [*tables, choice]
    notes = ["„Kraft“ ist der Zug je Schraube, mit Sicherheitsbeiwert."]
    if known:
        notes.append("„Ausn.“ ist die Ausnutzung: Kraft geteilt durch Tragfähigkeit, höchstens 1.")
    if len(known) < len(fixings):
        notes.append(wording.REQUIRED)
    if base.substrate is Substrate.TIMBER:
        notes.insert(0, wording.TIMBER)
    thickness = (f"thickness:{base.thickness}",) if base.thickness else ()
    return Sheet(
        path=paths.dome_table(case, base),
        subject="Lichtkuppeln befestigen",
        title=wording.wind_case(case),
        subtitle=f"{wording.base_name(base)} · {wording.pressure(case)}",
        chapter=Chapter[f"DOMES_{case.zone}"],
        banners=(*banners, *_marks(lettered)),
        lead=" ".join(f"Schraube {letter}: {f.fastener.name}." for letter, f in lettered.items()),
        blocks=(*blocks, fitting_rules(verdicts)),
        notes=tuple(notes),
        conditions=wording.KERB_CONDITIONS,
        sources=(f"{wording.FVLR}, Anlagen 2, 3 und 5", wording.PRESSURE_SOURCE, "eigene Rechnung"),
        zone=case.zone,
        entry=f"{wording.TERRAINS[case.terrain]}, {wording.height(case)}: "
        f"{wording.base_name(base)}",
        trail=(paths.DOMES, Link(wording.wind_case(case), paths.wind_case(case))),
        links=(Links("Passend dazu", related),),
        tags=(*wording.case_tags(case), f"substrate:{base.substrate}", *thickness, "sizes:all"),
    )


def _letter(index: int) -> str:
    """Turns an index into a letter: A to Z, then AA and so on."""
    return (_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def _agreeing(results: Mapping[str, Results]) -> list[list[str]]:
    """Groups the fasteners that need the same screws in every size, so that they share a table.

    The group with the most screws comes first.
    """
    sets: dict[tuple[Pattern | None, ...], list[str]] = {}
    for letter, sizes in results.items():
        sets.setdefault(tuple(v.pattern for v in sizes.values()), []).append(letter)
    order = sorted(sets, key=lambda patterns: -sum(p.screws for p in patterns if p))
    return [sets[patterns] for patterns in order]


def _banners(verdicts: list[Verdict]) -> tuple[Banner, ...]:
    """Makes a banner for each status that occurs.

    If there are several, each names its sign in the table.
    """
    found = {(verdict.status, verdict.gaps) for verdict in verdicts}
    statuses = [status for status in Status if any(status is s for s, _ in found)]
    banners = [
        wording.banner(status, tuple(gap for s, gaps in found if s is status for gap in gaps))
        for status in statuses
    ]
    if len(banners) == 1:
        return tuple(banners)
    return tuple(
        b._replace(title=f"{b.title}: Werte mit {wording.SIGNS[b.status]}") for b in banners
    )


def _marks(lettered: Mapping[str, Fixing]) -> tuple[Banner, ...]:
    if not (letters := [letter for letter, fixing in lettered.items() if fixing.marked]):
        return ()
    reason = f"Betrifft Schraube {' und '.join(letters)}. Mit der Zulassung vergleichen."
    return (Banner(Status.PREDESIGN, f"{wording.SIGNS[Status.PREDESIGN]} {MARK}", reason),)


def _table(
    results: Mapping[str, Results], known: set[str], caption: str, *, with_status: bool
) -> Table:
    first = next(iter(results.values()))

    def demand(verdict: Verdict) -> str:
        figure = number(verdict.utilisation or verdict.required)
        return f"{wording.SIGNS[verdict.status]} {figure}" if with_status else figure

    def row(size: Size) -> Row:
        each = (demand(verdicts[size]) for verdicts in results.values())
        cells = (wording.size(size), *result_cells(first[size]), *each)
        return Row(cells, paths.size(size), anchor=str(size) if "A" in results else "")

    heads = [Column(f"{letter}\n{'Ausn.' if letter in known else 'erf. kN'}") for letter in results]
    return Table(
        caption,
        (Column("Größe\ncm"), *RESULT_COLUMNS, *heads),
        tuple(
            Group(shape, tuple(map(row, sizes))) for shape, sizes in groupby(first, wording.shape)
        ),
        spans=(
            (Span("", 1), Span("Befestigung", len(RESULT_COLUMNS)), Span("Schraube", len(heads))),
        ),
    )
