import math
from itertools import pairwise

import pytest

from generator.design._tape import run_along, tape_along, tape_around
from generator.design.kerb import SPACINGS


def fewest(side, spacing):
    return math.ceil((side - 200) / spacing) + 1


def checked_gaps(marks, side, spacing):
    gaps = [b - a for a, b in pairwise(marks)]
    assert all(mark % 5 == 0 for mark in marks)
    assert marks[0] == 100
    assert 95 < side - marks[-1] <= 100
    assert 0 < min(gaps) <= max(gaps) <= spacing
    return gaps


@pytest.mark.parametrize("spacing", SPACINGS)
def test_every_side_of_a_dome_keeps_the_spacing_and_the_end_distance(spacing):
    for side in range(300, 3801):
        for screws in (fewest(side, spacing), fewest(side, spacing) + 6):
            marks = tape_along(side, screws)
            gaps = checked_gaps(marks, side, spacing)
            assert len(marks) == screws
            assert max(gaps) - min(gaps) <= 5


@pytest.mark.parametrize("spacing", SPACINGS)
def test_a_round_flange_keeps_the_spacing(spacing):
    for diameter in range(300, 3801, 7):
        marks = tape_around(diameter, math.ceil(math.pi * diameter / spacing))
        assert all(mark % 5 == 0 for mark in marks)
        assert all(0 < b - a <= spacing for a, b in pairwise([*marks, math.pi * diameter]))


@pytest.mark.parametrize("spacing", SPACINGS)
def test_a_strips_run_has_the_finders_count_and_no_narrow_gap(spacing):
    for side in [*range(900, 1600), *range(100_000, 100_401)]:
        first, pitch, regular, rest = run_along(side, spacing)
        marks = [*range(first, first + regular * pitch, pitch), *rest]
        assert min(checked_gaps(marks, side, spacing)) >= spacing / 2
        assert len(marks) == fewest(side, spacing)


def test_worked_sides():
    assert tape_along(1900, 7) == [100, 385, 665, 950, 1235, 1515, 1800]
    assert run_along(20_400, 300) == (100, 300, 67, [20_100, 20_300])
