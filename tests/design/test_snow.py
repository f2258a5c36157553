from itertools import pairwise

import pytest

from generator.catalog.records._snow import DECK, SNOW_ZONES
from generator.design.snow import ALTITUDES, ground_snow


@pytest.mark.parametrize(
    ("zone", "altitude", "load"),
    [("2", 500, 1.61), ("2", 451, 1.61), ("3", 1000, 6.86), ("1a", 0, 0.82), ("1a", -3, 0.82)],
)
def test_worked_values(zone, altitude, load):
    assert ground_snow(SNOW_ZONES[zone], altitude) == load


def test_the_zones_stand_in_the_order_of_their_loads():
    for altitude in ALTITUDES:
        loads = [ground_snow(zone, altitude) for zone in SNOW_ZONES.values()]
        assert all(milder < harsher for milder, harsher in pairwise(loads))


def test_low_country_has_each_zones_floor():
    for zone in SNOW_ZONES.values():
        assert ground_snow(zone, DECK.low_altitude) == ground_snow(zone, 0)
