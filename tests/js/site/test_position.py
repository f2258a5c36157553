"""A part's position in JavaScript against Python."""

import random

import pytest

from generator.answers.dome import DomeQuestion, look_up_dome
from generator.answers.strip import StripQuestion, look_up_strip
from generator.catalog.records._names import Area
from tests.support import in_deno, unless_refused

LOOK_UP = """async (values) => {
  const [{ load }, { Reading }, { movedTo }, domes, strips] = await Promise.all(
    ["shared/data", "shared/reading", "site/placing", "domes/lookup", "strips/lookup"].map(js));
  const reading = new Reading(values);
  const a = values.size
    ? await domes.lookUp(await load("finder"), reading)
    : await strips.lookUpStrip(await load("strip"), reading);
  if (!a) return reading.isComplete ? "no answer, and no reason" : null;
  const moves = ["H", "G"].map((area) => movedTo(a.position, area)).map((p) => p && [p.x, p.y]);
  const advice = a.advice.map((r) => [r.exposure.area, r.exposure.building, r.pattern.count]);
  const given = (values.size ? domes.domeInputs : strips.stripInputs)(a).area;
  return [a.area, a.position.area, given, (a.lead ?? a).pattern?.count, moves, advice];
}"""


def sample(chance):
    sides = [chance.choice([3, 4.5, 12, 25, 50, 50, 300, chance.randint(2, 60)]) for _ in "xy"]
    # In steps of 5 cm, many footprints touch a line.
    near = [chance.randrange(10, 130) / 20 for _ in sides]
    x, y = (chance.choice([d, s - d, s / 2]) for s, d in zip(sides, near, strict=True))
    shared = {
        **{
            "zone": chance.choice("24"),
            "terrain": "inland",
            "height": chance.choice(["7", "12,5"]),
        },
        **{"roof_length": f"{sides[0]} m", "roof_width": f"{sides[1]}".replace(".", ",")},
        **{"x": f"{x * 100:.0f} cm", "y": chance.choice([f"{y:.2f}"] * 30 + [None, "0", "-1"])},
        "turned": chance.choice([None, "yes", "no", "Ja", "true"] * 6 + ["90"]),
        "area": chance.choice([None] * 6 + ["H", "G", "Ecke"]),
        "building": chance.choice([None, "open"]),
    }
    if chance.random() < 0.3:
        return StripQuestion(width="1,5", length="4", resistance="0,2", **shared)
    size = chance.choice(["120x150", "d120", "115x145", "60x60"])
    return DomeQuestion(size=size, substrate="timber", **shared)


def in_python(catalog, question):
    is_dome = isinstance(question, DomeQuestion)
    look_up, data = (look_up_dome, catalog.domes) if is_dome else (look_up_strip, catalog)
    if not (answer := unless_refused(look_up, data, question)):
        return None
    row, position = answer.rows[answer.headline] if is_dome else answer.row, answer.position
    moves = [position.moved_to(area) for area in (Area.H, Area.G)]
    return [
        *(row["area"], position.area, None if row["area"] is position.area else row["area"]),
        row["count"],
        [part and [part.x, part.y] for part in moves],
        [[*remedy.exposure, remedy.pattern.screws] for remedy, _ in answer.advice],
    ]


@pytest.mark.sweep
def test_a_sample_of_positions(scripts, catalog):
    chance = random.Random(18)
    questions = [sample(chance) for _ in range(1200)]
    found = in_deno(scripts, LOOK_UP, [question._asdict() for question in questions])
    for question, result in zip(questions, found, strict=True):
        assert result == in_python(catalog, question), question
    assert all(sum(r[1] == area for r in found if r) > 50 for area in "HGF")
