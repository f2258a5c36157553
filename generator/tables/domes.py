"""The dome calculation for any wind case, size and fixing. Every medium takes it from here."""

from typing import NamedTuple

from generator.catalog.domes import DECKS, Deck, DomeCatalog, Fastener
from generator.catalog.names import Substrate
from generator.catalog.quantities import Kilonewtons
from generator.catalog.sizes import Size
from generator.catalog.wind import WindCase
from generator.design import kerb
from generator.design.domes import UNSUITABLE, Gap, Verdict, verdict
from generator.design.fasteners import formula_resistance
from generator.design.rounding import round_down, round_up
from generator.design.wind import is_covered
from generator.tables.sheet import Dataset

COLUMNS = (
    *("zone", "terrain", "height_m", "size", "substrate", "thickness_mm", "fastener", "q_kn_m2"),
    *("status", "spacing_mm", "count", "force_kn", "resistance_kn", "utilisation", "required_kn"),
    *("count_300", "force_300_kn", "count_200", "force_200_kn"),
    *("count_short_side", "count_long_side", "resistance_source"),
)
_FORMULAS = {Substrate.STEEL: "EN 1993-1-3, Tabelle 8.2", Substrate.TIMBER: "EN 1995-1-1, 8.7.2"}


class Fixing(NamedTuple):
    """A fastener on a deck. `approved` says that the resistance is an approval's."""

    deck: Deck
    fastener: Fastener
    resistance: Kilonewtons | None
    resistance_source: str | None
    approved: bool

    @property
    def shown_resistance(self) -> Kilonewtons | None:
        return self.resistance and round_down(self.resistance)


class Domes:
    def __init__(self, catalog: DomeCatalog) -> None:
        self.catalog = catalog
        self.fixings = {
            deck: tuple(
                self._fixing(deck, f) for f in catalog.fasteners if f.substrate is deck.substrate
            )
            for deck in DECKS
        }

    def _fixing(self, deck: Deck, fastener: Fastener) -> Fixing:
        if approved := self.catalog.resistances.get((deck, fastener.fastener)):
            return Fixing(deck, fastener, approved.design_kn, approved.source, approved=True)
        resistance = formula_resistance(fastener, deck)
        source = _FORMULAS[deck.substrate] if resistance else None
        return Fixing(deck, fastener, resistance, source, approved=False)

    def verdict(
        self, case: WindCase, size: Size, fixing: Fixing | None = None, *, rounded: bool = False
    ) -> Verdict:
        """Without a fixing: for a fastener of Anlage 3 whose resistance is not known.

        `rounded` says that `size` stands in for a smaller one that Anlage 5 lacks.
        """
        printed = self.catalog.printed.get(size)
        gaps: tuple[Gap, ...] = () if is_covered(case) else (Gap.WIND,)
        if rounded or not printed:
            gaps += (Gap.SIZE,)
        if fixing and not fixing.fastener.in_guideline:
            gaps += (Gap.FASTENER,)
        resistance = fixing.resistance if fixing else None
        return verdict(size, case.q_kn_m2, resistance, printed and printed.force_300_kn, gaps)

    def rows(
        self, case: WindCase, size: Size, deck: Deck, *, rounded: bool = False
    ) -> list[tuple[str | int | float | None, ...]]:
        """A row of domes.csv for each of the deck's fasteners. Aluminium has one, with none."""
        key = (case.zone, case.terrain, case.height_m, str(size), *deck)
        if not self.fixings[deck]:
            row = (*key, None, case.q_kn_m2, UNSUITABLE.status)
            return [row + (None,) * (len(COLUMNS) - len(row))]
        standard: list[float] = []
        for spacing in (300, 200):
            force = kerb.screw_force(size, case.q_kn_m2, spacing)
            standard += kerb.pattern(size, spacing).screws, round_up(force)
        rows = []
        for fixing in self.fixings[deck]:
            result = self.verdict(case, size, fixing, rounded=rounded)
            spacing_mm, count, *sides = result.pattern or (None,) * 4
            rows.append(
                (
                    *(*key, fixing.fastener.fastener, case.q_kn_m2),
                    *(result.status, spacing_mm, count, result.force),
                    *(fixing.shown_resistance, result.utilisation, result.required),
                    *(*standard, *sides, fixing.resistance_source),
                )
            )
        return rows

    def dataset(self) -> Dataset:
        rows = [
            row
            for case in self.catalog.wind_cases
            for size in self.catalog.sizes
            for deck in DECKS
            for row in self.rows(case, size, deck)
        ]
        return Dataset("domes", COLUMNS, rows)
