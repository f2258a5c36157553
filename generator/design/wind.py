"""Wind pressure on a building (FVLR 03, section 3 and Anlage 2), and beyond the guideline."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from generator.catalog.records._constants import COEFFICIENTS, CONSTANTS
from generator.catalog.records._names import Area, Terrain
from generator.catalog.records._site import SITE, WIND_PROFILES, Building, WindProfile
from generator.catalog.records._wind import USUAL_ALTITUDE, WindCase
from generator.design._ranges import finite, not_negative, positive, within
from generator.design.rounding import NOISE
from generator.reading._errors import InputError
from generator.reading._quantities import KilonewtonsPerSquareMetre, Metres, SquareMetres

HEIGHTS = (10, 18, 25, 30, 40, 50)  # the tops of the classes, in m
HIGH_ALTITUDES = (900, 1000, 1100)  # only inland, in zones 1 and 2
PRESSURE_STEPS = 20  # steps in 1 kN/m², so every q is a multiple of 0.05


class Exposure(NamedTuple):
    """Where on the roof a rooflight stands, and on what kind of building."""

    area: Area
    building: Building


SHELTERED = Exposure(Area.H, Building.CLOSED)  # the one that the guideline covers
INTERNAL_PRESSURE = {Building.CLOSED: 0.0, Building.OPEN: SITE.c_pi_open}  # c_pi, our reading


def profile_pressure(profile: WindProfile, height: Metres) -> KilonewtonsPerSquareMetre:
    """q(z) = factor · q_b · (z/10)^exponent, up to 50 m (DIN EN 1991-1-4/NA)."""
    positive(height=height)
    within(0, HEIGHTS[-1], height=height)
    return profile.factor * (profile.q_b_kn_m2 or 1) * math.pow(height / 10, profile.exponent)


def altitude_factor(altitude: Metres) -> float:
    """0.2 + H/1000, from 800 to 1100 m above sea level (DIN EN 1991-1-4/NA)."""
    finite(altitude=altitude)
    within(0, HIGH_ALTITUDES[-1], altitude=max(altitude, 0))
    return max(1, 0.2 + altitude / 1000)


def all_cases(anlage_2: Sequence[WindCase]) -> tuple[WindCase, ...]:
    """Lists Anlage 2's wind cases, and those for each greater height and altitude with a value."""
    return _all_cases(tuple(anlage_2))


@cache
def _all_cases(anlage_2: tuple[WindCase, ...]) -> tuple[WindCase, ...]:
    return tuple(case for profile in WIND_PROFILES for case in _cases_of(profile, anlage_2))


def _cases_of(profile: WindProfile, anlage_2: Sequence[WindCase]) -> Iterator[WindCase]:
    """Yields the cases of one zone and terrain. q is rounded up once, after height and altitude."""
    zone, terrain = profile.zone, profile.terrain
    printed = {c.height_m: c for c in anlage_2 if (c.zone, c.terrain) == (zone, terrain)}
    high = HIGH_ALTITUDES if zone <= 2 and terrain is Terrain.INLAND else ()
    for altitude in (USUAL_ALTITUDE, *high):
        for height in HEIGHTS:
            case = printed.get(height) or WindCase(
                zone, terrain, height, profile_pressure(profile, height), profile.source, None
            )
            steps = math.ceil(case.q_kn_m2 * altitude_factor(altitude) * PRESSURE_STEPS - NOISE)
            yield replace(case, q_kn_m2=steps / PRESSURE_STEPS, altitude_m=altitude)


def wind_case(
    cases: Sequence[WindCase],
    zone: int,
    terrain: Terrain,
    height: Metres,
    altitude: Metres = USUAL_ALTITUDE,
) -> WindCase:
    """Picks the case with the lowest classes of height and altitude that hold the building.

    A class includes its upper limit.
    """
    finite(altitude=altitude)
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
    highest = max(case.altitude_m for case in classes)
    if altitude > highest:
        raise InputError(
            f"an altitude of {altitude:.10g} m has no answer; for {terrain} in zone {zone} "
            f"it must be at most {highest} m."
        )
    holding = (case for case in classes if height <= case.height_m and altitude <= case.altitude_m)
    return min(holding, key=lambda case: (case.height_m, case.altitude_m))


def is_covered(case: WindCase) -> bool:
    """Whether the guideline verifies this case (our reading of its section 2 and Anlage 1)."""
    return (
        case.zone <= CONSTANTS.covered_zone
        and case.q_kn_m2 <= CONSTANTS.covered_q
        and case.height_m <= SITE.covered_height
        and case.altitude_m <= USUAL_ALTITUDE
    )


def large_area_share(loaded: SquareMetres) -> float:
    """The weight of c_pe,10 against c_pe,1. It is log10 A for an area between 1 and 10 m²."""
    not_negative(loaded=loaded)
    return math.log10(min(max(loaded, 1), 10))


def pressure_coefficient(area: Area, loaded: SquareMetres = 1) -> float:
    """|c_pe|: c_pe,1 up to 1 m², c_pe,10 from 10 m², logarithmic between (EN 1991-1-4, 7.2.1)."""
    c = COEFFICIENTS[area]
    return abs(c.c_pe_1 + (c.c_pe_10 - c.c_pe_1) * large_area_share(loaded))


def design_suction(
    q: KilonewtonsPerSquareMetre, loaded: SquareMetres, exposure: Exposure = SHELTERED
) -> KilonewtonsPerSquareMetre:
    """γ_Q · q · (|c_pe| + c_pi) on a flat roof (FVLR 03, equation 2, with the pressure inside)."""
    not_negative(q=q)
    outside = pressure_coefficient(exposure.area, loaded)
    return CONSTANTS.gamma_q * q * (outside + INTERNAL_PRESSURE[exposure.building])


def velocity_pressure(metres_per_second: float) -> KilonewtonsPerSquareMetre:
    """q = ρ/2 · v², which is v²/1600 in kN/m² (FVLR 03, equation 1)."""
    not_negative(metres_per_second=metres_per_second)
    return CONSTANTS.air_density / 2 * metres_per_second**2 / 1000
