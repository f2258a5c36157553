"""The data of the dome finder. js/domes/types.js describes the same fields.

Wind, area, building and resistance allow too many answers to list. So each size has its factors,
which the finder multiplies and compares. Tests hold its answers equal to `look_up`'s.
"""

from typing import Any

from generator.answers._fixings import Domes, Fixing
from generator.catalog.load import Catalog
from generator.catalog.records._confirmed import MARK
from generator.catalog.records._constants import CONSTANTS
from generator.catalog.records._domes import Base, DomeCatalog
from generator.catalog.records._site import ROOF_AREAS, SITE, Building
from generator.catalog.records._sizes import Size
from generator.design import kerb
from generator.design.domes import Status
from generator.design.fasteners import THICKEST_PLAUSIBLE, THICKEST_SHEET
from generator.design.wind import Exposure, all_cases, large_area_share, pressure_coefficient
from generator.tables import _paths as paths, _wording as wording
from generator.tables._drawing import Drawing
from generator.tables.domes._figures import flange_detail, plan_outline
from generator.tables.domes._line import everyday_data, line_file
from generator.tables.domes._sheets import fastener_parts, resistance_note
from generator.tables.domes._slip import slip_data
from generator.tables.profiles._chapters import related_pages
from generator.tables.site._finder import site_data

Fixings = tuple[Fixing, ...]
Kind = tuple[float | None, bool]  # public since 1.0.0: a resistance, and whether Anlage 3 lists it
_DECIMALS = 12  # far below the noise that comparing and rounding allow for


def dome_files(catalog: Catalog) -> dict[str, dict[str, Any]]:
    """Returns the data files by name. Their `drawings` are written as SVG."""
    return {
        "finder": finder_data(catalog) | {"drawings": finder_drawings()},
        "line": line_file(catalog.profiles),
        "everyday": everyday_data(),
        "slip": slip_data(catalog.domes),
    }


def finder_drawings() -> dict[str, Drawing]:
    """Returns the drill plan's outlines.

    The finder fills in their `{names}`, and adds the screws.
    """
    samples = {"round": Size(True, 1, 1), "square": Size(False, 1, 1), "oblong": Size(False, 2, 3)}
    return {
        **{name: plan_outline(s, "{size}", "{short}", "{long}") for name, s in samples.items()},
        "corner": flange_detail("{spacing}"),
        "rim": flange_detail("{spacing}", is_round=True),
    }


def finder_data(catalog: Catalog) -> dict[str, Any]:
    anlage_2 = catalog.domes.wind_cases
    grid = [Size(False, a, b) for a in kerb.GRID for b in kerb.GRID if a <= b]
    grid += [Size(True, d, d) for d in kerb.GRID]
    sizes = sorted({*grid, *catalog.domes.sizes})
    return {
        "edition": catalog.edition,
        "publisher": catalog.publisher.publisher,
        "site": site_data(all_cases(anlage_2), anlage_2),
        "kerb": kerb_data(),
        "cpe": {a: [pressure_coefficient(a, 1), pressure_coefficient(a, 10)] for a in ROOF_AREAS},
        "coveredQ": CONSTANTS.covered_q,
        "bases": [_base(catalog, *each) for each in Domes(catalog.domes).fixings.items()],
        "substrates": list(wording.SUBSTRATE_OPTIONS.items()),
        "grid": list(kerb.GRID),
        "sizes": {str(size): _size(catalog.domes, size) for size in sizes},
        "thickest": THICKEST_PLAUSIBLE,
        "thickestSheet": THICKEST_SHEET,
        "thinnestTimber": SITE.thinnest_timber,
        "banners": {status: wording.banner(status)._asdict() for status in Status},
        "limitTables": {
            area: {each: paths.limit_table(Exposure(area, each)) for each in Building}
            for area in ROOF_AREAS
        },
        "gaps": wording.GAPS,
        "text": {
            "required": wording.NO_CATALOGUE_LOAD,
            "timber": wording.TIMBER,
            "part": wording.OWN_RULES,
        },
    }


def kerb_data() -> dict[str, Any]:
    """The figures and texts that hold for the kerb of both domes and strips."""
    return {
        "gamma": CONSTANTS.gamma_q,
        "spacings": kerb.SPACINGS,
        "flange": CONSTANTS.flange,
        "endDistance": CONSTANTS.end_distance,
        "seat": wording.SEAT,
        "conditions": wording.ROOFLIGHT_CONDITIONS,
        "rules": (*wording.FITTING_RULES, wording.BOTH_BIND),
        "close": wording.CLOSE_SPACING,
    }


def _size(catalog: DomeCatalog, size: Size) -> dict[str, Any]:
    area, printed = kerb.plan_area(size), catalog.printed.get(size)
    entry: dict[str, Any] = {"share": round(large_area_share(area), _DECIMALS)}
    if size.is_round:
        entry["area"] = round(area, _DECIMALS)
    if size in catalog.sizes:
        entry["listed"] = True
    if printed:
        entry["printed"] = printed.force_300_kn
    return entry


def _base(catalog: Catalog, base: Base, fixings: Fixings) -> dict[str, Any]:
    return {
        "substrate": base.substrate,
        "thickness": base.thickness,
        "label": wording.base_name(base),
        "slug": paths.base_slug(base),
        "links": [link._asdict() for link in related_pages(catalog, base)],
        "fasteners": [
            {
                "id": fixing.fastener.fastener,
                "name": fixing.fastener.name,
                "maker": fixing.fastener.supplier,
                "washer": fixing.fastener.washer,
                "plug": fixing.fastener.plug,
                "parts": fastener_parts(fixing),
                "inGuideline": fixing.fastener.in_guideline,
                "resistance": fixing.limit,
                "known": fixing.resistance is not None,
                "mark": MARK if fixing.marked else None,
                "footing": fixing.footing,
                "basis": resistance_note(fixing),
            }
            for fixing in fixings
        ],
    }
