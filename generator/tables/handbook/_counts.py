"""The handbook's sheets from q and a size to count and spacing, one for each exposure.

A row gives each spacing its range of q, so that exactly one field holds the reader's q.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from generator.answers._fixings import Domes, Fixing
from generator.catalog.records._domes import Base, DomeCatalog
from generator.catalog.records._names import STEEL_THICKNESSES
from generator.catalog.records._sizes import Size
from generator.design import kerb
from generator.design.domes import Status
from generator.design.rounding import at_most
from generator.design.wind import PRESSURE_STEPS, SHELTERED, Exposure
from generator.reading._quantities import Kilonewtons
from generator.tables import _wording as wording
from generator.tables._sheet import Banner, Column, Group, Marked, Row, Sheet, Span, Table
from generator.tables._wording import MISSING, SIGNS, number
from generator.tables.domes._limits import required_force
from generator.tables.domes._sheets import resistance_note
from generator.tables.handbook._leaves import Leaf, leaf, leaf_of

_LEAST_STEP = 10  # q = 0.50 kN/m², the least of any wind case
_NARROW = 2  # with no more spacings, a table runs in two halves, which each have the head
_Ranges = Mapping[Size, Mapping[int, str]]  # by size and spacing


class WeakScrew(NamedTuple):
    """The fixings with one limit, and the sizes whose count or status that limit can change."""

    limit: Kilonewtons
    fixings: tuple[Fixing, ...]
    sizes: tuple[Size, ...]


def weak_screws(domes: Domes) -> list[WeakScrew]:
    """Finds the fixings that hold less than some size's force. Only an operator's values do."""
    catalog = domes.catalog
    by_limit: dict[Kilonewtons, list[Fixing]] = {}
    for fixing in (each for fixings in domes.fixings.values() for each in fixings):
        if fixing.limit:
            by_limit.setdefault(fixing.limit, []).append(fixing)

    def demand(size: Size) -> Kilonewtons:
        printed = catalog.printed.get(size)
        return max(kerb.accepted_force(size), printed.force_300_kn if printed else 0)

    return [
        WeakScrew(limit, tuple(fixings), sizes)
        for limit, fixings in by_limit.items()
        if (sizes := tuple(size for size in catalog.sizes if not at_most(demand(size), limit)))
    ]


def bands(size: Size, exposure: Exposure, limit: Kilonewtons | None = None) -> dict[int, str]:
    """Words the range of q in which each spacing is the answer. Some spacings never are."""
    found, first = {}, _LEAST_STEP
    for spacing in kerb.SPACINGS:
        last = round(kerb.largest_pressure(size, spacing, exposure) * PRESSURE_STEPS)
        force = kerb.screw_force(size, 1, spacing, exposure)
        while limit and not at_most(force * last / PRESSURE_STEPS, limit):
            last -= 1
        if last >= first:
            ends = dict.fromkeys(number(step / PRESSURE_STEPS) for step in (first, last))
            found[spacing], first = "–".join(ends), last + 1
    return found


def count_sheet(catalog: DomeCatalog, exposure: Exposure, weak: Sequence[WeakScrew]) -> Sheet:
    starred = {size for screw in weak for size in screw.sizes}
    ranges = {size: bands(size, exposure) for size in catalog.sizes}
    blocks = [_table(catalog, ranges, starred), *(_own_table(catalog, exposure, w) for w in weak)]
    tab = wording.AREAS[exposure.area].removeprefix("Dach").title()
    building = wording.BUILDINGS[exposure.building]
    title = f"{wording.AREAS[exposure.area]} ({exposure.area}), Gebäude {building}"
    if exposure.building is not SHELTERED.building:
        tab = f"{tab} {building}"
    return replace(
        leaf(leaf_of(exposure), tab, title, *blocks),
        banners=_banners(exposure, weak),
        lead="Das Feld suchen, in dem q liegt. Ist q größer als in jedem Feld der Zeile: "
        f"{SIGNS[Status.FAILS]} Befestigung reicht nicht, Tragwerksplaner fragen.",
        notes=(
            wording.REQUIRED,
            "Felder ohne Zahl überspringen.",
            "Fehlt die Größe, gibt es hier keinen Wert; der Finder rechnet sie.",
        ),
        conditions=(
            wording.AREA_CONDITIONS[exposure.area],
            wording.BUILDING_CONDITIONS[exposure.building],
            *wording.ROOFLIGHT_CONDITIONS,
            f"Untergrund, Schrauben und Einbau nach Blatt {Leaf.FITTING}.",
        ),
        sources=(f"{wording.FVLR}, Anlage 5", wording.PRESSURE_SOURCE, "eigene Rechnung"),
    )


def _banners(exposure: Exposure, weak: Sequence[WeakScrew]) -> tuple[Banner, ...]:
    banners = [wording.banner(Status.PREDESIGN)]
    if exposure == SHELTERED:
        sign = SIGNS[Status.GUIDELINE]
        covered = f"Nur wenn auf Blatt {Leaf.COAST} vor Ihrem q ein {sign} steht."
        other = f"Bei {SIGNS[Status.PREDESIGN]} vor q, oder einer nicht gelisteten Schraube. "
        banners = [
            wording.banner(Status.GUIDELINE, reason=covered),
            wording.banner(Status.PREDESIGN, reason=other + banners[0].reason),
        ]
    if weak:
        reason = (
            "Bei Größen mit Stern gilt für manche Schrauben eine eigene Tabelle, hinter der "
            f"ersten. Blatt {Leaf.FITTING} nennt diese Schrauben."
        )
        banners.append(Banner(Status.PREDESIGN, "* Erst die Schraube prüfen", reason))
    return tuple(banners)


def _own_table(catalog: DomeCatalog, exposure: Exposure, screw: WeakScrew) -> Table:
    """Makes a weak screw's table. It has one group, whose heading each of its pages repeats."""
    names = "; ".join(f"{_base(fixing.base)}, {fixing.fastener.name}" for fixing in screw.fixings)
    basis = " ".join(dict.fromkeys(map(resistance_note, screw.fixings)))
    ranges = {size: bands(size, exposure, screw.limit) for size in screw.sizes}
    spacings = _spacings(ranges)
    # Where the resistance is known, the ranges keep within it and nothing more is required.
    is_known = all(fixing.resistance for fixing in screw.fixings)
    rows = (
        Row(
            (
                wording.size(size),
                *_fields(size, ranges[size], spacings),
                MISSING if is_known else number(required_force(catalog, size)),
            )
        )
        for size in ranges
    )
    caption = f"Eigene Tabelle für diese Größen, immer {SIGNS[Status.PREDESIGN]} Vorbemessung"
    return _headed(caption, spacings, [Group(f"Nur für: {names}. {basis}", tuple(rows))])


def _base(base: Base) -> str:
    """Names a base. A thickness of steel stands for all up to the next listed one."""
    name = wording.base_name(base)
    if not base.thickness:
        return name
    thicker = [each for each in STEEL_THICKNESSES if each > base.thickness]
    return f"{name} bis unter {number(thicker[0])} mm" if thicker else f"{name} und dicker"


def _table(catalog: DomeCatalog, ranges: _Ranges, starred: set[Size]) -> Table:
    spacings = _spacings(ranges)

    def row(size: Size) -> Row:
        name = Marked(wording.size(size)) if size in starred else wording.size(size)
        required = number(required_force(catalog, size))
        return Row((name, *_fields(size, ranges[size], spacings), required))

    # The head is far from the lower rows, so each further shape repeats the spacings.
    again = [cell for spacing in spacings for cell in ("Abstand", f"{spacing} mm")]
    groups: list[Group] = []
    for shape, sizes in groupby((s for s in ranges if s in catalog.printed), wording.shape):
        if groups and len(spacings) > _NARROW:
            groups.append(Group("", (Row((shape, *again, "")),)))
        groups.append(Group("", tuple(map(row, sizes))))
    if own := [size for size in ranges if size not in catalog.printed]:
        label = f"Sondergrößen: immer {SIGNS[Status.PREDESIGN]} Vorbemessung"
        groups.append(Group(label, tuple(map(row, own))))
    return _headed("", spacings, groups)


def _spacings(ranges: _Ranges) -> list[int]:
    """Lists the spacings that get a column: those that some size has, or else the closest."""
    used = [each for each in kerb.SPACINGS if any(each in own for own in ranges.values())]
    return used or [kerb.SPACINGS[-1]]


def _fields(size: Size, own: Mapping[int, str], spacings: Sequence[int]) -> Iterator[str]:
    for spacing in spacings:
        yield own.get(spacing, MISSING)
        yield str(kerb.pattern(size, spacing).screws) if spacing in own else MISSING


def _headed(caption: str, spacings: Sequence[int], groups: Sequence[Group]) -> Table:
    field = (Column("q von–bis"), Column("Stück", strong=True, attached=True))
    return Table(
        caption,
        (Column("Größe cm", strong=True), *field * len(spacings), Column("erf. kN")),
        tuple(groups),
        spans=((Span("", 1), *(Span(f"Abstand {s} mm", 2) for s in spacings), Span("", 1)),),
    )
