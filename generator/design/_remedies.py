"""Finds the changes that help where no spacing is close enough.

js/design/remedies.js is its twin. Each change is calculated before it is advised, because a
stronger fastener does not raise the guideline's limit on the force.
"""

from collections.abc import Callable
from itertools import product
from typing import NamedTuple

from generator.catalog.records._site import ROOF_AREAS, Building
from generator.design.kerb import Pattern
from generator.design.wind import Exposure
from generator.reading._quantities import Kilonewtons

# The calculation that failed, for any exposure and resistance. None is a resistance without limit.
Trial = Callable[[Exposure, Kilonewtons | None], Pattern | None]


class Remedy(NamedTuple):
    exposure: Exposure
    changes: frozenset[str]  # of `area`, `building` and `fastener`
    pattern: Pattern


def remedies(exposure: Exposure, resistance: Kilonewtons | None, trial: Trial) -> list[Remedy]:
    """Lists the smallest sets of changes that give a result, the nearest roof area first."""
    areas = ROOF_AREAS[ROOF_AREAS.index(exposure.area) :: -1]
    buildings = dict.fromkeys((exposure.building, Building.CLOSED))
    working = []
    for area, building, held in product(areas, buildings, dict.fromkeys((resistance, None))):
        changed = {
            "area": area != exposure.area,
            "building": building != exposure.building,
            "fastener": held != resistance,
        }
        if pattern := trial(Exposure(area, building), held):
            changes = frozenset(name for name, is_changed in changed.items() if is_changed)
            working.append(Remedy(Exposure(area, building), changes, pattern))
    return [one for one in working if not any(other.changes < one.changes for other in working)]
