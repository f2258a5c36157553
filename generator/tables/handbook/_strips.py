"""The handbook's sheet for rooflight strips: forces, counts and Anlage 4's screws."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

from generator.catalog.load import Catalog
from generator.catalog.records._constants import CONSTANTS
from generator.catalog.records._strips import StripFastener
from generator.design import kerb
from generator.design.rounding import NOISE, round_up
from generator.design.strips import LONGEST, WIDTHS, strip_pattern, strip_screw_force
from generator.design.wind import SHELTERED, Exposure, all_cases
from generator.tables import _wording as wording
from generator.tables._sheet import Column, Group, Row, Sheet, Span, Table, Text
from generator.tables._wording import number, plain
from generator.tables.domes._limits import EXPOSURES
from generator.tables.handbook._leaves import Leaf, leaf
from generator.tables.strips._sheets import BANNER, MAKERS_MATTER

_EXAMPLE = (2.5, 20)  # width and length in m
_FACTOR_PLACES = 3  # two would often put the product a step above the finder's force
_RULED = 5  # rows between two rules


def strip_sheet(catalog: Catalog) -> Sheet:
    pressures = sorted({case.q_kn_m2 for case in all_cases(catalog.domes.wind_cases)})
    blocks = (_forces(pressures), _factors(), _counting(), _screws(catalog.strip_fasteners))
    return replace(
        leaf(Leaf.STRIPS, "Lichtband", "Lichtband: Kraft, Anzahl, Schraube", *blocks),
        banners=(BANNER,),
        conditions=(
            *wording.ROOFLIGHT_CONDITIONS,
            MAKERS_MATTER,
            f"Länge bis {LONGEST} m. Nicht für Lichtkuppeln.",
            f"Montage nach Blatt {Leaf.FITTING}.",
            wording.NO_CATALOGUE_LOAD,
        ),
        sources=(f"{wording.FVLR}, Abschnitt 5.4 und Anlage 4", "eigene Rechnung"),
    )


def _widths(first: str) -> tuple[Column, ...]:
    return (Column(first, strong=True), *(Column(f"{number(width, 1)} m") for width in WIDTHS))


def _forces(pressures: Sequence[float]) -> Table:
    def row(q: float) -> Row:
        forces = (round_up(strip_screw_force(q, width, kerb.WIDEST)) for width in WIDTHS)
        return Row((number(q), *map(number, forces)))

    return Table(
        f"{wording.exposure(SHELTERED)}: Kraft je Schraube in kN bei {kerb.WIDEST} mm Abstand",
        _widths("q"),
        tuple(
            Group("", tuple(map(row, pressures[start : start + _RULED])))
            for start in range(0, len(pressures), _RULED)
        ),
        spans=((Span("", 1), Span("Breite des Lichtbands bis", len(WIDTHS))),),
    )


def _factors() -> Table:
    def factor(exposure: Exposure, width: float) -> str:
        steps = 10**_FACTOR_PLACES
        force = strip_screw_force(1, width, kerb.WIDEST, exposure)
        return number(math.ceil(force * steps - NOISE) / steps, _FACTOR_PLACES)

    rows = (
        Row((wording.exposure(exposure), *(factor(exposure, width) for width in WIDTHS)))
        for exposure in EXPOSURES
        if exposure != SHELTERED
    )
    return Table(
        f"Rand, Ecke, offenes Gebäude: Kraft bei {kerb.WIDEST} mm = q mal diese Zahl, aufgerundet",
        _widths("Breite bis"),
        (Group("", tuple(rows)),),
    )


def _counting() -> Text:
    width, length = _EXAMPLE
    pattern = strip_pattern(width, length, kerb.WIDEST)
    extra = plain(2 * (CONSTANTS.flange - CONSTANTS.end_distance) / 1000)
    shares = ", ".join(
        f"{spacing} mm mal {number(round_up(spacing / kerb.WIDEST))}"
        for spacing in kerb.SPACINGS[1:]
    )
    return Text(
        "Abstand und Anzahl",
        (
            f"Die Schraube muss diese Kraft halten. Enger gesetzt, sinkt sie: {shares}.",
            f"Je Seite: (Seite + {extra} m) / Abstand, aufrunden, plus 1. Beispiel "
            f"{plain(width)} × {plain(length)} m bei {plain(kerb.WIDEST / 1000)} m: "
            f"2 · ({pattern.short_side} + {pattern.long_side}) = {pattern.screws} Stück.",
            "Für ein anderes Auflager als unten, etwa Trapezblech, muss die eigene Schraube "
            "zugelassen sein.",
        ),
    )


def _screws(fasteners: Sequence[StripFastener]) -> Table:
    """Lists the screws by support. Shot fixings are left out, since the rules forbid them."""

    def row(fastener: StripFastener) -> Row:
        origin = ", ".join(filter(None, (fastener.supplier, fastener.approval)))
        return Row(("; ".join(filter(None, (fastener.name, fastener.limit))), origin))

    supports = list(dict.fromkeys(fastener.support for fastener in fasteners))
    screws = sorted((f for f in fasteners if not f.shot), key=lambda f: supports.index(f.support))
    return Table(
        "",
        (Column("Schraube, eine davon", prose=True), Column("Hersteller, Zulassung", prose=True)),
        tuple(Group(name, tuple(map(row, f))) for name, f in groupby(screws, lambda f: f.support)),
        group_head="Auflager",
    )
