"""The pocket card of a wind zone: every size in every case on the front, the rest on the back.

One figure can stand for all substrates, because only an operator's resistance changes a count.
"""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from generator.answers._fixings import Domes, Fixing
from generator.catalog.records._domes import Fastener
from generator.catalog.records._names import ZONES, Substrate, Terrain
from generator.catalog.records._sizes import Size
from generator.catalog.records._wind import WindCase
from generator.design import kerb
from generator.design.domes import Status
from generator.design.wind import is_covered
from generator.tables import _wording as wording
from generator.tables._sheet import (
    Banner,
    Chapter,
    Column,
    Figure,
    Group,
    Marked,
    Row,
    Sheet,
    Span,
    Table,
    Text,
)
from generator.tables._wording import MISSING, SIGNS, number, plain
from generator.tables.domes._figures import drill_plan, flange_detail
from generator.tables.domes._size_sheets import deviations
from generator.tables.guides._fitting import fastener_table, side_table, substrate_rule
from generator.tables.guides._written import EXAMPLE_DOME

_STAR_NOTE = (
    "* Je nach Schraube verschieden. Hier steht die größte Zahl, als △ Vorbemessung. Genaues steht "
    "im Ordner auf dem Blatt der Größe."
)


class Draft(NamedTuple):
    front: Sheet
    back: Sheet


class Card(NamedTuple):
    """A pocket card.

    Its later drafts leave out an operator's sizes and fasteners, which may not all fit.
    """

    name: str
    pdf: str
    drafts: tuple[Draft, ...]


def card_pdf(zone: int) -> str:
    return f"pdf/karte-wz{zone}.pdf"


def pocket_cards(domes: Domes) -> list[Card]:
    return [_Zone(domes, zone).card() for zone in ZONES]


class _Cell(NamedTuple):
    """The most screws that any fastener needs.

    `differs` says that some fastener has its own result.
    """

    pattern: kerb.Pattern | None
    differs: bool


class _Zone:
    def __init__(self, domes: Domes, zone: int) -> None:
        self.domes, self.zone = domes, zone
        self.cases = [case for case in domes.catalog.wind_cases if case.zone == zone]
        self.cells: dict[tuple[Size, WindCase], _Cell] = {}
        self.failing: set[Fixing] = set()
        for size in domes.catalog.sizes:
            deviating = deviations(domes, size)
            for case in self.cases:
                own = {fixing: by[case] for fixing, by in deviating.items() if case in by}
                self.failing |= {fixing for fixing, verdict in own.items() if not verdict.pattern}
                patterns = (v.pattern for v in (domes.verdict(case, size), *own.values()))
                closest = min(filter(None, patterns), key=lambda p: p.spacing, default=None)
                self.cells[size, case] = _Cell(closest, bool(own))
        self.has_stars = any(cell.differs for cell in self.cells.values())
        # Cases with the same status and the same figures in every size share a pair of columns.
        alike: dict[tuple[Status, tuple[_Cell, ...]], list[WindCase]] = {}
        for case in self.cases:
            cells = tuple(self.cells[size, case] for size in domes.catalog.sizes)
            alike.setdefault((_status(case), cells), []).append(case)
        self.columns = list(alike.values())

    def card(self) -> Card:
        catalog = self.domes.catalog
        listed = [size for size in catalog.sizes if size in catalog.printed]
        fasteners = catalog.fasteners
        anlage_3 = [fastener for fastener in fasteners if fastener.in_guideline]
        drafts = (
            Draft(self._front(sizes), self._back(sizes, kept))
            for kept in (fasteners, anlage_3, [])
            for sizes in (catalog.sizes, listed)
        )
        return Card(f"Taschenkarte Windzone {self.zone}", card_pdf(self.zone), tuple(drafts))

    def _side(self, *blocks: Table | Text | Figure) -> Sheet:
        return Sheet(
            path="",  # its QR code leads to the finder
            subject="Taschenkarte: Lichtkuppeln befestigen",
            title=f"Windzone {self.zone}",
            subtitle="",
            chapter=Chapter.GUIDES,
            blocks=blocks,
            conditions=("Nur Untergründe und Schrauben der Rückseite.", *wording.KERB_CONDITIONS),
            sources=(
                f"{wording.FVLR}, Anlagen 2, 3 und 5",
                wording.PRESSURE_SOURCE,
                "eigene Rechnung",
            ),
        )

    def _front(self, sizes: Sequence[Size]) -> Sheet:
        lead = "Gebäudehöhe bis Oberkante Attika. „Stück“ je Kranz, „mm“ ist der größte Abstand."
        if any(case.terrain is Terrain.COAST for case in self.cases):
            lead += " Küste: bis etwa 5 km vom Meer, Ostseeinseln."
        notes = (_STAR_NOTE,) if self.has_stars else ()
        side = self._side(self._counts(sizes))
        return replace(side, banners=self._banners(), lead=lead, notes=notes)

    def _banners(self) -> tuple[Banner, ...]:
        """Makes the banners that explain the signs, and say where the card does not hold."""
        catalog, statuses = self.domes.catalog, set(map(_status, self.cases))
        has_own_sizes = len(catalog.sizes) > len(catalog.printed)
        has_own_fasteners = not all(fastener.in_guideline for fastener in catalog.fasteners)
        banners = []
        if Status.GUIDELINE in statuses:
            reason = "Gilt mit den Schrauben ihrer Anlage 3, siehe Rückseite."
            banners.append(wording.banner(Status.GUIDELINE, reason=reason))
        if Status.PREDESIGN in statuses or self.has_stars or has_own_sizes or has_own_fasteners:
            banners.append(wording.banner(Status.PREDESIGN))
        failing = {fixing.base.substrate for fixing in self.failing}
        if names := [wording.SUBSTRATE_OPTIONS[each] for each in Substrate if each in failing]:
            reason = f"{', '.join(names)}. Dort erst ins Blatt der Größe sehen."
            title = f"{SIGNS[Status.FAILS]} Nicht jede Schraube reicht"
            banners.append(Banner(Status.FAILS, title, reason))
        return tuple(banners)

    def _counts(self, sizes: Sequence[Size]) -> Table:
        listed = self.domes.catalog.printed
        by_shape = groupby((size for size in sizes if size in listed), wording.shape)
        groups = [Group("", tuple(map(self._row, same))) for _, same in by_shape]
        if own := [size for size in sizes if size not in listed]:
            label = f"Sondergrößen: immer {SIGNS[Status.PREDESIGN]} Vorbemessung"
            groups.append(Group(label, tuple(map(self._row, own))))
        pair = (Column("Stück", strong=True), Column("mm", attached=True))
        return Table(
            "",
            (Column("Größe cm", strong=True), *pair * len(self.columns), Column("erf. kN")),
            tuple(groups),
            spans=self._heads(),
        )

    def _heads(self) -> tuple[tuple[Span, ...], ...]:
        """Gives each terrain a line with the height up to which each pair of columns holds."""

        def height(cases: Sequence[WindCase], terrain: Terrain) -> str:
            own = [case for case in cases if case.terrain is terrain]
            return wording.height(own[-1]) if own else MISSING

        lines = {
            wording.TERRAINS[terrain]: [height(cases, terrain) for cases in self.columns]
            for terrain in dict.fromkeys(case.terrain for case in self.cases)
        }
        lines[""] = [wording.status_word(_status(cases[0])) for cases in self.columns]
        return tuple(
            (Span(name, 1), *(Span(text, 2) for text in texts), Span("", 1))
            for name, texts in lines.items()
        )

    def _row(self, size: Size) -> Row:
        cells = [wording.size(size)]
        for case, *_ in self.columns:
            pattern, differs = self.cells[size, case]
            count = str(pattern.screws) if pattern else SIGNS[Status.FAILS]
            cells += [Marked(count) if differs else count, plain(pattern and pattern.spacing)]
        required = (self.domes.verdict(case, size).required for case in self.cases)
        return Row((*cells, number(max(filter(None, required), default=None))))

    def _back(self, sizes: Sequence[Size], fasteners: Sequence[Fastener]) -> Sheet:
        catalog = self.domes.catalog
        elsewhere = ["Fehlt eine Größe? Der Finder der Webseite rechnet sie."]
        if len(sizes) < len(catalog.sizes):
            elsewhere.append("Die Sondergrößen dieser Ausgabe haben eigene Blätter.")
        if len(fasteners) < len(catalog.fasteners):
            elsewhere.append("Andere Schrauben nur nach dem Blatt des Untergrunds.")
        rules = (
            *wording.FITTING_RULES,
            f"{wording.BOTH_BIND} {wording.CLOSE_SPACING}",
            wording.REQUIRED,
            substrate_rule(self.domes, "Die Karte"),
            " ".join(elsewhere),
        )
        choice = [self._fasteners(fasteners)] if fasteners else []
        return self._side(self._drill_plan(), self._sides(sizes), *choice, Text("Montage", rules))

    def _drill_plan(self) -> Figure:
        """Draws an example at a spacing that the front has for this size.

        The widest spacing would not do, since zone 4 never has it.
        """
        case = self.cases[0]
        pattern = self.cells[EXAMPLE_DOME, case].pattern
        assert pattern, "the guideline's own sizes have a count in a zone's mildest case"
        return Figure(
            f"Bohrplan, Beispiel für {wording.TERRAINS[case.terrain]} {wording.height(case)}. "
            "Jede Seite hat ihre eigenen Endschrauben. Nicht maßstäblich.",
            (drill_plan(EXAMPLE_DOME, pattern), flange_detail(str(pattern.spacing))),
        )

    def _sides(self, sizes: Sequence[Size]) -> Table:
        angular = (size for size in sizes if not size.is_round)
        patterns = (self.cells[size, case].pattern for size in angular for case in self.cases)
        return side_table(sizes, {pattern.spacing for pattern in patterns if pattern})

    def _fasteners(self, fasteners: Sequence[Fastener]) -> Table:
        failing = {fixing.fastener for fixing in self.failing}
        remark = f"{SIGNS[Status.FAILS]} Reicht nicht immer: nur nach dem Blatt der Größe."
        return fastener_table(fasteners, lambda fastener: remark if fastener in failing else "")


def _status(case: WindCase) -> Status:
    """The status of a column. Sizes that Anlage 5 lacks, and starred cells, show their own."""
    return Status.GUIDELINE if is_covered(case) else Status.PREDESIGN
