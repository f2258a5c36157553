"""The deck and wall finders' JavaScript against Python."""

import random

import pytest

from generator.answers.deck import DeckQuestion, look_up_deck
from generator.answers.wall import WallQuestion, look_up_wall
from generator.build import load
from generator.catalog.loading._places import gazetteer
from tests.decks import BAD, BAD_BAYS, BAYS, HALL, LOADS
from tests.support import in_deno, sample_site, unless_refused

ANSWER = """
  const [{ load }, { Reading }, { roundUp }, { edgeReach }, { lookUpDeck }] = await Promise.all(
    ["shared/data", "shared/reading", "design/rounding", "design/trials", "profiles/deck"].map(js));
  const [data, reading] = [await load("deck"), new Reading(values)];
  const a = await lookUpDeck(data, reading);
  if (!a) return reading.isComplete ? "no answer, and no reason" : null;
  const checks = ({ trial }) => Object.fromEntries(trial.uses.map(({ check, load, cell, drift }) =>
    [check, {
      load_kn_m2: roundUp(load), allowed_kn_m2: cell, drift_kn_m2: drift && roundUp(drift),
    }]));"""
DECK = (
    "async (values) => {"
    + ANSWER
    + """
  return a.results.flatMap(({ profile, table: { length, loading }, areas, savings }) =>
    areas.map((deck) => [
      profile.id, deck.area, deck.thickness, deck.governs, a.snow.load, a.snow.lowland,
      a.site.wind.q, length, `down-${loading.end}-${loading.inner}`,
      savings().map(({ thicknesses }) => thicknesses[deck.area])
        .filter((thickness) => thickness < (deck.thickness ?? Infinity)).sort()[0],
      checks(deck),
    ]));
}"""
)
LAID = f"""async (values) => {{ {ANSWER}
  return a.results.flatMap(({{ profile, sheets, areas, savings }}) => {{
    const found = savings();
    return areas.map((deck) => {{
      const [wider, longer] = ["bearings", "sheetLength"].map((kind) => found.find((each) =>
        each[kind] && each.thicknesses[deck.area] < (deck.thickness ?? Infinity)));
      const weakest = deck.trial.uses.find((use) => use.check === deck.governs)?.weakest;
      return [
        profile.id, deck.area, deck.thickness, deck.governs, a.roof.load, checks(deck),
        sheets.map((sheet) => sheet.effects.bays),
        weakest && {{ check: weakest.check, place: weakest.place }},
        wider && ["down", wider.bearings.end, wider.bearings.inner].filter(Boolean).join("-"),
        wider?.thicknesses[deck.area], longer?.sheetLength, longer?.thicknesses[deck.area],
        roundUp(edgeReach(data.factors, a.roof, 2 * a.site.height)),
      ];
    }});
  }});
}}"""
LAID_KEYS = (
    *("profile", "area", "thickness_mm", "governs", "load_kn_m2", "checks", "sheets", "weakest"),
    *("wider_loading", "wider_thickness_mm", "longer_sheet_m", "longer_thickness_mm"),
    "edge_reach_m",
)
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
            parapet=chance.choice([None, None, None, "0,8"]),
            large=chance.choice([None, None, "no", "ja"]),
            profile=chance.choice([None, None, None, "tp135-310", "M 200/420"]),
        )

    questions = [question() for _ in range(1500)]
    rows = compare(weighed_scripts, DECK, look_up_deck, load(weighed)[0], questions, DECK_KEYS)
    assert {row[3] for row in rows} == {"down", "lowland", "up", "walking"}
    assert len(rows) > 1000


@pytest.mark.sweep
def test_decks_over_any_bays(weighed_scripts, weighed):
    chance = random.Random(14)

    def question():
        usual = chance.uniform(1.5, 7.5)
        groups = [
            f"{chance.choice(['', '', '2x', '3 × ', '2 Felder à '])}"
            f"{usual * chance.uniform(0.6, 1.3):.2f}{chance.choice(['', ' m'])}"
            for _ in range(chance.randint(1, 4))
        ]
        return DeckQuestion(
            zone=chance.choice("1234"),
            terrain="inland",
            height=chance.choice(["6", "12", "30"]),
            altitude=chance.choice(["50", "450"]),
            snow_zone=chance.choice(["1", "2", "3"]),
            lowland=chance.choice(["yes", "no"]),
            bays=chance.choice(["+", " ", " + ", ", dazu "]).join(groups),
            parapet=chance.choice(["0", "0,3", "0,35", "60 cm", "1", "2,5"]),
            sheet_length=chance.choice([None, None, "8", "13,5", "24"]),
            load=chance.choice(["0", "0,35", "12 kg/m² + 16 cm x 135 kg/m³ + 0,1"]),
            end_bearing=chance.choice(["40", "90", "120"]),
            inner_bearing=chance.choice(["80", "100", "160", "180", "200", "300"]),
        )

    typed = [{"bays": text} for text in [*BAYS, *BAD_BAYS]] + [{"load": text} for text in LOADS]
    questions = [question() for _ in range(70)]
    questions += [HALL._replace(**each) for each in typed + [changes for changes, _ in BAD]]
    rows = compare(weighed_scripts, LAID, look_up_deck, load(weighed)[0], questions, LAID_KEYS)
    columns = dict(zip(LAID_KEYS, zip(*rows, strict=True), strict=True))
    assert set(columns["governs"]) == {"down", "lowland", "up", "walking"}
    assert len(set(columns["profile"])) == 2
    assert min(len(set(columns[key])) for key in ("wider_loading", "longer_sheet_m")) > 3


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


@pytest.mark.sweep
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
