"""What the deck's scripts say: the causes of refusals, and sums that a calculator can follow."""

import re

import pytest

from generator.render._scripts import imported
from tests.decks import BAD, HALL, WORKED
from tests.support import in_deno

READ = """
  const [{ load }, { Reading }, { lookUpDeck }, proof, { loadSum }] = await Promise.all([
    "shared/data", "shared/reading", "profiles/deck", "profiles/proof", "profiles/wording",
  ].map(js));
  const [data, reading] = [await load("deck"), new Reading(values)];
  const answer = await lookUpDeck(data, reading);"""
SAID = f"""async (values) => {{ {READ}
  const {{ errors, questions, missing }} = reading;
  return answer ? "" : [...Object.values(errors), ...questions.map((each) => each.text),
    ...missing.map((field) => `fehlt ${{field}}`)].join(" ");
}}"""
SUMS = f"""async (values) => {{ {READ}
  return answer.results.flatMap((result) => result.areas).flatMap((deck) =>
    deck.trial.uses.map((use) => ({{
      share: use.load / use.cell,
      checks: proof.checkLines(data, deck.trial.gauge, use),
      others: [
        ...proof.bearingLines(deck.trial.gauge, use),
        ...proof.loadLines(data, answer).slice(1),
        {{ sum: loadSum(data, answer, deck, use), result: String(use.load) }},
      ],
    }})));
}}"""


def test_bad_input_names_its_cause(scripts):
    said = in_deno(scripts, SAID, [HALL._replace(**changes)._asdict() for changes, _ in BAD])
    for text, (_, (_, cause)) in zip(said, BAD, strict=True):
        assert re.search(cause, text), text


def calculate(text):
    """Types a printed sum into Python."""
    for sign, operator in {",": ".", ";": ",", "·": "*", "−": "-", "²": "**2", "\xa0": " "}.items():
        text = text.replace(sign, operator)
    return eval(re.sub(r"[A-Z]\w+|kN/m\*\*2", "", text))


def test_every_printed_sum_comes_to_its_printed_result(weighed_scripts):
    more = [
        {"bays": "6+4,5", "inner_bearing": "80", "parapet": "1"},
        {"bays": "3+2,5+3", "load": "2,5", "zone": "4", "height": "40", "inner_bearing": "170"},
    ]
    questions = [HALL._replace(**changes)._asdict() for changes in [w[0] for w in WORKED] + more]
    uses = [use for found in in_deno(weighed_scripts, SUMS, questions) for use in found]
    for use in uses:
        for line in use["checks"]:
            assert -0.012 < calculate(line["sum"]) - calculate(line["result"]) < 0.003, line
        for line in use["others"]:
            assert calculate(line["sum"]) == pytest.approx(calculate(line["result"]), abs=0.001)
        # The sums agree with the verdict, which rests on the allowable load.
        most = max(calculate(line["result"]) for line in use["checks"])
        assert (most <= 1) == (use["share"] <= 1) or 1 < use["share"] < 1.02
    assert len({line["name"].split(",")[0] for use in uses for line in use["checks"]}) == 8
    assert any("²" in line["sum"] for use in uses for line in use["checks"])


def test_the_dome_finder_starts_without_the_decks_scripts():
    ours = {name for name in imported("profiles/results.js") if name.startswith("design/")}
    assert {"design/beam.js", "design/plan.js"} < ours
    theirs = set(imported("pages/domes.js"))
    assert ours & theirs == {"design/rounding.js"}
    assert not [name for name in theirs if name.startswith("profiles/")]
