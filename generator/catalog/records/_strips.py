"""Fasteners for the kerbs of rooflight strips (FVLR 03, Anlage 4)."""

from dataclasses import dataclass

from generator.catalog.records._names import parse_source, parse_yes_no
from generator.reading._table import column


@dataclass(frozen=True)
class StripFastener:
    support: str = column(str, "Untergrund", key=True)
    name: str = column(str, "Bezeichnung", key=True)
    limit: str | None = column(str, "Grenze", optional=True)
    shot: bool = column(parse_yes_no, "Schussbefestigung", telling=True)
    approval: str | None = column(str, "Zulassung", optional=True)
    supplier: str | None = column(str, "Lieferant", "Hersteller", optional=True)
    source: str = column(parse_source, "Quelle")
