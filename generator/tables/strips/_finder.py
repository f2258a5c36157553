"""The data of the strip finder. js/strips/lookup.js describes the same fields."""

from typing import Any

from generator.catalog.load import Catalog
from generator.catalog.records._site import ROOF_AREAS
from generator.catalog.records._sizes import LARGEST_MM
from generator.design import strips
from generator.design.domes import Status
from generator.design.wind import all_cases, pressure_coefficient
from generator.reading._quantities import Force
from generator.tables import _wording as wording
from generator.tables.site._finder import site_data
from generator.tables.strips._sheets import BANNER, MAKERS_MATTER, SHOT_NOTE


def strip_data(catalog: Catalog, kerb: dict[str, Any]) -> dict[str, Any]:
    """Collects the strip finder's data. `kerb` holds what it shares with the dome finder."""
    anlage_2 = catalog.domes.wind_cases
    return {
        "site": site_data(all_cases(anlage_2), anlage_2),
        "kerb": kerb,
        "widths": [
            {"width": w, "cpe": {area: pressure_coefficient(area, w) for area in ROOF_AREAS}}
            for w in strips.WIDTHS
        ],
        "narrowest": strips.NARROWEST,
        "longest": strips.LONGEST,
        "largestDome": LARGEST_MM / 1000,
        "resistances": {"least": Force.least, "most": Force.most},
        "fasteners": [
            {
                "support": each.support,
                "name": each.name,
                "limit": each.limit,
                "shot": each.shot,
                "maker": each.supplier,
                "origin": ", ".join(filter(None, (each.supplier, each.approval))),
            }
            for each in catalog.strip_fasteners
        ],
        "banners": {"predesign": BANNER._asdict(), "fails": wording.banner(Status.FAILS)._asdict()},
        "text": {
            "shot": SHOT_NOTE.removeprefix("* "),
            "required": wording.NO_CATALOGUE_LOAD,
            "unchecked": MAKERS_MATTER,
        },
    }
