"""The tables on fitting a kerb that the pocket cards and the handbook share."""

from collections.abc import Callable, Iterable, Sequence
from itertools import groupby

from generator.answers._fixings import Domes
from generator.catalog.records._domes import Fastener
from generator.catalog.records._names import Substrate
from generator.catalog.records._sizes import Size
from generator.design import kerb
from generator.design.domes import Status
from generator.tables import _wording as wording
from generator.tables._sheet import Column, Group, Row, Span, Table
from generator.tables._wording import MISSING, SIGNS, number, plain


def side_table(sizes: Sequence[Size], spacings: Iterable[int]) -> Table:
    """Tabulates the screws by the length of a side. A row for each size would not fit."""
    sides = sorted({side for s in sizes if not s.is_round for side in (s.short, s.long)})
    rows = (
        Row((f"{spacing} mm", *(str(kerb.screws_along(side, spacing)) for side in sides)))
        for spacing in sorted(spacings, reverse=True)
    )
    return Table(
        "Schrauben je Seite",
        (Column("Abstand", strong=True), *(Column(plain(side / 10)) for side in sides)),
        (Group("", tuple(rows)),),
        spans=((Span("", 1), Span("Seite der Bestellgröße in cm", len(sides))),),
    )


def fastener_table(fasteners: Sequence[Fastener], remark: Callable[[Fastener], str]) -> Table:
    """Lists the fasteners by substrate. `remark` gives what the paper adds about each."""

    def row(fastener: Fastener) -> Row:
        remarks = (
            remark(fastener),
            not fastener.in_guideline
            and f"{SIGNS[Status.PREDESIGN]} Vorbemessung: nicht in Anlage 3.",
            fastener.thin_sheet_note,
        )
        parts = "; ".join(filter(None, (fastener.name, fastener.washer, fastener.plug)))
        text = " ".join([f"{parts}.", *(each for each in remarks if each)])
        return Row((text, fastener.approval or MISSING))

    ordered = sorted(fasteners, key=lambda fastener: list(Substrate).index(fastener.substrate))
    return Table(
        "Schrauben, je Untergrund eine davon",
        tuple(Column(head, prose=True) for head in ("Schraube, Scheibe, Dübel", "Zulassung")),
        tuple(
            Group(wording.SUBSTRATE_OPTIONS[substrate], tuple(map(row, same)))
            for substrate, same in groupby(ordered, lambda fastener: fastener.substrate)
        ),
        group_head="Untergrund",
    )


def substrate_rule(domes: Domes, paper: str) -> str:
    """Says what the substrates' names mean, and for which ones this paper does not hold."""
    thinnest = min(base.thickness for base in domes.fixings if base.thickness)
    return (
        f"{wording.TIMBER} Trapezblech heißt: Stahl ab {number(thinnest)} mm. {paper} gilt "
        "nicht für Aluminium, OSB, Schalung, Sandwich, Bims und Hohldielen."
    )
