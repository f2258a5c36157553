"""What the dome tables rest on: wind cases, sizes, fasteners and their resistances."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from generator.catalog.constants import CONSTANTS
from generator.catalog.errors import Fault, Message, quoted, refusal
from generator.catalog.folder import Folder, bundled
from generator.catalog.names import (
    STEEL_THICKNESSES,
    Reference,
    Substrate,
    derive_identifier,
    parse_identifier,
    parse_source,
    parse_substrate,
)
from generator.catalog.own import _fastener_slips as slips
from generator.catalog.own._findings import Findings
from generator.catalog.quantities import Force, Kilonewtons, Millimetres, Number, parse_number
from generator.catalog.sizes import Size, parse_size
from generator.catalog.table import Entry, _confirmed_column, column
from generator.catalog.wind import WindCase

THICKNESS_HEADS = ("thickness", "Dicke", "Dicke mm", "Blechdicke", "Blechdicke mm", "Stärke", "t")
_FASTENER_HEADS = ("Befestiger", "Befestigungsmittel", "Befestigung", "Schraube")
_THICKNESS_RULE = Message(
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
                rule=_THICKNESS_RULE,
            )
        return thickness


class Deck(NamedTuple):
    """What the kerb is screwed to: a substrate and, for steel, its thickness."""

    substrate: Substrate
    thickness: Millimetres | None = None


DECKS = tuple(
    Deck(substrate, thickness)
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
    confirmed: bool | None = _confirmed_column()
    marked: bool = False  # doubtful, and not confirmed


@dataclass(frozen=True)
class DomeCatalog:
    wind_cases: tuple[WindCase, ...]
    printed: Mapping[Size, Printed]
    sizes: tuple[Size, ...]  # Anlage 5's and the operator's
    fasteners: tuple[Fastener, ...]
    resistances: Mapping[tuple[Deck, str], ApprovedResistance]
    # The same fastener's value in thicker steel, where that gives a worse result than this deck's.
    ceilings: Mapping[tuple[Deck, str], ApprovedResistance] = field(default_factory=dict)


def read_domes(folder: Folder) -> DomeCatalog:
    printed = {row.size: row for row in folder.records("anlage5", Printed)}
    folder.before["sizes"] = {(size,): OwnSize(size) for size in printed}
    sizes = {*printed, *(row.size for row in folder.records("sizes", OwnSize))}
    fasteners = _read_fasteners(folder)
    titles = [(fastener.fastener, fastener.name) for fastener in fasteners]
    what = Message("fastener", "Befestiger")
    names = Reference(what, dict(titles), titles, folder.refused("fasteners"))
    entries = folder.entries("resistances", ApprovedResistance, fastener=names)
    for entry in entries:
        folder.faults += _resistance_faults(entry, fasteners, names)
    findings = Findings(folder.accounts, folder.doubts)
    resistances = sorted((_marked(entry, fasteners, findings) for entry in entries), key=repr)
    highest_force = max(row.force_300_kn for row in printed.values())
    return DomeCatalog(
        wind_cases=folder.records("wind_pressures", WindCase),
        printed=printed,
        sizes=tuple(sorted(sizes, key=lambda s: (s.is_round, s.short == s.long, s))),
        fasteners=fasteners,
        resistances={(Deck(r.substrate, r.thickness_mm), r.fastener): r for r in resistances},
        ceilings=_ceilings(entries, highest_force, findings),
    )


def _marked(
    entry: Entry[ApprovedResistance], fasteners: tuple[Fastener, ...], findings: Findings
) -> ApprovedResistance:
    row = entry.record
    its = (f for f in fasteners if (f.substrate, f.fastener) == (row.substrate, row.fastener))
    found = [finding for fastener in its for finding in slips.too_high(entry, fastener)]
    return replace(row, marked=findings.mark(found))


def _ceilings(
    entries: list[Entry[ApprovedResistance]], highest_force: Kilonewtons, findings: Findings
) -> dict[tuple[Deck, str], ApprovedResistance]:
    steel = [entry for entry in entries if entry.record.substrate is Substrate.STEEL]
    found: dict[tuple[Deck, str], ApprovedResistance] = {}
    for fastener in sorted({entry.record.fastener for entry in steel}):
        rows = [entry for entry in steel if entry.record.fastener == fastener]
        ceilings = slips.ceilings(rows, highest_force)
        for row in rows:
            if thinner := [thickness for thickness, lowest in ceilings.items() if lowest is row]:
                findings.warn(slips.worse_than_thinner(row, thinner, rows))
        found |= {(Deck(Substrate.STEEL, t), fastener): row.record for t, row in ceilings.items()}
    return found


def load_domes(operator: Path | None = None) -> DomeCatalog:
    """The dome tables alone, which is all that one answer needs."""
    folder = Folder(operator)
    catalog = read_domes(folder)
    folder.raise_faults()
    return catalog


def _read_fasteners(folder: Folder) -> tuple[Fastener, ...]:
    """Only an unchanged row of Anlage 3 counts as the guideline's."""
    anlage_3 = bundled("fasteners", Fastener)
    entries = folder.entries("fasteners", Fastener)
    for entry in entries:
        folder.faults += _fastener_faults(entry)
    return tuple(replace(e.record, in_guideline=e.record in anlage_3) for e in entries)


def _fastener_faults(entry: Entry[Fastener]) -> Iterator[Fault]:
    """A formula is asked for only within its clause's range of validity."""
    fastener = entry.record
    diameter = fastener.diameter_mm or 0
    if fastener.substrate is Substrate.ALUMINIUM:
        cause = Message(
            "perforated aluminium cannot carry a kerb.",
            "Gelochtes Aluminium kann keinen Aufsetzkranz tragen.",
        )
        yield entry.fault("substrate", cause)
    if fastener.thread_mm:
        if fastener.substrate is not Substrate.TIMBER:
            yield entry.fault("thread_mm", _only_for(Substrate.TIMBER))
        elif not 6 <= diameter <= 12 or fastener.thread_mm < 6 * diameter:
            cause = Message(
                "EN 1995-1-1, 8.7.2 needs a diameter_mm of 6 to 12, and a thread 6 times that.",
                "EN 1995-1-1, 8.7.2 verlangt einen Durchmesser von 6 bis 12 mm und mindestens das "
                "Sechsfache als Einschraubtiefe.",
            )
            yield entry.fault("thread_mm", cause)
    if fastener.formula_from_mm:
        if fastener.substrate is not Substrate.STEEL:
            yield entry.fault("formula_from_mm", _only_for(Substrate.STEEL))
        elif not 3 <= diameter <= 8:
            cause = Message(
                "EN 1993-1-3, table 8.2 needs 3 to 8 mm.",
                "EN 1993-1-3, Tabelle 8.2 verlangt 3 bis 8 mm.",
            )
            yield entry.fault("diameter_mm", cause)


def _only_for(substrate: Substrate) -> Message:
    return Message(
        "this applies to {substrate} only; leave it empty.",
        "Das gilt nur für {substrate}. Bitte leer lassen.",
        substrate=parse_substrate.labels[substrate],
    )


def _resistance_faults(
    entry: Entry[ApprovedResistance], fasteners: tuple[Fastener, ...], names: Reference
) -> Iterator[Fault]:
    row = entry.record
    listed = [fastener.fastener for fastener in fasteners if fastener.substrate is row.substrate]
    if row.fastener not in listed and not names.was_refused(row.fastener):
        cause = Message(
            "{substrate} takes {listed}, not {fastener}.",
            "{fastener} ist für {substrate} nicht eingetragen. Dafür gibt es: {listed}.",
            substrate=parse_substrate.labels[row.substrate],
            listed=", ".join(listed) or Message("no fastener", "keinen Befestiger"),
            fastener=row.fastener,
        )
        yield entry.fault("fastener", cause)
    if Deck(row.substrate, row.thickness_mm) not in DECKS:
        yield entry.fault("thickness_mm", _THICKNESS_RULE)
