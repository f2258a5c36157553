"""Diaphragm tables: a sheet for each steel grade, and diaphragm.csv."""

from collections.abc import Mapping, Sequence

import numpy as np

from generator.catalog.records._constants import CONSTANTS
from generator.catalog.records._profiles import DiaphragmFactors, DiaphragmValues, Profile
from generator.design.diaphragm import diaphragm
from generator.design.domes import Status
from generator.design.rounding import round_down
from generator.tables import _paths as paths, _wording as wording
from generator.tables._sheet import Banner, Chapter, Column, Dataset, Group, Row, Sheet, Span, Table
from generator.tables._wording import number, plain
from generator.tables.profiles import _wording as words

# By thickness and number of spans: the four figures, each for all of the profile's lengths.
Grid = Mapping[tuple[float, int], list[list[float]]]

_FIGURES = ("T Rd", "T ser", "T Bit", "S")


def diaphragm_grid(
    profile: Profile, values: Sequence[DiaphragmValues], factors: Sequence[DiaphragmFactors]
) -> Grid:
    lengths = np.array(profile.lengths)
    return {
        (sheet.thickness_mm, factor.spans): [
            list(map(round_down, figure.tolist())) for figure in diaphragm(sheet, factor, lengths)
        ]
        for sheet in values
        for factor in factors
    }


def diaphragm_dataset(profile: Profile, grids: Mapping[str, Grid]) -> Dataset:
    figures = ("t_rd_kn_m", "t_ser_kn_m", "t_bitumen_kn_m", "stiffness_kn_m")
    return Dataset(
        "diaphragm",
        ("grade", "thickness_mm", "spans", "length_m", *figures),
        [
            (grade, *key, *cells)
            for grade, grid in grids.items()
            for key, results in grid.items()
            for cells in zip(profile.lengths, *results, strict=True)
        ],
    )


def diaphragm_sheet(profile: Profile, values: Sequence[DiaphragmValues], grid: Grid) -> Sheet:
    """Makes the sheet for one steel grade, to which all `values` belong."""

    def group(thickness: float) -> Group:
        figures = [figure for spans in words.SPANS for figure in grid[thickness, spans]]
        rows = (Row(tuple(map(number, r))) for r in zip(profile.lengths, *figures, strict=True))
        label = f"Dicke {words.thickness_label(thickness)}"
        return Group(label, tuple(rows), paths.thickness_anchor(thickness))

    table = Table(
        "",
        (Column("L in m", strong=True), *map(Column, _FIGURES * len(words.SPANS))),
        tuple(group(sheet.thickness_mm) for sheet in values),
        spans=((Span("", 1), *(Span(name, len(_FIGURES)) for name in words.SPANS.values())),),
    )
    kind, grade = profile.type, values[0].grade
    added = Banner(
        Status.PREDESIGN,
        f"{wording.SIGNS[Status.PREDESIGN]} Zusatzkraft",
        f"Quer- und Auflagerkräfte wachsen um {plain(values[0].k_3)} · T Ed. Das fehlt in den "
        "Lasttabellen und kann allein schon das Endauflager überlasten.",
    )
    return Sheet(
        path=paths.diaphragm_table(kind, grade),
        subject="Schubfeldtabelle",
        title=f"{kind.name}, Schubfeld {grade}",
        subtitle="",
        chapter=Chapter.PROFILES,
        banners=(
            wording.banner(Status.PREDESIGN, reason="Ersetzt nicht die statische Berechnung."),
            added,
        ),
        lead="Größter Schubfluss bei der Stützweite L, in kN/m: T Rd für die Tragfähigkeit, "
        "T ser für den Gleitwinkel 1/750, T Bit dasselbe bei bituminös verklebtem Dachaufbau. "
        "S ist die Schubsteifigkeit in kN/m.",
        blocks=(table,),
        conditions=(
            f"Stahl {grade} in Positivlage, mit eingeschränkter Minustoleranz (S) nach DIN EN "
            "10143.",
            "Normalbefestigung. Schubfeld über alle Felder, ohne Querstoß; Längsstöße alle "
            f"{plain(CONSTANTS.seam_spacing)} m verbunden. γM = {plain(CONSTANTS.gamma_m)}.",
            "Bei einem Feld ist Tcrit,g verdoppelt. Die Befestigung muss eigens nachgewiesen "
            "werden.",
        ),
        sources=(kind.source, f"{values[0].source} und Fußnoten 13 bis 18", "eigene Rechnung"),
        entry=f"{kind.name}: Schubfeld {grade}",
        trail=words.trail(kind),
        tags=(f"profile:{kind.profile}", "Schubfeld", "Schubfluss", "Scheibe", "Aussteifung"),
    )
