"""The sheets for cases beyond the guideline, and limits.csv.

They give the largest q for each size and spacing.
"""

from itertools import groupby

from generator.catalog.records._domes import DomeCatalog
from generator.catalog.records._site import ROOF_AREAS, Building
from generator.catalog.records._sizes import Size
from generator.design import kerb
from generator.design.domes import Status
from generator.design.rounding import round_up
from generator.design.wind import Exposure
from generator.reading._quantities import Kilonewtons
from generator.tables import _paths as paths, _wording as wording
from generator.tables._sheet import Chapter, Column, Dataset, Group, Row, Sheet, Span, Table
from generator.tables._wording import number

# In the order of their sheet numbers.
EXPOSURES = tuple(Exposure(area, building) for building in Building for area in ROOF_AREAS)


def required_force(catalog: DomeCatalog, size: Size) -> Kilonewtons:
    """What a screw must hold: the accepted force, and at least Anlage 5's printed one."""
    printed = catalog.printed.get(size)
    return round_up(max(kerb.accepted_force(size), printed.force_300_kn if printed else 0))


def limit_dataset(catalog: DomeCatalog) -> Dataset:
    return Dataset(
        "limits",
        ("size", "area", "building", "spacing_mm", "count", "max_q_kn_m2", "required_kn"),
        [
            (
                str(size),
                exposure.area,
                exposure.building,
                spacing,
                kerb.pattern(size, spacing).screws,
                kerb.largest_pressure(size, spacing, exposure),
                required_force(catalog, size),
            )
            for size in catalog.sizes
            for exposure in EXPOSURES
            for spacing in kerb.SPACINGS
        ],
    )


def limit_sheet(catalog: DomeCatalog, exposure: Exposure) -> Sheet:
    def row(size: Size) -> Row:
        cells = [wording.size(size)]
        for spacing in kerb.SPACINGS:
            cells.append(number(kerb.largest_pressure(size, spacing, exposure)))
            cells.append(str(kerb.pattern(size, spacing).screws))
        return Row((*cells, number(required_force(catalog, size))), anchor=str(size))

    pair = (Column("q max", strong=True), Column("Anzahl"))
    table = Table(
        "",
        (Column("Größe cm"), *pair * len(kerb.SPACINGS), Column("erf. kN")),
        tuple(
            Group(shape, tuple(map(row, sizes)))
            for shape, sizes in groupby(catalog.sizes, wording.shape)
        ),
        spans=((Span("", 1), *(Span(f"Abstand {s} mm", 2) for s in kerb.SPACINGS), Span("", 1)),),
    )
    return Sheet(
        path=paths.limit_table(exposure),
        subject="Lichtkuppeln befestigen: Sonderfälle",
        title=wording.exposure(exposure),
        subtitle="",
        chapter=Chapter.LIMITS,
        banners=(wording.banner(Status.PREDESIGN),),
        lead="Staudruck q in kN/m² aus Tafel S-1 nehmen. In der Zeile der Größe gilt der weiteste "
        "Abstand, dessen q max mindestens so groß ist. Reicht keiner: Tragwerksplaner fragen.",
        blocks=(table,),
        notes=(wording.REQUIRED, wording.BOTH_BIND, wording.CLOSE_SPACING),
        conditions=(
            wording.AREA_CONDITIONS[exposure.area],
            wording.BUILDING_CONDITIONS[exposure.building],
            *wording.ROOFLIGHT_CONDITIONS,
            "Untergrund und Schrauben nach Anlage 3, Einbau nach den Montageregeln (H-2).",
        ),
        sources=(f"{wording.FVLR}, Anlage 5", wording.PRESSURE_SOURCE, "eigene Rechnung"),
        entry=wording.exposure(exposure),
        number=f"{Chapter.LIMITS.code}-{EXPOSURES.index(exposure) + 1}",
        trail=(paths.LIMITS,),
    )
