import math
from itertools import pairwise

import pytest
from hypothesis import given, strategies as st

from generator.catalog.records._sizes import Size
from generator.design.kerb import GRID, SPACINGS, on_grid, pattern
from generator.design.marks import Sides, marks

E1, A1, LARGEST = 100, 30, 3800


def check_side(along, side, spacing, least):
    gaps = [b - a for a, b in pairwise(along)]
    assert len(along) >= least
    assert all(isinstance(mark, int) for mark in along)
    assert 0 < along[0] <= E1
    assert 0 < side - along[-1] <= E1
    assert 0 < min(gaps) <= max(gaps) <= min(spacing, min(gaps) + 1)
    # No screw is there without need.
    assert len(along) == least or (len(along) - 2) * spacing < side - 2 * E1


def check(size, flange, spacing):
    least = pattern(on_grid(size), spacing)
    found = marks(flange, least)
    if isinstance(found, Sides):
        check_side(found.short, flange.short, spacing, least.short_side)
        check_side(found.long, flange.long, spacing, least.long_side)
        return
    holes, radius = len(found.rim), flange.short / 2 - A1
    assert holes >= least.screws
    assert max(b - a for a, b in pairwise([*found.rim, math.pi * flange.short])) <= spacing + 0.5
    assert found.chord <= spacing
    # Stepping off the chord leaves a last gap that is no wider than the others.
    assert holes * 2 * math.asin(found.chord / 2 / radius) >= 2 * math.pi - 1e-9


@pytest.mark.sweep
@pytest.mark.parametrize("spacing", SPACINGS)
@pytest.mark.parametrize("is_round", [False, True])
def test_every_side_on_every_flange_in_whole_cm(is_round, spacing):
    """The sides of a rectangle do not depend on each other, so squares stand for all."""
    for side in (300, *GRID):
        for outer in range(side, LARGEST + 1, 10):
            check(Size(is_round, side, side), Size(is_round, outer, outer), spacing)


@given(st.data(), st.booleans(), st.sampled_from(SPACINGS))
def test_any_size_and_flange_to_the_millimetre(data, is_round, spacing):
    def at_least(short, long, largest):
        short = data.draw(st.integers(short, largest))
        long = short if is_round else data.draw(st.integers(max(short, long), largest))
        return Size(is_round, short, long)

    size = at_least(300, 300, 3000)
    check(size, at_least(size.short, size.long, LARGEST), spacing)


def test_the_worked_dome():
    least = pattern(Size(False, 1200, 1500), 300)
    assert marks(Size(False, 1600, 1900), least) == (
        [100, 380, 660, 940, 1220, 1500],
        [100, 383, 667, 950, 1233, 1517, 1800],
    )
    assert marks(Size(False, 1200, 1500), least).short == [100, 300, 500, 700, 900, 1100]
    assert len(marks(Size(False, 1701, 1900), least).short) == 7


def test_a_round_dome():
    ring = marks(Size(True, 1600, 1600), pattern(Size(True, 1200, 1200), 300))
    assert (len(ring.rim), ring.chord) == (17, 283)  # 1540 · sin(180° / 17) = 282.97
