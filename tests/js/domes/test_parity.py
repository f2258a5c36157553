"""The dome finder's JavaScript against Python."""

import random
import shutil

import pytest

from generator.answers.dome import DomeQuestion, look_up_dome
from generator.build import load
from generator.catalog.loading._domes import load_domes
from generator.catalog.loading._places import gazetteer
from generator.reading._errors import InputError
from generator.render._finder import write_finder_data
from tests.spellings import BAD_SIZES, SIZES
from tests.support import OPERATOR, in_deno

EDITIONS = pytest.mark.parametrize(
    ("which", "folder"), [("scripts", None), ("own_scripts", OPERATOR)]
)
LOOK_UP = """async (values) => {
  const [{ load }, { Reading }, { lookUp }, { sizeKey }, { roundDown }] = await Promise.all(
    ["shared/data", "shared/reading", "domes/lookup", "shared/values", "design/rounding"].map(js));
  const answer = await lookUp(await load("finder"), new Reading(values));
  if (!answer) return null;
  const { site: { wind, building }, lead, base } = answer;
  const results = answer.results.length ? answer.results : [lead];
  return [results.indexOf(lead), results.map((r) => [
    wind.zone, wind.terrain, wind.height, wind.altitude, wind.q, answer.area, building,
    sizeKey(answer.size), base.thickness, answer.suction, answer.uplift, r.fastener?.id, r.status,
    r.pattern?.spacing, r.pattern?.count, r.pattern?.short, r.pattern?.long, r.force,
    r.fastener?.known ? roundDown(r.fastener.resistance) : null, r.utilisation, r.required,
  ]), answer.advice.map((a) => [a.exposure.area, a.exposure.building, a.pattern.count, a.force])];
}"""
OTHER_THICKNESSES = ["24 mm", "2,2 cm", "1 cm", "6 cm", "2,2", "dick", "0"]
COLUMNS = (
    *("zone", "terrain", "height_m", "altitude_m", "q_kn_m2", "area", "building", "size"),
    *("thickness_mm", "suction_kn_m2", "uplift_kn", "fastener", "status", "spacing_mm", "count"),
    *("count_short_side", "count_long_side", "force_kn", "resistance_kn", "utilisation"),
    "required_kn",
)


def in_python(catalog, question):
    try:
        answer = look_up_dome(catalog, question)
    except InputError:
        return None
    advice = [[*remedy.exposure, remedy.pattern.screws, force] for remedy, force in answer.advice]
    return [answer.headline, [[row[name] for name in COLUMNS] for row in answer.rows], advice]


def compare(scripts, catalog, questions):
    found = in_deno(scripts, LOOK_UP, [question._asdict() for question in questions])
    for question, answer in zip(questions, found, strict=True):
        assert answer == in_python(catalog, question), question
    return found


@EDITIONS
@pytest.mark.sweep
def test_every_row_of_the_tables(which, folder, request):
    catalog = load_domes(folder)
    bases = [("timber", None), ("aerated-concrete", None), ("steel", "0.75"), ("steel", "1.00")]
    questions = [
        DomeQuestion(str(case.zone), case.terrain, str(case.height_m), str(size), *base)
        for case in catalog.wind_cases
        for size in catalog.sizes
        for base in bases
    ]
    assert all(compare(request.getfixturevalue(which), catalog, questions))


@pytest.mark.sweep
@EDITIONS
def test_a_sample_over_all_inputs(which, folder, request):
    chance, known = random.Random(3), gazetteer()
    places = [*known.postcodes, *(place.name for place in known.places.values())]
    steps = range(50, 301, 10)
    sizes = [f"{a}x{b}" for a in steps for b in steps if a <= b] + [f"d{d}" for d in steps]
    sizes += [f"{chance.randint(25, 305)}x{chance.randint(25, 305)}" for _ in range(200)]

    def question(size):
        place = chance.choice([None, chance.choice(places)])
        blanks = [None] * 8 if place else []
        return DomeQuestion(
            zone=chance.choice(["1", "2", "2", "3", "4", *blanks]),
            terrain=chance.choice([*["inland"] * 4, "Küste", "Nordseeinsel", *blanks]),
            height=chance.choice(["10", "10,01", "18 m", f"{chance.uniform(1, 53):.1f}"]),
            size=size,
            substrate=chance.choice(["Holz", "concrete", "Gasbeton", "steel", "steel", "Alu"]),
            thickness=chance.choice([f"{chance.uniform(0.7, 1.8):.2f}"] * 30 + OTHER_THICKNESSES),
            place=place,
            altitude=chance.choice([None] * 4 + ["bis 800", "1.050", str(chance.randint(0, 1150))]),
            building=chance.choice([None] * 4 + ["geschlossen", "open", "open", "Vordach"]),
            area=chance.choice([None, "H", "G", "Ecke"]),
        )

    questions = [question(size) for size in sizes * 6]
    questions += [DomeQuestion("2", "inland", "8", size, "timber") for size in [*SIZES, *BAD_SIZES]]
    found = compare(request.getfixturevalue(which), load_domes(folder), questions)
    assert sum(map(bool, found)) > len(found) / 3


def test_thinner_steel_takes_the_thickers_worse_result(scripts, tmp_path):
    data, site = tmp_path / "data", tmp_path / "site"
    data.mkdir()
    (data / "resistances.csv").write_text(
        "substrate,thickness_mm,fastener,design_kn,source\n"
        "steel,1.00,drill-4.8x32,0.05,Testblatt\nsteel,1.00,jt3-5.5x30,0.02,Testblatt\n"
    )
    shutil.copytree(scripts / "assets/js", site / "assets/js")
    write_finder_data(load(data)[0], site)
    questions = [
        DomeQuestion("2", "inland", "12", size, "steel", thickness)
        for size in ("120x150", "d200")
        for thickness in ("0.75", "1.00", "1.25")
    ]
    assert all(compare(site, load_domes(data), questions))


def test_an_operators_approval_puts_its_fastener_first(scripts, tmp_path):
    data, site = tmp_path / "data", tmp_path / "site"
    data.mkdir()
    (data / "resistances.csv").write_text(
        "substrate,thickness_mm,fastener,design_kn,source\n"
        "steel,0.75,jt3-5.5x30,0.5,Testblatt\n"
        "concrete,,spengler-4.5x65-plug,0.5,Testblatt\n"
    )
    shutil.copytree(scripts / "assets/js", site / "assets/js")
    write_finder_data(load(data)[0], site)
    bases = [("steel", "0.75"), ("steel", "0.88"), ("concrete", None)]
    questions = [DomeQuestion("2", "inland", "8", "120x150", *base) for base in bases]
    assert [lead for lead, *_ in compare(site, load_domes(data), questions)] == [1, 0, 1]
