from collections import Counter

import pytest

from generator.catalog.loading._domes import load_domes
from generator.catalog.records._sizes import parse_size
from generator.design import kerb
from generator.design.domes import Footing, Gap, Status, headline, verdict
from generator.design.fasteners import pull_out_of_steel, pull_out_of_timber
from generator.design.roof import edge_strip
from generator.design.rounding import round_down, round_up
from generator.design.strips import strip_screw_force
from generator.design.wind import is_covered, velocity_pressure

ANLAGE_5 = [
    pytest.param(row.size, spacing, count, force, id=f"{row.size}-{spacing}")
    for row in load_domes().printed.values()
    for spacing, count, force in (
        (200, row.count_200, row.force_200_kn),
        (300, row.count_300, row.force_300_kn),
    )
]
DOME = parse_size("120x150")


@pytest.mark.parametrize(("size", "spacing", "count", "force"), ANLAGE_5)
def test_anlage_5(size, spacing, count, force):
    assert kerb.pattern(size, spacing).screws == count
    assert kerb.screw_force(size, 0.95, spacing) == pytest.approx(force, abs=0.01)


def test_ninety_of_106_forces_round_as_printed():
    cells = [cell.values for cell in ANLAGE_5]
    assert len(cells) == 106
    hundredths = [round(100 * (kerb.screw_force(s, 0.95, e) - force)) for s, e, _, force in cells]
    assert Counter(hundredths) == {0: 90, -1: 16}  # the rest are printed one digit higher


def test_the_covered_cases(catalog):
    covered = [(c.zone, c.terrain, c.height_m) for c in catalog.domes.wind_cases if is_covered(c)]
    inland = [(zone, "inland", height) for zone in (1, 2) for height in (10, 18, 25)]
    assert covered == [*inland, (2, "coast", 10), (3, "inland", 10)]


def test_pull_out():
    assert pull_out_of_steel(4.8, 1.00) == pytest.approx(0.647, abs=0.0005)
    assert pull_out_of_timber(6, 36) == pytest.approx(1.805, abs=0.0005)


def test_a_tie_passes():
    """0.90 / 24 and 1.20 / 32 screws are the same force."""
    size = parse_size("120x120")
    assert kerb.pattern(size, kerb.recommended_spacing(size, 1.2, None)).screws == 32


def test_rounding_ignores_float_noise_only():
    assert (round_up(0.07), round_up(0.0700001)) == (0.07, 0.08)
    assert (round_down(0.29), round_down(0.2899999)) == (0.29, 0.28)


def test_a_resistance_below_the_printed_force_leaves_the_guideline():
    assert verdict(DOME, 0.5, 0.11, 0.11, ()).status is Status.GUIDELINE
    assert verdict(DOME, 0.5, 0.10, 0.11, ())[:2] == (Status.PREDESIGN, (Gap.RESISTANCE,))


def test_the_headline_has_the_most_screws():
    wide, fails, close = (verdict(DOME, 0.8, r, 0.11, ()) for r in (None, 0.01, 0.06))
    assert (fails.status, fails.pattern, close.pattern.spacing) == (Status.FAILS, None, 150)
    assert headline([wide, fails, close]) == 2
    assert headline([fails, wide]) == 1


def test_the_better_founded_fastener_leads_only_among_equals():
    wide, close = (verdict(DOME, 0.8, r, 0.11, ()) for r in (None, 0.06))
    unlisted = verdict(DOME, 0.8, None, 0.11, (Gap.FASTENER,))
    assert headline([wide] * 3, [Footing.DOUBTED, Footing.KNOWN, Footing.LISTED]) == 1
    assert headline([wide] * 2, [Footing.DOUBTED, Footing.LISTED]) == 1
    assert headline([wide, close], [Footing.KNOWN, Footing.DOUBTED]) == 1
    assert headline([unlisted, wide], [Footing.KNOWN, Footing.DOUBTED]) == 1
    assert headline([wide, unlisted], [Footing.LISTED, Footing.KNOWN]) == 0


def test_the_guidelines_roof():
    short, long = edge_strip(25, 7), edge_strip(50, 7)
    assert (short.depth, short.corner, short.edge) == (1.4, 3.5, 18)
    assert (long.depth, long.corner, long.edge) == (1.4, 3.5, 43)


def test_the_sides_of_a_tall_roof_differ():
    assert (edge_strip(10, 20).depth, edge_strip(60, 20).depth) == (1, 4)


def test_strip():
    assert round_up(strip_screw_force(0.65, 2.0, 300)) == 0.31


def test_velocity_pressure():
    assert velocity_pressure(40) == 1
