"""A sheet for each dome size: its drill plan, every wind case, and a worked derivation."""

from itertools import groupby

from generator.answers._fixings import Domes, Fixing
from generator.catalog.records._constants import CONSTANTS
from generator.catalog.records._names import Area
from generator.catalog.records._sizes import Size
from generator.catalog.records._wind import WindCase
from generator.design import kerb
from generator.design.domes import Gap, Status, Verdict
from generator.design.rounding import round_up
from generator.design.wind import is_covered, pressure_coefficient
from generator.tables import _paths as paths, _wording as wording
from generator.tables._sheet import Chapter, Column, Figure, Group, Marked, Row, Sheet, Table, Text
from generator.tables._wording import number, plain
from generator.tables.domes._figures import drill_plan, flange_detail
from generator.tables.domes._sheets import RESULT_COLUMNS, fitting_rules, result_cells

_STATUS_NOTE = (
    f"{wording.status_word(Status.GUIDELINE)}: durch FVLR-Richtlinie 03 abgedeckt, mit einer "
    f"Schraube ihrer Anlage 3. {wording.status_word(Status.PREDESIGN)}: Vorbemessung, "
    "ein Tragwerksplaner muss den Nachweis führen. Nicht auf perforiertem Aluminium."
)
_DEVIATION_NOTE = "* Für einzelne Schrauben gilt ein anderes Ergebnis: siehe Abweichungen."


def size_sheet(domes: Domes, size: Size) -> Sheet:
    verdicts = {case: domes.verdict(case, size) for case in domes.catalog.wind_cases}
    deviating = deviations(domes, size)
    marked = {case for cases in deviating.values() for case in cases}

    def row(case: WindCase) -> Row:
        verdict = verdicts[case]
        name = Marked(wording.height(case)) if case in marked else wording.height(case)
        cells = (*result_cells(verdict), number(verdict.required))
        return Row((name, *cells, wording.status_word(verdict.status)), paths.wind_case(case))

    table = Table(
        "Schrauben nach Windzone und Gebäudehöhe",
        (Column("Höhe"), *RESULT_COLUMNS, Column("erf.\nkN"), Column("Status")),
        tuple(Group(name, tuple(map(row, c))) for name, c in groupby(verdicts, wording.region)),
        group_head="Lage",
    )
    plan = Figure(
        f"Bohrplan bei {kerb.WIDEST} mm Abstand, nicht maßstäblich. Starker Wind braucht mehr "
        "Schrauben: siehe Tabelle.",
        (
            drill_plan(size, kerb.pattern(size, kerb.WIDEST)),
            flange_detail(str(kerb.WIDEST), is_round=size.is_round),
        ),
    )
    listed = size in domes.catalog.printed
    return Sheet(
        path=paths.size(size),
        subject="Bohrplan und Schraubenzahl",
        title=f"Lichtkuppel {wording.size(size)} cm",
        subtitle="",
        chapter=Chapter.SIZES,
        banners=() if listed else (wording.banner(Status.PREDESIGN, (Gap.SIZE,)),),
        blocks=(
            plan,
            table,
            *([_deviation_table(deviating)] if deviating else []),
            _derivation(domes, size),
            fitting_rules(verdicts.values()),
        ),
        notes=(_STATUS_NOTE, wording.REQUIRED, *([_DEVIATION_NOTE] if deviating else [])),
        conditions=wording.KERB_CONDITIONS,
        sources=(f"{wording.FVLR}, Anlagen 2 und 5", wording.PRESSURE_SOURCE, "eigene Rechnung"),
        entry=f"Lichtkuppel {wording.size(size)} cm",
        trail=(paths.SIZES,),
        tags=(f"size:{size}",),
    )


def deviations(domes: Domes, size: Size) -> dict[Fixing, dict[WindCase, Verdict]]:
    """Finds the cases in which a known resistance narrows the spacing or changes the status."""
    found: dict[Fixing, dict[WindCase, Verdict]] = {}
    for fixing in (f for fixings in domes.fixings.values() for f in fixings if f.limit):
        without = fixing._replace(resistance=None, ceiling=None)
        for case in domes.catalog.wind_cases:
            own, usual = domes.verdict(case, size, fixing), domes.verdict(case, size, without)
            if (own.status, own.pattern) != (usual.status, usual.pattern):
                found.setdefault(fixing, {})[case] = own
    return found


def _limit(fixing: Fixing) -> str:
    if fixing.ceiling:
        return f"wie bei {number(fixing.ceiling.thickness_mm)} mm"
    return f"{number(fixing.shown_resistance)} kN laut {fixing.resistance_source}"


def _deviation_table(deviating: dict[Fixing, dict[WindCase, Verdict]]) -> Table:
    groups = (
        Group(
            f"{wording.base_name(fixing.base)}, {fixing.fastener.name}: {_limit(fixing)}",
            tuple(
                Row(
                    (wording.wind_case(case), *result_cells(v), wording.status_word(v.status)),
                    paths.dome_table(case, fixing.base),
                )
                for case, v in cases.items()
            ),
        )
        for fixing, cases in deviating.items()
    )
    columns = (Column("Windzone, Lage, Höhe", prose=True), *RESULT_COLUMNS, Column("Status"))
    return Table("Abweichungen", columns, tuple(groups))


def _derivation(domes: Domes, size: Size) -> Text:
    """Works through the guideline's worst covered case, whose force is the limit for all others."""
    case = max(filter(is_covered, domes.catalog.wind_cases), key=lambda case: case.q_kn_m2)
    pattern, area = kerb.pattern(size, kerb.WIDEST), kerb.plan_area(size)
    c_pe, force = pressure_coefficient(Area.H, area), kerb.accepted_force(size)
    flanges, ends = plain(2 * CONSTANTS.flange), plain(2 * CONSTANTS.end_distance)
    if size.is_round:
        count = f"π · ({size.short} + {flanges}) / {kerb.WIDEST}, aufgerundet: {pattern.screws}"
    else:
        sides = {size.short: pattern.short_side, size.long: pattern.long_side}
        count = "; ".join(
            f"({side} + {flanges} − {ends}) / {kerb.WIDEST} + 1, aufgerundet {screws}"
            for side, screws in sides.items()
        )
        count += f"; zusammen 2 · ({pattern.short_side} + {pattern.long_side}) = {pattern.screws}"
    printed = domes.catalog.printed.get(size)
    return Text(
        f"Rechenweg für {wording.wind_case(case)}",
        (
            f"Schrauben: {count}.",
            f"Kraft je Schraube: F = γQ · q · cpe · A / n = {plain(CONSTANTS.gamma_q)} · "
            f"{number(case.q_kn_m2)} kN/m² · {number(c_pe, 3)} · {number(area, 3)} m² / "
            f"{pattern.screws} = {number(force, 4)} kN, aufgerundet {number(round_up(force))} kN.",
            "Mehr trägt eine Schraube nie: Bei stärkerem Wind wird der Abstand enger.",
            f"Anlage 5 der Richtlinie nennt bei 300 mm {printed.count_300} Schrauben mit "
            f"{number(printed.force_300_kn)} kN, bei 200 mm {printed.count_200} Schrauben mit "
            f"{number(printed.force_200_kn)} kN."
            if printed
            else "Anlage 5 kennt diese Größe nicht.",
        ),
    )
