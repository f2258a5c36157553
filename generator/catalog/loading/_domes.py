"""Loads the sizes, fasteners and resistances of domes, and checks them against each other."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from generator.catalog.loading import _fastener_slips as slips
from generator.catalog.loading._findings import Findings
from generator.catalog.loading._folder import Folder
from generator.catalog.records._bundled import bundled
from generator.catalog.records._domes import (
    BASES,
    THICKNESS_RULE,
    ApprovedResistance,
    Base,
    DomeCatalog,
    Fastener,
    OwnSize,
    Printed,
)
from generator.catalog.records._names import Reference, Substrate, parse_substrate
from generator.catalog.records._wind import WindCase
from generator.reading._account import Entry
from generator.reading._errors import Fault, Message
from generator.reading._quantities import Kilonewtons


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
    resistances = sorted((entry.record for entry in entries), key=repr)
    highest_force = max(row.force_300_kn for row in printed.values())
    return DomeCatalog(
        wind_cases=folder.records("wind_pressures", WindCase),
        printed=printed,
        sizes=tuple(sorted(sizes, key=lambda s: (s.is_round, s.short == s.long, s))),
        fasteners=fasteners,
        resistances={(Base(r.substrate, r.thickness_mm), r.fastener): r for r in resistances},
        ceilings=_ceilings(entries, highest_force, findings),
    )


def _ceilings(
    entries: list[Entry[ApprovedResistance]], highest_force: Kilonewtons, findings: Findings
) -> dict[tuple[Base, str], ApprovedResistance]:
    steel = [entry for entry in entries if entry.record.substrate is Substrate.STEEL]
    found: dict[tuple[Base, str], ApprovedResistance] = {}
    for fastener in sorted({entry.record.fastener for entry in steel}):
        rows = [entry for entry in steel if entry.record.fastener == fastener]
        ceilings = slips.ceilings(rows, highest_force)
        for row in rows:
            if thinner := [thickness for thickness, lowest in ceilings.items() if lowest is row]:
                findings.warn(slips.worse_than_thinner(row, thinner, rows))
        found |= {(Base(Substrate.STEEL, t), fastener): row.record for t, row in ceilings.items()}
    return found


def load_domes(operator: Path | None = None) -> DomeCatalog:
    """Loads only the data for domes, which is all that `lookup` needs."""
    folder = Folder(operator)
    catalog = read_domes(folder)
    folder.raise_faults()
    return catalog


def _read_fasteners(folder: Folder) -> tuple[Fastener, ...]:
    """Reads the fasteners. Only an unchanged row of Anlage 3 counts as the guideline's."""
    anlage_3 = bundled("fasteners", Fastener)
    entries = folder.entries("fasteners", Fastener)
    for entry in entries:
        folder.faults += _fastener_faults(entry)
    return tuple(replace(e.record, in_guideline=e.record in anlage_3) for e in entries)


def _fastener_faults(entry: Entry[Fastener]) -> Iterator[Fault]:
    """Refuses a fastener on aluminium, and one that asks for a formula outside its range."""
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
    if Base(row.substrate, row.thickness_mm) not in BASES:
        yield entry.fault("thickness_mm", THICKNESS_RULE)
