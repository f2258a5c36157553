"""Every sheet and dataset of the profiles, and the links that lead to them."""

from itertools import groupby

from generator.catalog.load import Catalog
from generator.catalog.records._domes import Base
from generator.catalog.records._names import ZONES
from generator.catalog.records._profiles import Profile
from generator.tables import _paths as paths
from generator.tables._sheet import Dataset, Link, Links, Sheet
from generator.tables.profiles import (
    _diaphragms as diaphragms,
    _load_tables as load_tables,
    _wind_spans as wind_spans,
)
from generator.tables.profiles._sheets import profile_sheet, widest_bearing
from generator.tables.profiles._wording import thickness_label


def _link(sheet: Sheet) -> Link:
    """Links to a sheet from its profile's page, without repeating the profile's name."""
    text, _, detail = sheet.entry.rpartition(": ")[2].partition(", ")
    return Link(text, sheet.path, detail)


def profile_tables(catalog: Catalog) -> tuple[list[Sheet], list[Dataset]]:
    cases, tested = catalog.domes.wind_cases, _type_tested(catalog)
    grades = {g: list(rows) for g, rows in groupby(catalog.diaphragm_values, lambda v: v.grade)}
    shear = {
        grade: diaphragms.diaphragm_grid(tested, values, catalog.diaphragm_factors)
        for grade, values in grades.items()
    }
    loads = [(p, lo, load_tables.load_grid(p, lo)) for p in catalog.profiles for lo in p.loadings]
    winds = [(profile, wind_spans.wind_grid(profile, cases)) for profile in catalog.profiles]

    sheets = []
    for profile, wind in winds:
        tables = [load_tables.load_sheet(*each) for each in loads if each[0] is profile]
        if profile is tested:
            tables.append(load_tables.selection_sheet(profile, widest_bearing(profile)))
            tables += [diaphragms.diaphragm_sheet(profile, grades[g], shear[g]) for g in grades]
        tables += [
            wind_spans.wind_sheet(profile, [case for case in cases if case.zone == zone], wind)
            for zone in ZONES
        ]
        links = tuple(
            Links(subject, tuple(map(_link, same)))
            for subject, same in groupby(tables, lambda sheet: sheet.subject)
        )
        sheets += [profile_sheet(profile, links), *tables]
    return sheets, [
        load_tables.span_dataset(loads),
        wind_spans.wind_dataset(winds),
        diaphragms.diaphragm_dataset(tested, shear),
    ]


def _type_tested(catalog: Catalog) -> Profile:
    """Finds M 200/420, the one profile with diaphragm values and a selection table."""
    name = catalog.diaphragm_values[0].profile
    return next(profile for profile in catalog.profiles if profile.type.profile == name)


def related_pages(catalog: Catalog, base: Base) -> tuple[Link, ...]:
    """Links a base to the load tables of its thickness, or to the profiles of its material."""
    links = []
    for profile in (p for p in catalog.profiles if p.type.material.value == base.substrate.value):
        kind = profile.type
        if base.thickness is None:
            links.append(Link(kind.name, paths.profile(kind)))
        elif any(gauge.thickness == base.thickness for gauge in profile.gauges):
            path = paths.load_table(kind, widest_bearing(profile))
            anchor = paths.thickness_anchor(base.thickness)
            detail = f"Lasttabelle {thickness_label(base.thickness)}"
            links.append(Link(kind.name, f"{path}#{anchor}", detail))
    return tuple(links)
