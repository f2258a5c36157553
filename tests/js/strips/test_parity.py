"""The strip finder's JavaScript against Python."""

import random

from generator.answers.strip import StripQuestion, look_up_strip
from tests.support import in_deno, sample_site, unless_refused

LOOK_UP = """async (values) => {
  const [{ load }, { Reading }, { lookUpStrip }] =
    await Promise.all(["shared/data", "shared/reading", "strips/lookup"].map(js));
  const reading = new Reading(values);
  const a = await lookUpStrip(await load("strip"), reading);
  if (!a) return reading.isComplete ? "no answer, and no reason" : null;
  const { spacing, count, short, long } = a.pattern ?? {};
  const advice = a.advice
    .map((r) => [r.exposure.area, r.exposure.building, r.pattern.count, r.force]);
  return [a.banner.status, a.site.wind.q, spacing, count, short, long, a.force, advice];
}"""
KEYS = ("status", "q_kn_m2", "spacing_mm", "count", "count_short_side", "count_long_side")


def test_a_sample_over_all_inputs(scripts, catalog):
    chance = random.Random(11)
    questions = [
        StripQuestion(
            **sample_site(chance),
            width=chance.choice(["2,5", "180 cm", "2.200 mm", f"{chance.uniform(0.4, 6.2):.2f}"]),
            length=chance.choice(["1,3", "10 m", f"{chance.uniform(0.4, 105):.3f}"]),
            resistance=chance.choice([None, None, "650", *[f"{chance.random():.2f} kN"] * 4]),
            area=chance.choice([None, "G", "Ecke"]),
            support=chance.choice([None] * 8 + ["holzbinder", "OSB"]),
        )
        for _ in range(1500)
    ]
    found = in_deno(scripts, LOOK_UP, [question._asdict() for question in questions])
    for question, result in zip(questions, found, strict=True):
        answer = unless_refused(look_up_strip, catalog, question)
        advice = answer and [[*r.exposure, r.pattern.screws, force] for r, force in answer.advice]
        figures = answer and [*(answer.row[k] for k in (*KEYS, "required_kn")), advice]
        assert result == figures, question
    assert {result[0] for result in found if result} == {"predesign", "fails"}
    assert sum(map(bool, found)) > 400


def test_an_own_fastener_counts_unless_a_listed_one_is_chosen(scripts):
    inputs = """async (values) => {
      const [{ load }, { Reading }, { lookUpStrip, stripInputs }] =
        await Promise.all(["shared/data", "shared/reading", "strips/lookup"].map(js));
      const reading = new Reading({ zone: 1, height: 8, width: 2, length: 9, ...values });
      const answer = await lookUpStrip(await load("strip"), reading);
      return answer ? stripInputs(answer).own_fastener ?? null : Object.keys(reading.errors);
    }"""
    listed = {"support": "Stahlbetonbinder", "fastener": "Bolzenanker BZ 8-15/80"}
    cases = [
        {"support": "Anderes", "own_fastener": " Prüf  <b>6 × 40"},
        listed | {"own_fastener": "Prüf"},
        {"own_fastener": "x" * 121},
    ]
    assert in_deno(scripts, inputs, cases) == ["Prüf <b>6 × 40", None, ["own_fastener"]]
