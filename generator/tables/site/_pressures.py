"""The wind's pressure: its sheet and pressures.csv, Anlage 2, and the Beaufort scale."""

from collections.abc import Callable, Iterable, Sequence
from itertools import groupby

from generator.catalog.records._site import WIND_PROFILES
from generator.catalog.records._wind import Beaufort, WindCase
from generator.design.domes import Status
from generator.design.wind import HEIGHTS, all_cases, is_covered, velocity_pressure
from generator.tables import _paths as paths, _wording as wording
from generator.tables._sheet import (
    Chapter,
    Column,
    Dataset,
    Group,
    Link,
    Links,
    Marked,
    Row,
    Sheet,
    Span,
    Table,
)
from generator.tables._wording import MISSING, number


def case_grids(cases: Sequence[WindCase], path: Callable[[WindCase], str]) -> list[Links]:
    """A link for each wind case, by zone and terrain."""
    return [
        Links(region, tuple(Link(wording.height(c), path(c)) for c in same))
        for region, same in groupby(cases, wording.region)
    ]


def pressure_dataset(anlage_2: Sequence[WindCase]) -> Dataset:
    return Dataset(
        "pressures",
        ("zone", "terrain", "height_m", "altitude_m", "q_kn_m2"),
        [(c.zone, c.terrain, c.height_m, c.altitude_m, c.q_kn_m2) for c in all_cases(anlage_2)],
    )


def pressure_sheet(anlage_2: Sequence[WindCase]) -> Sheet:
    def row(altitude: int, cases: Iterable[WindCase]) -> Row:
        cells = (number(c.q_kn_m2) if c in anlage_2 else Marked(number(c.q_kn_m2)) for c in cases)
        return Row((f"bis {altitude} m", *cells))

    groups = (
        Group(region, tuple(row(*each) for each in groupby(cases, lambda c: c.altitude_m)))
        for region, cases in groupby(all_cases(anlage_2), wording.region)
    )
    table = Table(
        "",
        (Column("Gelände\nüber NN"), *(Column(f"bis\n{height} m") for height in HEIGHTS)),
        tuple(groups),
        spans=((Span("", 1), Span("Gebäudehöhe bis Oberkante Attika", len(HEIGHTS))),),
    )
    return Sheet(
        path=paths.PRESSURES.path,
        subject="Windlast",
        title="Staudruck q in kN/m²",
        subtitle="",
        chapter=Chapter.SITE,
        lead="Mit diesem q weiter auf den Blättern Q-1 bis Q-6: für hohe Gebäude, hohe Lagen, "
        "Dachrand, Dachecke und offene Gebäude.",
        blocks=(table,),
        notes=("* Nicht in der Richtlinie. Ein Ergebnis mit diesem Wert ist eine Vorbemessung.",),
        conditions=(
            "Keine exponierte Lage. Für größere Höhen und für Zeilen, die hier fehlen, gibt es "
            "keinen Wert.",
        ),
        sources=(f"{wording.FVLR}, Anlage 2", WIND_PROFILES[0].source, "eigene Rechnung"),
        entry="Staudruck nach Gebäudehöhe und Geländehöhe",
        number=f"{Chapter.SITE.code}-1",
        trail=(paths.LIMITS,),
        tags=("Staudruck", "Windlast", "Geländehöhe", "Meereshöhe", "Attika", "Hochhaus"),
    )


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
