"""Snow on the ground and on a flat roof (DIN EN 1991-1-3/NA, as secondary sources restate it)."""

from generator.catalog.records._snow import DECK, SnowZone
from generator.design._ranges import finite, within
from generator.design.rounding import round_up
from generator.reading._quantities import KilonewtonsPerSquareMetre, Metres

ALTITUDES = range(0, 1101, 50)  # the tops of the classes, in m


def altitude_class(altitude: Metres) -> int:
    """Rounds an altitude up to the next 50 m. Land below sea level is in the first class."""
    finite(altitude=altitude)
    within(0, ALTITUDES[-1], altitude=max(altitude, 0))
    return min(top for top in ALTITUDES if altitude <= top)


def ground_snow(zone: SnowZone, altitude: Metres) -> KilonewtonsPerSquareMetre:
    """s_k = constant + factor · ((A + 140) / 760)², and at least the zone's floor.

    Zones 1a and 2a are 1.25 times zones 1 and 2, floors included.
    """
    x = ((altitude_class(altitude) + DECK.snow_shift) / DECK.snow_scale) ** 2
    return round_up(zone.times * max(zone.constant_kn_m2 + zone.factor_kn_m2 * x, zone.least_kn_m2))


def shape_factor(large: bool) -> float:
    """The shape factor μ.

    A roof is large if its shorter side exceeds 50 m (our reading, on the safe side).
    """
    return DECK.mu_large if large else DECK.mu
