"""Calculates a dome for any wind case, size and fixing. Answers and tables both use this."""

from typing import NamedTuple

from generator.catalog.records._confirmed import MARK
from generator.catalog.records._domes import BASES, ApprovedResistance, Base, DomeCatalog, Fastener
from generator.catalog.records._names import Substrate, Terrain
from generator.catalog.records._sizes import Size
from generator.catalog.records._wind import WindCase
from generator.design import kerb
from generator.design._pull_out import is_doubtful
from generator.design.domes import UNSUITABLE, Footing, Gap, Status, Verdict, verdict
from generator.design.fasteners import pull_out_of_steel, pull_out_of_timber
from generator.design.rounding import round_down, round_up
from generator.design.wind import SHELTERED, Exposure, is_covered
from generator.reading._quantities import Kilonewtons, Millimetres

_FORMULAS = {Substrate.STEEL: "EN 1993-1-3, Tabelle 8.2", Substrate.TIMBER: "EN 1995-1-1, 8.7.2"}


class DomeRow(NamedTuple):
    """A row of domes.csv. docs/formats.md explains the columns."""

    zone: int
    terrain: Terrain
    height_m: int
    size: str
    substrate: Substrate
    thickness_mm: Millimetres | None
    fastener: str | None
    q_kn_m2: float
    status: Status
    spacing_mm: int | None = None
    count: int | None = None  # type: ignore[assignment]  # the column's name hides tuple.count
    force_kn: Kilonewtons | None = None
    resistance_kn: Kilonewtons | None = None
    utilisation: float | None = None
    required_kn: Kilonewtons | None = None
    count_300: int | None = None
    force_300_kn: Kilonewtons | None = None
    count_200: int | None = None
    force_200_kn: Kilonewtons | None = None
    count_short_side: int | None = None
    count_long_side: int | None = None
    resistance_source: str | None = None


COLUMNS = DomeRow._fields


class Fixing(NamedTuple):
    """A fastener on a base. `approved` says that its resistance comes from an approval."""

    base: Base
    fastener: Fastener
    resistance: Kilonewtons | None
    resistance_source: str | None
    approved: bool
    marked: bool = False  # the resistance is doubtful, and not confirmed
    ceiling: ApprovedResistance | None = None  # a lower value in thicker steel, which limits this

    @property
    def limit(self) -> Kilonewtons | None:
        """The highest force that the screw may take.

        Thicker steel can set one where the resistance is unknown.
        """
        return self.ceiling.design_kn if self.ceiling else self.resistance

    @property
    def shown_resistance(self) -> Kilonewtons | None:
        return self.resistance and round_down(self.resistance)

    @property
    def footing(self) -> Footing:
        if self.resistance:
            return Footing.KNOWN
        if self.fastener.thin_sheet_note:
            return Footing.DOUBTED
        approval = self.fastener.approval
        is_whole = approval and not approval.endswith("(Schraube)")  # see data/README.md
        return Footing.APPROVED if is_whole else Footing.LISTED


class Domes:
    def __init__(self, catalog: DomeCatalog, exposure: Exposure = SHELTERED) -> None:
        self.catalog, self.exposure = catalog, exposure
        self.fixings = {
            base: tuple(
                self._fixing(base, f) for f in catalog.fasteners if f.substrate is base.substrate
            )
            for base in BASES
        }

    def _fixing(self, base: Base, fastener: Fastener) -> Fixing:
        key = base, fastener.fastener
        approved, ceiling = self.catalog.resistances.get(key), self.catalog.ceilings.get(key)
        resistance = formula_resistance(fastener, base)
        if ceiling and (approved or resistance):
            approved = ceiling
        if approved:
            value, source = approved.design_kn, approved.source
            return Fixing(
                base, fastener, value, source, True, is_doubtful(approved, fastener), ceiling
            )
        formula = _FORMULAS[base.substrate] if resistance else None
        return Fixing(base, fastener, resistance, formula, approved=False, ceiling=ceiling)

    def verdict(
        self, case: WindCase, size: Size, fixing: Fixing | None = None, *, rounded: bool = False
    ) -> Verdict:
        """Judges one dome.

        Without a fixing, it assumes a fastener of Anlage 3 whose resistance is not known.

        `rounded` says that `size` stands in for a smaller one that Anlage 5 lacks.
        """
        printed = self.catalog.printed.get(size)
        gaps: tuple[Gap, ...] = () if is_covered(case) else (Gap.WIND,)
        if rounded or not printed:
            gaps += (Gap.SIZE,)
        if fixing and not fixing.fastener.in_guideline:
            gaps += (Gap.FASTENER,)
        limit = fixing.limit if fixing else None
        printed_force = printed and printed.force_300_kn
        result = verdict(size, case.q_kn_m2, limit, printed_force, gaps, self.exposure)
        if fixing and fixing.resistance is None and limit and result.force:
            required = max(result.force, printed_force or 0)
            return result._replace(utilisation=None, required=required)
        return result

    def rows(
        self, case: WindCase, size: Size, base: Base, *, rounded: bool = False
    ) -> list[DomeRow]:
        """Returns a row for each of the base's fasteners.

        Aluminium has no fastener, and gets one row without figures.
        """
        bare = DomeRow(
            zone=case.zone,
            terrain=case.terrain,
            height_m=case.height_m,
            size=str(size),
            substrate=base.substrate,
            thickness_mm=base.thickness,
            fastener=None,
            q_kn_m2=case.q_kn_m2,
            status=UNSUITABLE.status,
        )

        def row(fixing: Fixing) -> DomeRow:
            result = self.verdict(case, size, fixing, rounded=rounded)
            pattern, source = result.pattern, fixing.resistance_source
            return bare._replace(
                fastener=fixing.fastener.fastener,
                status=result.status,
                spacing_mm=pattern and pattern.spacing,
                count=pattern and pattern.screws,
                force_kn=result.force,
                resistance_kn=fixing.shown_resistance,
                utilisation=result.utilisation,
                required_kn=result.required,
                count_300=kerb.pattern(size, 300).screws,
                force_300_kn=round_up(kerb.screw_force(size, case.q_kn_m2, 300, self.exposure)),
                count_200=kerb.pattern(size, 200).screws,
                force_200_kn=round_up(kerb.screw_force(size, case.q_kn_m2, 200, self.exposure)),
                count_short_side=pattern and pattern.short_side,
                count_long_side=pattern and pattern.long_side,
                resistance_source=f"{source} ({MARK})" if fixing.marked else source,
            )

        return list(map(row, self.fixings[base])) or [bare]


def formula_resistance(fastener: Fastener, base: Base) -> Kilonewtons | None:
    """Calculates the pull-out by a Eurocode formula.

    Returns None for thin sheet, thin screws and plugs, where no formula holds.
    """
    diameter, thinnest = fastener.diameter_mm, fastener.formula_from_mm
    if diameter and fastener.thread_mm:
        return pull_out_of_timber(diameter, fastener.thread_mm)
    if diameter and thinnest and base.thickness and base.thickness >= thinnest:
        return pull_out_of_steel(diameter, base.thickness)
    return None
