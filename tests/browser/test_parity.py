"""The finder's JavaScript against Python."""

import json
import random

import pytest

from generator.catalog.domes import load_domes
from generator.catalog.errors import InputError
from generator.design.roof import edge_strip
from generator.tables.domes.lookup import Question, look_up
from tests.spellings import BAD_SIZES, SIZES
from tests.support import OPERATOR, dataset, grouped

COLUMNS = (
    *("size", "thickness_mm", "q_kn_m2", "fastener", "status", "spacing_mm", "count"),
    *(
        "count_short_side",
        "count_long_side",
        "force_kn",
        "resistance_kn",
        "utilisation",
        "required_kn",
    ),
)
LOOK_UP = """async (json) => {
  const [{ loadData }, { lookUp }, { sizeKey }] = await Promise.all(
    ["shared/data", "domes/lookup", "shared/values"]
      .map((name) => import(`./assets/js/${name}.js`)));
  const data = await loadData();
  const two = (value) => value?.toFixed(2);
  return JSON.stringify(JSON.parse(json).map((inputs) => {
    const { answer } = lookUp(data, inputs);
    if (!answer) return null;
    const results = answer.results.length ? answer.results : [answer.lead];
    return [results.indexOf(answer.lead), results.map((r) => [
      sizeKey(answer.size), two(answer.deck.thickness), answer.wind.q.replace(",", "."),
      r.fastener?.id, r.status, r.spacing, r.count, r.short, r.long,
      ...[r.force, r.fastener?.resistance, r.utilisation, r.required].map(two),
    ].join())];
  }));
}"""


def in_the_finder(page, questions):
    page.goto("./")
    return json.loads(page.evaluate(LOOK_UP, json.dumps([q._asdict() for q in questions])))


def line(row):
    return ",".join(
        f"{v:.2f}" if isinstance(v, float) else str(v or "") for v in map(row.get, COLUMNS)
    )


def on_the_command_line(catalog, question):
    try:
        answer = look_up(catalog, question)
    except InputError:
        return None
    return [answer.headline, list(map(line, answer.rows))]


@pytest.mark.parametrize("which", ["site", "own_site"])
def test_every_row_of_the_csv(page, server, which, request):
    server.site = request.getfixturevalue(which)
    key = ("zone", "terrain", "height_m", "size", "substrate", "thickness_mm")
    expected = grouped(dataset(server.site, "domes"), *key)
    found = in_the_finder(page, [Question(*values) for values in expected])
    assert [lines for _, lines in found] == [list(map(line, rows)) for rows in expected.values()]


@pytest.mark.parametrize(("which", "folder"), [("site", None), ("own_site", OPERATOR)])
def test_other_sizes_heights_and_spellings(page, server, which, folder, request):
    server.site, catalog, chance = (
        request.getfixturevalue(which),
        load_domes(folder),
        random.Random(3),
    )
    steps = range(50, 301, 10)
    grid = [f"{a}x{b}" for a in steps for b in steps if a <= b] + [f"d{d}" for d in steps]
    assert len(grid) == 377
    odd = [f"{chance.randint(25, 305)}x{chance.randint(25, 305)}" for _ in range(400)]
    questions = [
        Question(
            str(chance.randint(2, 4) if index < 377 else chance.randint(1, 4)),
            chance.choice(["inland", "Küste", "Nordseeinsel"][: 2 if index < 377 else 3]),
            chance.choice(
                ["10", "10,01", "18 m", f"{chance.uniform(1, 25 if index < 377 else 30):.1f}"]
            ),
            size,
            chance.choice(["Holz", "concrete", "Gasbeton", "steel", "steel", "Alu"]),
            f"{chance.uniform(0.75 if index < 377 else 0.6, 1.8):.2f}",
        )
        for index, size in enumerate([*grid, *odd])
    ]
    questions += [Question("2", "inland", "8", size, "timber") for size in [*SIZES, *BAD_SIZES]]
    found = in_the_finder(page, questions)
    assert all(found[:377])
    assert found == [on_the_command_line(catalog, question) for question in questions]


def test_edge_strip(page):
    cases = [(side, height) for side in (0.5, 4, 13.37, 25, 50, 300) for height in (2.5, 7, 25, 90)]
    page.goto("./")
    script = """async (cases) => {
      const { edgeStrip } = await import("./assets/js/roof/edge-strip.js");
      return cases.map((each) => edgeStrip(...each));
    }"""
    assert page.evaluate(script, list(map(list, cases))) == [
        vars(edge_strip(*case)) for case in cases
    ]
