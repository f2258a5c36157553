"""Wind pressure on a building (FVLR 03, section 3 and Anlage 2)."""

import math
from collections.abc import Sequence

from generator.catalog.constants import COEFFICIENTS, CONSTANTS
from generator.catalog.errors import InputError
from generator.catalog.names import Area, Terrain
from generator.catalog.quantities import KilonewtonsPerSquareMetre, Metres, SquareMetres
from generator.catalog.wind import WindCase


def wind_case(cases: Sequence[WindCase], zone: int, terrain: Terrain, height: Metres) -> WindCase:
    """The lowest height class that holds the building. A class includes its limit."""
    classes = [case for case in cases if (case.zone, case.terrain) == (zone, terrain)]
    if not classes:
        zones = sorted({str(case.zone) for case in cases if case.terrain is terrain})
        raise InputError(f"zone {zone} has no {terrain}; that exists in zone {', '.join(zones)}.")
    top = max(case.height_m for case in classes)
    if not 0 < height <= top:
        raise InputError(
            f"a height of {height:.10g} m has no answer; for {terrain} in zone {zone} "
            f"it must be above 0 and at most {top} m."
        )
    return min((case for case in classes if height <= case.height_m), key=lambda c: c.height_m)


def is_covered(case: WindCase) -> bool:
    """Whether the guideline verifies this case (our reading of its section 2 and Anlage 1)."""
    return case.zone <= CONSTANTS.covered_zone and case.q_kn_m2 <= CONSTANTS.covered_q


def pressure_coefficient(area: Area, loaded: SquareMetres = 1) -> float:
    """|c_pe|: c_pe,1 up to 1 m², c_pe,10 from 10 m², logarithmic between (EN 1991-1-4, 7.2.1)."""
    c = COEFFICIENTS[area]
    return abs(c.c_pe_1 + (c.c_pe_10 - c.c_pe_1) * math.log10(min(max(loaded, 1), 10)))


def design_suction(q: KilonewtonsPerSquareMetre, loaded: SquareMetres) -> KilonewtonsPerSquareMetre:
    """γ_Q · q · |c_pe| in the middle of a flat roof (FVLR 03, equation 2)."""
    return CONSTANTS.gamma_q * q * pressure_coefficient(Area.H, loaded)


def velocity_pressure(metres_per_second: float) -> KilonewtonsPerSquareMetre:
    """q = ρ/2 · v², which is v²/1600 in kN/m² (FVLR 03, equation 1)."""
    return CONSTANTS.air_density / 2 * metres_per_second**2 / 1000
