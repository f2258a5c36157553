"""The longest span of each profile in each wind: a sheet for each zone, and wind_spans.csv."""

from collections.abc import Mapping, Sequence

from generator.answers._marks import marked
from generator.catalog.records._names import Area
from generator.catalog.records._profiles import UP_EVERY, Material, Profile
from generator.catalog.records._wind import WindCase
from generator.design.choice import longest_spans, wind_loadings
from generator.design.domes import Status
from generator.design.rounding import round_up
from generator.design.spans import BEAMS, fastener_force
from generator.design.wind import pressure_coefficient
from generator.tables import _paths as paths, _wording as wording
from generator.tables._sheet import Banner, Chapter, Column, Dataset, Group, Row, Sheet, Span, Table
from generator.tables._wording import number
from generator.tables.profiles import _marks, _wording as words
from generator.tables.profiles._load_tables import bearing_note, missing_note

# By thickness, wind case, area and number of spans: the longest span and the fastener's force.
Grid = Mapping[tuple[float, WindCase, Area, int], tuple[float | None, float | None]]

_AREAS = {
    Area.F: "Ecke F",
    Area.G: "Rand G",
    Area.H: "Mitte H",
    Area.A: "Sog, Ecke A",
    Area.B: "Sog, übrige Wand B",
    Area.D: "Druck D",
}
_SUCTION_ONLY = Banner(
    Status.PREDESIGN,
    f"{wording.SIGNS[Status.PREDESIGN]} Nur Windsog",
    "Schnee und Eigenlast sind oft maßgebend. Immer auch die Lasttabelle prüfen.",
)


def wind_grid(profile: Profile, cases: Sequence[WindCase]) -> Grid:
    grid = {}
    for gauge in profile.gauges:
        for area, loading in wind_loadings(profile).items():
            loads = [case.q_kn_m2 * pressure_coefficient(area) for case in cases]
            for spans in BEAMS:
                lengths = longest_spans(gauge, loading, spans, loads, profile.lengths[-1])
                for case, load, length in zip(cases, loads, lengths, strict=True):
                    force = None
                    if length and loading.upward:
                        force = round_up(fastener_force(gauge, loading, spans, length, load))
                    grid[gauge.thickness, case, area, spans] = length, force
    return grid


def wind_dataset(grids: list[tuple[Profile, Grid]]) -> Dataset:
    key = ("profile", "thickness_mm", "zone", "terrain", "height_m", "area", "spans")
    dataset = Dataset(
        "wind_spans",
        (*key, "max_length_m", "fastener_kn"),
        [
            (profile.type.profile, thickness, c.zone, c.terrain, c.height_m, area, spans, *result)
            for profile, grid in grids
            for (thickness, c, area, spans), result in grid.items()
        ],
    )
    doubtful = {
        (profile.type.profile, gauge.thickness, area)
        for profile, _ in grids
        for gauge in profile.gauges
        for area, loading in wind_loadings(profile).items()
        if loading in gauge.marked
    }
    places = ((name, thickness, area) for name, thickness, _, _, _, area, *_ in dataset.rows)
    return _marks.with_remarks(dataset, [place in doubtful for place in places])


def wind_sheet(profile: Profile, cases: Sequence[WindCase], grid: Grid) -> Sheet:
    """Makes a profile's sheet for one wind zone, to which all `cases` belong."""
    kind, zone, loadings = profile.type, cases[0].zone, wind_loadings(profile)
    cap = f"{number(profile.lengths[-1])} m"
    if kind.material is Material.STEEL:
        banners: tuple[Banner, ...] = (words.banner(kind), _SUCTION_ONLY)
        notes = [
            f"Flachdach. Begrenzt auf {cap} und, soweit bekannt, auf die begehbare Stützweite."
        ]
    else:
        banners = (words.banner(kind),)
        notes = [
            "Wand, höchstens so hoch wie das Gebäude tief (h/d ≤ 1). Jede Wand muss ihren "
            "Sogbereich und D einhalten. A reicht e/5 weit von jeder Ecke; e ist das Kleinere von "
            f"Gebäudebreite quer zum Wind und doppelter Höhe. Begrenzt auf {cap}.",
            bearing_note(loadings[Area.D]),
        ]
    return Sheet(
        path=paths.wind_table(kind, zone),
        subject="Windtabelle",
        title=f"{kind.name}, Windzone {zone}",
        subtitle="",
        chapter=Chapter.WIND_SPANS,
        banners=(*banners, *_marks.banners(marked(profile.gauges, loadings.values()))),
        lead="L ist die größte Stützweite in m bei L/150 unter Wind allein. Z ist dabei der "
        "Bemessungszug je Schraube in kN; in jeder Rippe befestigt.",
        blocks=(_table(profile, cases, grid),),
        notes=(*notes, *missing_note(profile, UP_EVERY), *words.section_notes(profile)),
        conditions=(
            *wording.SITE_CONDITIONS,
            "cpe,1 auf die volle Fläche.",
            *words.conditions(profile),
        ),
        sources=(
            f"{wording.FVLR}, Anlage 2",
            "EN 1991-1-4",
            *words.sources(profile, loadings.values()),
        ),
        zone=zone,
        entry=f"{kind.name}: Windzone {zone}",
        trail=words.trail(kind),
        tags=(f"profile:{kind.profile}", f"zone:{zone}", "Windsog", "Spannweite"),
    )


def _table(profile: Profile, cases: Sequence[WindCase], grid: Grid) -> Table:
    # Under pressure no fastener is pulled, so that area has no second column.
    widths = {area: 2 if loading.upward else 1 for area, loading in wind_loadings(profile).items()}
    places = [(area, spans) for area in widths for spans in BEAMS]

    def row(thickness: float, case: WindCase) -> Row:
        results = (grid[thickness, case, area, spans][: widths[area]] for area, spans in places)
        return Row((number(thickness), *(number(value) for pair in results for value in pair)))

    heads = (Column("L", strong=True), Column("Z"))
    return Table(
        "",
        (Column("Dicke mm"), *(head for area, _ in places for head in heads[: widths[area]])),
        tuple(
            Group(
                f"{wording.TERRAINS[case.terrain]}, {wording.height(case)} · "
                f"{wording.pressure(case)}",
                tuple(row(gauge.thickness, case) for gauge in profile.gauges),
            )
            for case in cases
        ),
        spans=(
            (Span("", 1), *(Span(_AREAS[area], len(BEAMS) * n) for area, n in widths.items())),
            (Span("", 1), *(Span(words.SPANS[spans], widths[area]) for area, spans in places)),
        ),
    )
