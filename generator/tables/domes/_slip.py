"""The data that the work slip needs beyond the finder's. js/slip/types.js describes its fields."""

import re
from collections.abc import Mapping
from typing import Any

from segno import consts

from generator.catalog.records._bundled import table
from generator.catalog.records._constants import CONSTANTS
from generator.catalog.records._domes import DomeCatalog
from generator.catalog.records._site import SITE
from generator.design.marks import LARGEST_FLANGE_MM
from generator.tables._wording import plain
from generator.tables.domes._figures import rule_pictures
from generator.tables.domes._holes import flange_drill, plug_hole

_FIGURES = {
    "edge": CONSTANTS.edge_distance,
    "end": CONSTANTS.end_distance,
    "clearance": CONSTANTS.hole_clearance,
    "plank": SITE.thinnest_timber,
    "slope": SITE.steepest_roof,
}


def slip_data(catalog: DomeCatalog) -> dict[str, Any]:
    return {
        "phrases": phrases(),
        "edgeDistance": CONSTANTS.edge_distance,
        "largestFlange": LARGEST_FLANGE_MM,
        "drills": {
            f"{each.substrate} {each.fastener}": plain(flange_drill(each))
            for each in catalog.fasteners
            if each.diameter_mm
        },
        "holes": {
            f"{each.substrate} {each.fastener}": plug_hole(each)._asdict()
            for each in catalog.fasteners
            if each.plug
        },
        "qr": _qr_versions(),
        "drawings": rule_pictures(),
    }


def phrases() -> dict[str, dict[str, str]]:
    """Returns the phrases by language and key, with the constants filled in.

    The slip fills the other `{gaps}`.
    """
    rows = {row.pop("key"): row for row in table("slip_phrases")}

    def figure(gap: re.Match[str]) -> str:
        return plain(_FIGURES[gap[1]]) if gap[1] in _FIGURES else gap[0]

    return {
        language: {key: re.sub(r"\{(\w+)\}", figure, row[language]) for key, row in rows.items()}
        for language in rows["language"]
    }


def _qr_versions() -> list[dict[str, Any]]:
    """Returns the QR tables of ISO/IEC 18004 at error level M. Version 1 has no alignment mark."""
    corrections: Mapping[Any, Any] = consts.ECC  # by version and level
    versions = []
    for version, centres in enumerate([(), *consts.ALIGNMENT_POS], start=1):
        groups = corrections[version][consts.ERROR_LEVEL_M]
        blocks = [group.num_data for group in groups for _ in range(group.num_blocks)]
        checks = groups[0].num_total - groups[0].num_data
        versions.append({"blocks": blocks, "checks": checks, "centres": centres})
    return versions
