"""Rooflight strips: a sheet for each wind case, and strips.csv."""

from collections.abc import Sequence
from itertools import groupby

from generator.catalog.records._constants import CONSTANTS
from generator.catalog.records._strips import StripFastener
from generator.catalog.records._wind import WindCase
from generator.design.domes import Status
from generator.design.kerb import SPACINGS
from generator.design.rounding import round_up
from generator.design.strips import WIDTHS, screws_per_metre, strip_screw_force
from generator.tables import _paths as paths, _wording as wording
from generator.tables._sheet import (
    Chapter,
    Column,
    Dataset,
    Group,
    Links,
    Marked,
    Row,
    Sheet,
    Span,
    Table,
    Text,
)
from generator.tables._wording import MISSING, number, plain
from generator.tables.site._pressures import case_grids

SHOT_NOTE = (
    "* Schussbefestigung: dauerhaft nur mit einem Verwendbarkeitsnachweis für diesen Zweck, sonst "
    "nur zum vorübergehenden Fixieren (Abschnitt 5.5 der Richtlinie)."
)
MAKERS_MATTER = "Bogenschub und selbsttragende Zargen weist der Hersteller nach."
BANNER = wording.banner(
    Status.PREDESIGN,
    reason="Die Richtlinie hat für Lichtbänder keine Tabelle. Ein Tragwerksplaner muss den "
    "Nachweis führen.",
)


def _force(case: WindCase, width: float, spacing: int) -> float:
    return round_up(strip_screw_force(case.q_kn_m2, width, spacing))


def strip_dataset(cases: Sequence[WindCase]) -> Dataset:
    return Dataset(
        "strips",
        ("zone", "terrain", "height_m", "width_m", "spacing_mm", "force_kn"),
        [
            (case.zone, case.terrain, case.height_m, width, spacing, _force(case, width, spacing))
            for case in cases
            for width in WIDTHS
            for spacing in SPACINGS
        ],
    )


def strip_links(cases: Sequence[WindCase]) -> list[Links]:
    return case_grids(cases, paths.strip)


def strip_fastener_table(fasteners: Sequence[StripFastener]) -> Table:
    def row(fastener: StripFastener) -> Row:
        name = f"{fastener.name} ({fastener.supplier})" if fastener.supplier else fastener.name
        cells = (fastener.limit or MISSING, fastener.approval or MISSING)
        return Row((Marked(name) if fastener.shot else name, *cells))

    supports = list(dict.fromkeys(fastener.support for fastener in fasteners))
    ordered = sorted(fasteners, key=lambda fastener: supports.index(fastener.support))
    return Table(
        "Schrauben nach Untergrund",
        tuple(Column(head, prose=True) for head in ("Schraube", "Grenze", "Zulassung")),
        tuple(Group(name, tuple(map(row, f))) for name, f in groupby(ordered, lambda f: f.support)),
    )


def strip_sheet(case: WindCase, fasteners: Sequence[StripFastener]) -> Sheet:
    forces = (
        Row((f"{number(width, 1)} m", *(number(_force(case, width, s)) for s in SPACINGS)))
        for width in WIDTHS
    )
    per_metre = Row(("Stück", *(number(round_up(screws_per_metre(s))) for s in SPACINGS)))
    table = Table(
        "Kraft je Schraube in kN",
        (Column("Breite B"), *(Column(str(spacing)) for spacing in SPACINGS)),
        (Group("", tuple(forces)), Group("Schrauben je Meter, auf einer Seite", (per_metre,))),
        spans=((Span("", 1), Span("Schraubenabstand e2 in mm", len(SPACINGS))),),
    )
    return Sheet(
        path=paths.strip(case),
        subject="Lichtbänder befestigen",
        title=wording.wind_case(case),
        subtitle=f"Lichtband · {wording.pressure(case)}",
        chapter=Chapter.STRIPS,
        banners=(BANNER,),
        lead="Einen Abstand wählen, bei dem die Bemessungstragfähigkeit der Schraube "
        "mindestens so groß ist wie die Kraft. Bei Zwischenbreiten gilt die nächstgrößere.",
        blocks=(
            table,
            strip_fastener_table(fasteners),
            Text("Montage", (*wording.FITTING_RULES, wording.CLOSE_SPACING)),
        ),
        notes=(
            SHOT_NOTE,
            f"Kraft = {plain(CONSTANTS.gamma_q)} · q · cpe · B/2 · e2, mit cpe für die Fläche "
            f"B · 1 m. {MAKERS_MATTER}",
        ),
        conditions=wording.KERB_CONDITIONS,
        sources=(
            f"{wording.FVLR}, Abschnitt 5.4 und Anlage 2",
            *dict.fromkeys(fastener.source for fastener in fasteners),
            wording.PRESSURE_SOURCE,
            "eigene Rechnung",
        ),
        zone=case.zone,
        entry=wording.wind_case(case),
        trail=(paths.STRIPS,),
        tags=(*wording.case_tags(case), "Lichtband", "Lichtbänder", "Zarge"),
    )
