"""The records for domes: sizes, bases, fasteners and their resistances."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from generator.catalog.records._confirmed import confirmed_column
from generator.catalog.records._constants import CONSTANTS
from generator.catalog.records._names import (
    STEEL_THICKNESSES,
    Substrate,
    derive_identifier,
    parse_identifier,
    parse_source,
    parse_substrate,
)
from generator.catalog.records._sizes import Size, parse_size
from generator.catalog.records._wind import WindCase
from generator.reading._errors import Message, quoted, refusal
from generator.reading._quantities import Force, Kilonewtons, Millimetres, Number, parse_number
from generator.reading._table import column

THICKNESS_HEADS = ("thickness", "Dicke", "Dicke mm", "Blechdicke", "Blechdicke mm", "Stärke", "t")
_FASTENER_HEADS = ("Befestiger", "Befestigungsmittel", "Befestigung", "Schraube")
THICKNESS_RULE = Message(
    "steel takes one of {listed} mm; for other substrates, leave it empty.",
    "Stahl braucht eine dieser Dicken: {listed} mm. Bei anderem Untergrund bleibt die Zelle leer.",
    listed=Message(
        ", ".join(f"{t:.2f}" for t in STEEL_THICKNESSES),
        " / ".join(f"{t:.2f}".replace(".", ",") for t in STEEL_THICKNESSES),
    ),
)


class _ListedThickness(Number):
    def __call__(self, text: str) -> float:
        if (thickness := parse_number(text, self.unit)) not in STEEL_THICKNESSES:
            raise refusal(
                "{text} is not listed: {rule}",
                "{text} steht nicht zur Wahl. {rule}",
                text=quoted(text),
                rule=THICKNESS_RULE,
            )
        return thickness


class Base(NamedTuple):
    """What the kerb is screwed to: a substrate and, for steel, its thickness."""

    substrate: Substrate
    thickness: Millimetres | None = None


BASES = tuple(
    Base(substrate, thickness)
    for substrate in Substrate
    for thickness in (STEEL_THICKNESSES if substrate is Substrate.STEEL else (None,))
)


@dataclass(frozen=True)
class Printed:
    """One row of FVLR 03, Anlage 5."""

    size: Size = column(parse_size, key=True)
    count_200: int = column(int)
    force_200_kn: Kilonewtons = column(Force())
    count_300: int = column(int)
    force_300_kn: Kilonewtons = column(Force())
    source: str = column(str)


@dataclass(frozen=True)
class OwnSize:
    size: Size = column(
        parse_size, "sizes", "Größe", "Größen", "Bestellgröße", "Maß", key=True, telling=True
    )


@dataclass(frozen=True)
class Fastener:
    """A screw with its washer and plug, on one substrate.

    The pull-out formula for timber applies where `thread_mm` is given, and that for steel from
    the thickness `formula_from_mm`. Thinner sheet shows `thin_sheet_note`.
    """

    substrate: Substrate = column(parse_substrate, "Untergrund", key=True, telling=True)
    fastener: str = column(
        parse_identifier, "Kennung", *_FASTENER_HEADS, key=True, derive=("name", derive_identifier)
    )
    name: str = column(str, "Bezeichnung")
    washer: str = column(str, "Scheibe", "Unterlegscheibe")
    plug: str | None = column(str, "Dübel", optional=True)
    approval: str | None = column(str, "Zulassung", optional=True)
    supplier: str | None = column(str, "Lieferant", "Hersteller", optional=True)
    diameter_mm: Millimetres | None = column(Number("mm", 2, 24), "Durchmesser", optional=True)
    thread_mm: Millimetres | None = column(Number("mm", 10, 300), "Einschraubtiefe", optional=True)
    formula_from_mm: Millimetres | None = column(
        Number("mm", CONSTANTS.steel_formula_from, 20), "Formel ab", optional=True
    )
    thin_sheet_note: str | None = column(str, "Hinweis Dünnblech", optional=True)
    source: str = column(parse_source, "Quelle")
    in_guideline: bool = False


@dataclass(frozen=True)
class ApprovedResistance:
    """A design resistance that the operator took from an approval."""

    substrate: Substrate = column(parse_substrate, "Untergrund", key=True, telling=True)
    thickness_mm: Millimetres | None = column(
        _ListedThickness("mm"), *THICKNESS_HEADS, optional=True, key=True
    )
    fastener: str = column(str, *_FASTENER_HEADS, key=True, telling=True)
    design_kn: Kilonewtons = column(
        Force(), "design", "Bemessungswert", "Bemessungswert kN", "Tragfähigkeit", "Widerstand"
    )
    source: str = column(parse_source, "Quelle")
    confirmed: bool | None = confirmed_column()


@dataclass(frozen=True)
class DomeCatalog:
    wind_cases: tuple[WindCase, ...]
    printed: Mapping[Size, Printed]
    sizes: tuple[Size, ...]  # Anlage 5's and the operator's
    fasteners: tuple[Fastener, ...]
    resistances: Mapping[tuple[Base, str], ApprovedResistance]
    # The same fastener's value in thicker steel, where that gives a worse result than this base's.
    ceilings: Mapping[tuple[Base, str], ApprovedResistance] = field(default_factory=dict)
