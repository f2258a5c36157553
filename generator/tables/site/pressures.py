"""The wind's pressure: Anlage 2, and the Beaufort scale."""

from collections.abc import Sequence
from itertools import groupby

from generator.catalog.wind import Beaufort, WindCase
from generator.design.domes import Status
from generator.design.wind import is_covered, velocity_pressure
from generator.tables import wording
from generator.tables.sheet import Column, Group, Row, Span, Table
from generator.tables.wording import MISSING, number


def pressure_table(cases: Sequence[WindCase]) -> Table:
    heights = {case.height_m: wording.height(case) for case in cases}
    rows = []
    for region, group in groupby(cases, wording.region):
        cells = dict.fromkeys(heights, MISSING)
        for case in group:
            status = Status.GUIDELINE if is_covered(case) else Status.PREDESIGN
            cells[case.height_m] = f"{wording.SIGNS[status]} {number(case.q_kn_m2)}"
        rows.append(Row((region, *cells.values())))
    columns = (Column("Lage", prose=True), *map(Column, heights.values()))
    return Table("", columns, (Group("", tuple(rows)),))


def beaufort_table(scale: Sequence[Beaufort]) -> Table:
    rows = (
        Row(
            (
                f"{step.force} {step.name}",
                number(step.from_m_s, 1),
                number(step.below_m_s, 1),
                number(velocity_pressure(step.from_m_s), 3),
                number(step.below_m_s and velocity_pressure(step.below_m_s), 3),
            )
        )
        for step in scale
    )
    return Table(
        "",
        (Column("Windstärke", prose=True), *map(Column, ("ab", "unter", "ab", "unter"))),
        (Group("", tuple(rows)),),
        spans=((Span("", 1), Span("v in m/s", 2), Span("q in kN/m²", 2)),),
    )
