"""The line reader: what it takes, what it asks, and that it is never wrong."""

import random

import pytest

from generator.catalog.loading._places import gazetteer
from tests.support import in_deno

READ = """async (line) => {
  const [{ load }, { Reading }, { lookUp, domeInputs }, { readLine }] = globalThis.all ??=
    await Promise.all(["shared/data", "shared/reading", "domes/lookup", "line/read"].map(js));
  const data = await load("finder");
  const read = await readLine(data, line);
  const reading = new Reading(read.values);
  const answer = await lookUp(data, reading);
  const open = [...read.questions, ...reading.questions].map((question) => question.field);
  open.push(...reading.missing, ...Object.keys(reading.errors), ...read.leftovers);
  const job = answer && { ...domeInputs(answer), quantity: read.values.quantity };
  return { job: open.length ? null : job, open, values: read.values };
}"""
JOB = {
    "zone": 2,
    "terrain": "inland",
    "height": 7,
    "place": "03101000",
    "size": "100x150",
    "substrate": "timber",
}
REST = "Braunschweig 7 m 100x150"
STEEL = {"substrate": "steel", "thickness": 0.88}

# Each line, and how its job differs from JOB.
ANSWERED = {
    f"{REST} Holz": {},
    "holzbohle,100/150;38100 braunschweig,h=7": {},
    "4 Stck Likus 1,0 x 1,5 m, Bohlenkranz, Braunschweig, Gebäude 700 cm hoch": {"quantity": "4"},
    f"1.000 Stück {REST} Holz": {"quantity": "1000"},
    "3x 100x150 Braunschweig sieben Meter Holz": {"quantity": "3"},
    "Braunschweig 7 Meter 50 ein Meter mal 1 Meter 50 Holz": {"height": 7.5},
    "Braunschweig OKD +6,50 m Attika 50 cm 100x150 Holz": {},
    "Braunschweig Traufhöhe 7 m 100x150 Holz": {},
    "Braunschweig 9,9 m inkl. Attika 100x150 Holz": {"height": 9.9},
    "Braunschweig rund 7 m hoch 2 runde Kuppeln 120 Holz": {"size": "d120", "quantity": "2"},
    f"{REST} Holz Kranzhöhe 30 cm, Kies 50 mm, Dachbahn 1,5 mm": {},
    f"{REST} Holz, Halle 30 x 60 m, Spannweite 6 m, Gefälle 2 %": {},
    f"{REST} Holz Kasseler Straße 12a Kunde Bremen Pos. 3": {},
    f"{REST} Holzbohle 60x160 auf Trapezblech 0,75": {},
    f"{REST} Stahl-Aufsetzkranz auf Holz": {},
    f"{REST} kein Beton sondern Holz, nicht am Rand": {},
    f"{REST} TP 135/310 t=0,88": STEEL,
    f"{REST} Trapezblech null Komma acht acht": STEEL,
    f"{REST} Stahltrapezblech 0,88 Folie 1,8": STEEL,
    f"{REST} Holz am Dachrand, offene Halle": {"area": "G", "building": "open"},
    f"{REST} Holz 75 m ü. NN": {"altitude": 75},
    f"{REST} Holz Pultdach 3°": {},
    f"{REST} Holz im Randbereich G": {"area": "G"},
    f"{REST} Holz Eckbereich (F)": {"area": "F"},
    f"{REST} Holz Innenbereich H": {},
    f"Austausch nach Hagel, bitte bestellen: {REST} Holz. Mit freundlichen Grüßen": {},
    f"3-geschossige Montagehalle {REST} Holz, 2 Lagen Bitumen": {},
    f"Lichtkupel elektrisch zu öffnen, 230 Volt, Hub 300 mm, {REST} Holz": {},
    "Wissen 7 m 100x150 Holz": {"place": "07132117", "zone": 1},
    "Halle Braunschweig 7 m 100x150 Holz": {},
    "Halle (Saale) 7 m 100x150 Holz": {"place": "15002000"},
    "32791 Lage 7 m 100x150 Holz": {"place": "05766040", "zone": 1},
    "Ort Hof 500 m NN 7 m 100x150 Holz": {"place": "09464000", "zone": 1, "altitude": 500},
    "Neu-Ulm 7 m 100x150 Holz": {"place": "09775135"},
    "04564 Böhlen 7 m 100x150 Beton": {"place": "14729040", "substrate": "concrete"},
}
# Each line, and what it leaves open.
ASKED = {
    f"{REST} Holz Ecke Hauptstraße": "area",
    "Braunschweig 100x150 Holz Zarge Höhe 0,30 m": "height",
    "Braunschweig 100x150 Holz Aufsetzkranz 100x150 H 30": "height",
    "Braunschweig Liku 100x150 H 30 Holz": "height",
    "Braunschweig 100x150 Holz Stützweite 5 m": "height",
    "Braunschweig 100x150 Holz 6 m Spannweite 8 m": "height",
    "Braunschweig 100x150 Holz Binderlänge 6 m und Sparrenhöhe 9 m": "height",
    "Braunschweig 100x150 Holz über 10 m": "height",
    "Braunschweig 100x150 Holz Hauptstr. 7": "height",
    "Braunschweig 100x150 Holz 7": "height",
    "Braunschweig 100x150 Holz Halle A 6 m Halle B 12 m": "height",
    "Braunschweig 100x150 Holz Dachhöhe 17 m": "height",
    "Braunschweig 100x150 Holz 9,7 m Attika 40 cm": "height",
    f"{REST} Holz 1,5 m von der Attika": "area",
    f"{REST} Holz nicht mittig": "area",
    f"{REST} Holz Randbereich F": "F",
    f"{REST} Holz Gebäude zu öffnen an einer Seite": "Seite",
    "Braunschweig 3 Geschosse 100x150 Holz": "height",
    f"{REST} Trapezblech 3 Stück": "thickness",
    f"{REST} Trapezblech 1,5 mm Dachbahn": "thickness",
    f"{REST} Trapezblech unter 0,88": "thickness",
    "Braunschweig 7 m Trapezblech 40/183 0,88": "size",
    "Braunschweig 7 m Kantholz 80x120": "size",
    "Braunschweig 7 m Lichtmaß 80x130 Holz": "size",
    f"{REST} ohne Holz": "substrate",
    f"{REST} Holzdach": "substrate",
    f"{REST} Holz Beton": "substrate",
    f"{REST} Trapezblech 0,88 auf Holzbohle": "substrate",
    f"{REST} Stahlzarge 1,5 mm": "substrate",
    f"{REST} Sandwichpaneele": "substrate",
    f"{REST} Holzschalung auf Balken": "substrate",
    f"{REST} Bohle 28 mm": "thickness",
    f"{REST} Bohle 24x160": "thickness",
    f"{REST} Holz Vordach": "building",
    f"{REST} Holz Dachneigung 12 Grad": "building",
    f"{REST} Holz Rohbau": "building",
    f"{REST} Holz Baustelle Emden": "place",
    f"{REST} Holz wz1": "place",
    "Braunschwieg 7 m 100x150 Holz": "place",
    "34117 Braunschweig 7 m 100x150 Holz": "place",
    "Halle 7 m 100x150 Holz": "place",
    "Oberstdorf 7 m 100x150 Holz": "altitude",
    f"Baustelle Wissen, Büro {REST} Holz": "place",
    f"{REST} gerissener Beton": "substrate",
    f"{REST} Holzbohle kaputt": "substrate",
    f"{REST} Holzbohle defekt": "substrate",
    f"{REST} Holz, Halle undicht": "substrate",
    f"{REST} Holz, Halle komplett zu öffnen": "öffnen",
    f"{REST} Holz vielleicht": "vielleicht",
    f"{REST}x30 Holz": "30",
}


@pytest.fixture(scope="module")
def results(scripts):
    lines = [*ANSWERED, *ASKED]
    return dict(zip(lines, in_deno(scripts, READ, lines), strict=True))


@pytest.mark.parametrize(("line", "changes"), ANSWERED.items())
def test_a_complete_line_needs_no_tap(results, line, changes):
    assert results[line]["job"] == JOB | changes, results[line]


@pytest.mark.parametrize(("line", "point"), ASKED.items())
def test_a_doubtful_line_gets_no_answer(results, line, point):
    assert point in results[line]["open"], results[line]


@pytest.mark.sweep
def test_no_municipality_is_read_as_anything_else(scripts):
    """Its name is the place, or a word of the trade that says nothing about the job."""
    names = sorted({place.name for place in gazetteer().places.values()})
    found = in_deno(scripts, READ, [f"Beton {name} 7 m 100x150" for name in names])
    job = {"height": "7", "size": "100x150", "substrate": "concrete"}
    missed = {
        name: result["job"]
        for name, result in zip(names, found, strict=True)
        if result["values"] != job | {"place": name.rstrip(".")}
    }
    assert not {name: answer for name, answer in missed.items() if answer}
    assert len(missed) < 30, missed


OTHER_PARTS = [
    *("Aufsetzkranz 30 cm", "Kranzhöhe 0,5 m", "ASK H 15", "50 cm Aufsetzkranz", "Alu-Zarge"),
    *("Spannweite 6 m", "5,5 m Stützweite", "Binderabstand 4 m", "lichte Höhe 3,2 m"),
    *("Dachbahn 1,8 mm", "1,5 mm Folie", "Dämmung 120 mm", "20 cm Dämmung", "Kies 5 cm"),
    *("Bahnhofstr. 14", "Am Markt 9", "Pos 12", "Auftrag 20095", "Baujahr 1988", "Halle 3"),
    *("Halle 24 x 48 m", "35 m lang", "Schrauben 6x70", "Lichtfläche 80x80", "2 % Gefälle"),
    *("Krahn 22 m", "Leiter 9 m", "Gerüst 12 m hoch", "Tür 100x200", "Fenster 2 Stk", "8 Uhr"),
]
PLACE_WORDS = {"Iserlohn": 1, "34117": 1, "in Celle": 2, "Köln-Porz": 1, "wz3 Binnenland": 3}
BASE_WORDS = {
    **dict.fromkeys(["Holz", "auf Holzbohle", "Bohle 60 mm"], ("timber", None)),
    **dict.fromkeys(["Beton", "Stahlbetondecke 20 cm"], ("concrete", None)),
    **dict.fromkeys(["Trapezblech 0,75", "TR 135/310 t=0,75", "0,75 mm Blech"], ("steel", 0.75)),
    **dict.fromkeys(["Trapezblech 1,25", "Stahl 1,25 mm"], ("steel", 1.25)),
    "Trapezblech": ("steel", None),
}


def known_job(chance):
    """A line and its job. One time in three, a part that the job needs is left out."""
    height, (a, b) = chance.choice([4, 7.5, 12, 21]), chance.choice([(90, 120), (150, 150)])
    place, base = chance.choice(list(PLACE_WORDS)), chance.choice(list(BASE_WORDS))
    metres = str(height).replace(".", ",")
    parts = {
        "zone": place,
        "substrate": base,
        "height": chance.choice(["{} m", "{}m hoch", "Höhe {} m", "Gebäudehöhe {}"]).format(metres),
        "size": chance.choice(["{}x{}", "Liku {}/{}", "Kuppel {} x {} cm"]).format(a, b),
    }
    job = {"zone": PLACE_WORDS[place], "height": height, "size": f"{a}x{b}"}
    job["substrate"], job["thickness"] = BASE_WORDS[base]
    if chance.random() < 1 / 3:
        job[lacking := chance.choice(list(parts))] = "lacking"
        del parts[lacking]
    for name, value, words in (("area", "G", "Randbereich"), ("building", "open", "offene Halle")):
        job[name] = value if chance.random() < 0.2 else None
        parts[name] = words if job[name] else ""
    pieces = [*filter(None, parts.values()), *chance.sample(OTHER_PARTS, chance.randint(0, 3))]
    chance.shuffle(pieces)
    return chance.choice([" ", " ", ", "]).join(pieces), job


@pytest.mark.sweep
def test_a_known_job_among_other_parts_never_gets_a_wrong_answer(scripts):
    chance = random.Random(9)
    lines, jobs = zip(*(known_job(chance) for _ in range(6000)), strict=True)
    found = [result["job"] for result in in_deno(scripts, READ, lines)]
    wrong = [
        line
        for line, job, answer in zip(lines, jobs, found, strict=True)
        if answer and {name: answer.get(name) for name in job} != job
    ]
    assert not wrong, "\n".join(sorted(wrong, key=len))
    assert sum(map(bool, found)) > len(found) / 4


LEAD = """async (line) => {
  const [{ load }, { readLine }] = await Promise.all(["shared/data", "line/read"].map(js));
  const { lead, values, questions, leftovers } = await readLine(await load("finder"), line);
  const open = [...questions.map((question) => question.field), ...leftovers];
  return [lead?.path, { ...values, ...lead?.values }, open];
}"""
SITE = {"place": "Bremen", "height": "8"}
STRIP = SITE | {"width": "2,5", "length": "20"}
LEADS = {
    "Lichtband 2,5 x 20 m Bremen 8 m": ["lichtbaender/", STRIP, []],
    "Bremen 8 m hoch, Dachlichtband 20 m lang 250 cm breit": ["lichtbaender/", STRIP, []],
    "Lichtband Bremen 20 m": ["lichtbaender/", {"place": "Bremen"}, ["height"]],
    "Lichtband 2,5x20 Bremen 8 m auf OSB": ["lichtbaender/", STRIP, ["OSB"]],
    "Welches Blech für 6 m Stützweite, 2 Felder, Bremen, Halle 8 m hoch": [
        "trapezblech/",
        SITE | {"span": "6", "spans": "2"},
        [],
    ],
    "Dreifeldträger Spannweite 550 cm Schneelastzone 2a": [
        "trapezblech/",
        {"span": "5,5", "spans": "3", "snow_zone": "2a"},
        [],
    ],
    "Fassade Alu 1,0 mm Bremen 8 m hoch": ["fassade/", SITE | {"thickness": "1"}, []],
    "Kuppel und Lichtband Bremen 8 m": [None, SITE, ["Lichtband"]],
    "Bremen 8 m Ø120 Spannweite 6 m": [None, SITE | {"size": "Ø120"}, []],
}


def test_a_line_about_something_else_leads_to_its_finder(scripts):
    assert dict(zip(LEADS, in_deno(scripts, LEAD, LEADS), strict=True)) == LEADS
