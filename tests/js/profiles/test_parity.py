"""The deck and wall finders' JavaScript against Python."""

import random

import pytest

from generator.answers.deck import DeckQuestion, look_up_deck
from generator.answers.wall import WallQuestion, look_up_wall
from generator.build import load
from generator.catalog.loading._places import gazetteer
from tests.support import in_deno, sample_site, unless_refused

DECK = """async (values) => {
  const [{ load }, { Reading }, { roundUp }, { lookUpDeck }] =
    await Promise.all(
      ["shared/data", "shared/reading", "design/rounding", "profiles/deck"].map(js));
  const reading = new Reading(values);
  const a = await lookUpDeck(await load("deck"), reading);
  if (!a) return reading.isComplete ? "no answer, and no reason" : null;
  return a.results.flatMap(({ profile, length, loading, areas }) => areas.map((deck) => [
    profile.id, deck.area, deck.thickness, deck.governs, a.snow.load, a.snow.lowland, a.site.wind.q,
    length, `down-${loading.end}-${loading.inner}`, deck.wider?.thickness,
    Object.fromEntries(deck.trial.uses.map(({ check, load, cell }) =>
      [check, { load_kn_m2: roundUp(load), allowed_kn_m2: cell }])),
  ]));
}"""
DECK_KEYS = (
    *("profile", "area", "thickness_mm", "governs", "snow_kn_m2", "lowland", "q_kn_m2"),
    *("length_m", "loading", "wider_thickness_mm", "checks"),
)
WALL = """async (values) => {
  const [{ load }, { Reading }, { lookUpWall }] =
    await Promise.all(["shared/data", "shared/reading", "profiles/wall"].map(js));
  const reading = new Reading(values);
  const a = await lookUpWall(await load("wall"), reading);
  if (!a) return reading.isComplete ? "no answer, and no reason" : null;
  return [a.corner, a.elsewhere].map((span) => [span?.length, span?.force]);
}"""


def compare(scripts, function, look_up, catalog, questions, keys):
    found = in_deno(scripts, function, [question._asdict() for question in questions])
    for question, result in zip(questions, found, strict=True):
        answer = unless_refused(look_up, catalog, question)
        assert result == (answer and [[row[k] for k in keys] for row in answer.rows]), question
    return [row for result in found for row in result or ()]


@pytest.mark.sweep
def test_decks(weighed_scripts, weighed):
    chance = random.Random(12)

    def question():
        site = sample_site(chance)
        blanks = [None] * 12 if site["place"] else []
        return DeckQuestion(
            **site,
            span=chance.choice(["6", "450 cm", "6,5", *[f"{chance.uniform(2, 10.3):.2f}"] * 3]),
            spans=chance.choice([*"1122334", "2 Felder"]),
            load=chance.choice(["0", "0", "35", "20 kg/m²", *[f"{chance.random():.2f}"] * 6]),
            end_bearing=chance.choice([*["40", "89", "90", "12 cm"] * 4, "39"]),
            inner_bearing=chance.choice([*["100", "160", "200", "300"] * 4, "99", None]),
            snow_zone=chance.choice(["1", "1", "1a", "Zone 2", "2 a", "3", *blanks]),
            lowland=chance.choice(["yes", "nein", "no", *blanks]),
            large=chance.choice([None, None, "no", "ja"]),
            profile=chance.choice([None, None, None, "tp135-310", "M 200/420"]),
        )

    questions = [question() for _ in range(1500)]
    rows = compare(weighed_scripts, DECK, look_up_deck, load(weighed)[0], questions, DECK_KEYS)
    assert {row[3] for row in rows} == {"down", "lowland", "up", "walking"}
    assert len(rows) > 1000


def test_each_kind_of_place_gives_the_same_snow(scripts, catalog):
    known = gazetteer()
    grounds = {
        frozenset(p.ground for p in places): code for code, places in known.postcodes.items()
    }
    grounds |= {place.ground: key for key, place in known.places.items()}
    roof = DeckQuestion(height="8", span="4", spans="1", load="0", end_bearing="90")
    questions = [
        roof._replace(place=place, **changes)
        for place in grounds.values()
        for changes in ({}, {"altitude": "650", "snow_zone": "2", "lowland": "no"})
    ]
    assert len(compare(scripts, DECK, look_up_deck, catalog, questions, DECK_KEYS)) > 300


def test_walls(scripts, catalog):
    chance = random.Random(13)
    questions = [
        WallQuestion(
            **sample_site(chance),
            profile=chance.choice([profile.type.profile, profile.type.name]),
            thickness=chance.choice([*(f"{g.thickness} mm" for g in profile.gauges), "0,95"]),
            spans=chance.choice("1122334"),
        )
        for profile in catalog.profiles * 150
    ]
    keys = ("max_length_m", "fastener_kn")
    assert len(compare(scripts, WALL, look_up_wall, catalog, questions, keys)) > 400
