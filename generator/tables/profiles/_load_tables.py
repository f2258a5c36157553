"""Load tables as manufacturers publish them, spans.csv, and the selection table."""

from collections.abc import Mapping

import numpy as np

from generator.answers._marks import marked
from generator.catalog.records._profiles import Gauge, Loading, Material, Profile
from generator.design.choice import SELECTION_LOADS, thinnest_sheets
from generator.design.rounding import round_down
from generator.design.spans import (
    BEAMS,
    Limit,
    allowable_loads,
    is_walkable,
    lacks_pull_through,
    strength_loads,
    walking_span,
)
from generator.tables import _paths as paths
from generator.tables._sheet import Chapter, Column, Dataset, Group, Marked, Row, Sheet, Span, Table
from generator.tables._wording import MISSING, number
from generator.tables.profiles import _marks, _wording as words

# By thickness, number of spans and limit: the load for each of the profile's lengths.
Grid = Mapping[tuple[float, int, Limit], list[float | None]]


def load_grid(profile: Profile, loading: Loading) -> Grid:
    lengths = np.array(profile.lengths)
    grid: dict[tuple[float, int, Limit], list[float | None]] = {}
    for gauge in profile.gauges:
        for spans in BEAMS:
            loads = allowable_loads(gauge, loading, spans, lengths)
            for limit in Limit:
                grid[gauge.thickness, spans, limit] = (
                    [*map(round_down, loads[limit].tolist())] if loads else [None] * len(lengths)
                )
    return grid


def span_dataset(grids: list[tuple[Profile, Loading, Grid]]) -> Dataset:
    dataset = Dataset(
        "spans",
        ("profile", "thickness_mm", "loading", "spans", "length_m", "limit", "load_kn_m2"),
        [
            (profile.type.profile, thickness, str(loading), spans, length, limit, load)
            for profile, loading, grid in grids
            for (thickness, spans, limit), loads in grid.items()
            for length, load in zip(profile.lengths, loads, strict=True)
        ],
    )
    doubtful = {
        (p.type.profile, g.thickness, str(lo))
        for p, lo, _ in grids
        for g in p.gauges
        if lo in g.marked
    }
    return _marks.with_remarks(dataset, [row[:3] in doubtful for row in dataset.rows])


def load_sheet(profile: Profile, loading: Loading, grid: Grid) -> Sheet:
    kind = profile.type
    weight = "ohne Abzug des Eigengewichts" if loading.upward else "einschließlich Eigengewicht"
    return Sheet(
        path=paths.load_table(kind, loading),
        subject="Lasttabelle",
        title=kind.name,
        subtitle=words.loading_name(loading),
        chapter=Chapter.PROFILES,
        banners=(words.banner(kind), *_marks.banners(marked(profile.gauges, [loading]))),
        lead=f"Zulässige Gleichlast in kN/m² (charakteristisch), {weight}. Die Zeilen L/150 bis "
        "L/300 halten die Festigkeit und zusätzlich diese Durchbiegung ein.",
        blocks=tuple(_load_table(profile, spans, grid) for spans in BEAMS),
        notes=_notes(profile, loading, grid),
        conditions=words.conditions(profile),
        sources=words.sources(profile, [loading]),
        entry=f"{kind.name}: {words.loading_name(loading)}",
        trail=words.trail(kind),
        tags=(
            *(f"profile:{kind.profile}", f"substrate:{kind.material}"),
            *(f"thickness:{gauge.thickness}" for gauge in profile.gauges),
            *("Belastungstabelle", "Traglast", "Durchbiegung"),
        ),
    )


def _load_table(profile: Profile, spans: int, grid: Grid) -> Table:
    steel = profile.type.material is Material.STEEL

    def row(gauge: Gauge, limit: Limit) -> Row:
        cells = (
            Marked(number(load))
            if steel and not is_walkable(gauge, spans, length)
            else number(load)
            for length, load in zip(
                profile.lengths, grid[gauge.thickness, spans, limit], strict=True
            )
        )
        anchor = paths.load_anchor(gauge.thickness, spans, limit)
        return Row((words.LIMITS[limit], *cells), anchor=anchor)

    return Table(
        f"{words.SPANS[spans]}, Last in kN/m²",
        (Column("Stützweite m"), *(Column(number(length)) for length in profile.lengths)),
        tuple(
            Group(
                words.thickness_label(g.thickness),
                tuple(row(g, lim) for lim in Limit),
                paths.load_anchor(g.thickness, spans),
            )
            for g in profile.gauges
        ),
        group_head="Dicke",
    )


def bearing_note(loading: Loading) -> str:
    note = (
        f"Endauflager mindestens {loading.end_bearing} mm, Zwischenauflager mindestens "
        f"{loading.inner_bearing} mm breit."
    )
    if loading.end_bearing > words.SHORTEST_BEARING:
        return note
    return (
        f"Die {loading.end_bearing} mm am Endauflager sind eine Rechenlänge, keine zulässige "
        "Auflagerbreite: Nötig sind 40 mm Überstand und die Mindestbreite der Ausführungsnorm. "
        f"Zwischenauflager mindestens {loading.inner_bearing} mm."
    )


def _notes(profile: Profile, loading: Loading, grid: Grid) -> tuple[str, ...]:
    notes = [] if loading.upward else [bearing_note(loading)]
    limits = [walking_span(gauge, spans) for gauge in profile.gauges for spans in BEAMS]
    if profile.type.material is Material.STEEL:
        if None in limits:
            notes.append("* Nicht ohne Lastverteilung begehbar, oder Grenzstützweite unbekannt.")
        elif any(limit and limit < profile.lengths[-1] for limit in limits):
            notes.append("* Über der Grenzstützweite: nicht ohne Lastverteilung begehbar.")
    if any(0 in loads for loads in grid.values()):
        notes.append("0,00 heißt: weniger als 0,01 kN/m².")
    checks = {c for g in profile.gauges for c in strength_loads(g, loading, 2, np.ones(1))}
    names = ", ".join(name for check, name in words.CHECKS.items() if check in checks)
    notes += [*missing_note(profile, loading), f"Nachgewiesen: {names}."]
    return (*notes, *words.section_notes(profile))


def missing_note(profile: Profile, loading: Loading) -> list[str]:
    lacking = [number(g.thickness) for g in profile.gauges if lacks_pull_through(g, loading)]
    reason = f"Für {' und '.join(lacking)} mm nennt die Quelle keinen Wert gegen Durchknöpfen."
    return [f"{MISSING} Kein Wert: {reason}"] if lacking else []


def selection_sheet(profile: Profile, loading: Loading) -> Sheet:
    def table(spans: int) -> Table:
        columns = [thinnest_sheets(profile, loading, spans, load) for load in SELECTION_LOADS]
        rows = (Row(tuple(map(number, r))) for r in zip(profile.lengths, *columns, strict=True))
        return Table(
            words.SPANS[spans],
            (Column("L in m", strong=True), *(Column(number(load)) for load in SELECTION_LOADS)),
            (Group("", tuple(rows)),),
            spans=((Span("", 1), Span("Last in kN/m²", len(SELECTION_LOADS))),),
        )

    kind = profile.type
    return Sheet(
        path=paths.selection_table(kind),
        subject="Auswahltabelle",
        title=kind.name,
        subtitle="Welche Blechdicke reicht?",
        chapter=Chapter.PROFILES,
        banners=(words.banner(kind), *_marks.banners(marked(profile.gauges, [loading]))),
        lead="Dünnstes Blech in mm, das bei der Stützweite L die andrückende Last samt "
        "Eigengewicht trägt, L/300 einhält und begehbar ist. Zwischenwerte aufrunden.",
        blocks=tuple(map(table, BEAMS)),
        notes=(f"{MISSING} Keine Dicke reicht.", bearing_note(loading), "Windsog getrennt prüfen."),
        conditions=words.conditions(profile),
        sources=words.sources(profile, [loading]),
        entry=f"{kind.name}: Auswahl der Blechdicke",
        trail=words.trail(kind),
        tags=(f"profile:{kind.profile}", "Auswahl", "Blechdicke", "Schneelast"),
    )
