"""A dome's or a strip's roof area from its position."""

import json
import random
from itertools import product

import pytest

from generator.catalog.records._names import Area
from generator.design._moves import nearest_in
from generator.design._position import Outline, area_of, footprint
from tests.support import call

SITE = "--zone 2 --terrain inland --height 7 --roof-length 50 --roof-width 25"
DOME = f"lookup {SITE} --size 120x150 --substrate timber"
STRIP = f"strip {SITE} --width 2,5 --length 20"


@pytest.mark.parametrize(
    ("command", "area"),
    [
        (f"{DOME} --x 25 --y 2.20", "H"),
        (f"{DOME} --x 25 --y 2.19", "G"),
        (f"{DOME} --x 25 --y 2.20 --turned yes", "G"),
        (f"{DOME} --x 4 --y 2", "F"),
        (f"{DOME} --x 4,45 --y 2", "G"),
        (f"{DOME} --x 46 --y 23", "F"),
        (f"{DOME} --x 25 --y 2.20 --area F", "F"),
        (f"{DOME} --x 25 --y 2.19 --area G", "G"),
        (f"{DOME} --x 25 --y 2.175 --size 115x145", "H"),  # the size is not rounded up for this
        (f"{STRIP} --x 25 --y 12.5", "H"),
        (f"{STRIP} --x 11.59 --y 12.5", "G"),
        (f"{STRIP} --x 13 --y 2", "F"),
    ],
)
def test_the_worked_values(command, area):
    rows = json.loads(call(*command.split(), "--json").stdout)
    named = command.split(" --x")[0].replace(" --roof-length 50 --roof-width 25", "")
    assert {row["area"] for row in rows} == {area}
    if "115" not in command:
        assert rows == json.loads(call(*named.split(), "--area", area, "--json").stdout)


@pytest.mark.parametrize(
    ("command", "why"),
    [
        (f"{DOME} --x 0.9 --y 2", "--x: the flange would reach 0.05 m beyond"),
        (f"{DOME} --x 25 --y 26", "--y: the flange would reach 1.80 m beyond"),
        (f"{DOME} --x 4 --y 2 --area G", "--area: this position lies in F"),
        (f"{STRIP} --x 11 --y 12 --area H", "--area: this position lies in G"),
        (f"{DOME} --x 4", "--y is missing"),
        (f"{DOME} --x 4 --y 2 --roof-width 301", "--roof-width: 301 m is outside 3 to 300"),
        (f"{DOME} --x 4 --y 2 --turned 90", "--turned"),
        ("strip --zone 1 --terrain inland --height 7 --width 2 --length 9 --turned yes", "--roof-"),
    ],
)
def test_refusals(command, why):
    done = call(*command.split())
    assert (done.returncode, done.stdout) == (2, "")
    assert why in done.stderr


def test_the_report_says_how_far_it_is_to_the_middle():
    said = call(*f"{DOME} --x 49 --y 2".split()).stdout
    assert "stands in area F" in said
    assert "by 1.35 m in x and 0.20 m in y, to x = 47.65 m, y = 2.2 m" in said
    narrow = call(*f"{STRIP} --x 25 --y 2 --roof-width 4".split()).stdout
    assert "(H) is too small" in narrow


def test_advice_names_only_places_on_this_roof():
    failing = f"{DOME} --height 12 --building open --x 4 --y 1.5"
    said = call(*failing.split()).stdout
    assert "With the centre at x = 6.95 m, y = 1.5 m (G)" in said
    assert "With the centre at x = 4 m, y = 3.2 m (H)" in said
    narrow = call(*f"{failing} --roof-width 4".split()).stdout
    assert "(G):" in narrow
    assert "(H):" not in narrow


def test_no_shorter_move_inwards_reaches_the_area():
    chance, roof = random.Random(18), Outline(12, 8, 3)
    for _ in range(12):
        x, y = (chance.randrange(70, 130) / 100 for _ in "xy")
        part = footprint(0.6, 0.9, 0.2, x, y, turned=chance.random() < 0.5)
        for area in "HG"[: "HGF".index(area_of(roof, part))]:
            shortest = min(
                dx * dx + dy * dy
                for dx, dy in product(range(0, 150), repeat=2)
                if 0 in (dx, dy) or max(dx, dy) < 60
                if area_of(roof, part._replace(x=x + dx / 100, y=y + dy / 100)) == area
            )
            there = nearest_in(roof, part, Area(area))
            assert ((there.x - x) ** 2 + (there.y - y) ** 2) * 1e4 == pytest.approx(shortest)
