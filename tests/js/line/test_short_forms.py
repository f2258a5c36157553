"""Short forms that need no tap, each with near misses that must. All lines are model-written."""

import pytest

from tests.js.line.outcomes import outcomes
from tests.js.line.test_pasted import DOME, JOB, LINE, SITE

CODED = "8m 120x120 Beton"
SEATED = f"{DOME} Kranz direkt auf Beton,"
# The lines of one rule, what they change in the job, and the rule's near misses.
RULES = [
    ([f"34117 KS {CODED}"], {}, [f"34117 HH {CODED}", f"34117 KX {CODED}", f"34117 KSL {CODED}"]),
    (
        [f"{LINE}, neu m. Kranz", "Kassel 120x120 Höhe 8 m. Kranz auf Beton"],
        {},
        [f"{LINE}, Dach m. Dämmung", f"{LINE}, neu m Kranz"],
    ),
    (
        [f"{SITE} Beton Kuppel {size} m. Kranz" for size in ("120x120", "1200x1200", "1,2x1,2")],
        {},
        [f"{SITE} Beton Halle 120x120 m. Kranz", f"{SITE} Beton Kuppel für 120x120 m. Halle"],
    ),
    (
        [f"@Büro {LINE}", f"{LINE} @Ragnar"],
        {},
        [
            f"{LINE} {rest}"
            for rest in ("@Zelthalle", "@Borkum", "@Traufe", "auf @Lignatur", "@ 12")
        ],
    ),
    (
        [f"AB 88213 / {LINE}", f"AB 34117 {LINE}"],
        {},
        [f"AB 88213 Ravensburg, {LINE}", f"AB 88213 / {CODED}", "Kassel AB 12000 mm 120x120 Beton"],
    ),
    (
        [f"Fumilux 4000 Lichtkuppel {LINE}"],
        {"part": "special"},
        [f"Fumilux 1500 Lichtkuppel {LINE}", f"{LINE} Fumilux 4109 Leipzig"],
    ),
    (
        [f"{LINE}, Lieferung frei Haus", f"{LINE}, frei Baustelle"],
        {},
        [f"Halle steht frei Baustelle {LINE}", f"Halle, frei Baustelle: {LINE}"],
    ),
    (
        [f"{SEATED} Dämmung wird {verb}" for verb in ("rangearbeitet", "draufgelegt")],
        {},
        [f"{SEATED} rangefault", f"{DOME} Beton, Dämmung wird rangearbeitet"],
    ),
    (
        [f"{LINE}, {kerb}" for kerb in ("ISO-THERM Aufsetzkranz", "ISO-Kranz", "Isotherm-Kranz")],
        {},
        [
            *(f"{LINE} 120 mm Iso Kranz", f"{LINE}, ISO-THERM 120 mm"),
            f"{LINE} 160 mm ISO-THERM Kranz 30 cm",
            *(f"{LINE}, ISO-Kranz auf Dämmung", f"{LINE}, Kranz auf ISO-Kranz"),
        ],
    ),
    (
        [f"{LINE}, Tore noch nicht drin", f"{LINE}, Rolltor ist nicht montiert"],
        {"building": "open"},
        [
            *(f"{LINE}, Tore noch nicht dicht", f"{LINE}, geschlossen, Tore noch nicht drin"),
            *(f"{LINE}, {walls} und Tore noch nicht drin" for walls in ("Wände", "Fassade")),
            f"{LINE}, Tore noch nicht drin, Wände auch nicht",
        ],
    ),
    (
        [f"{SITE} Beton, Kuppel ist 120x120, nicht 120x150"],
        {},
        [
            f"{SITE} Beton, Kuppel {sizes}"
            for sizes in (
                *("120x120, nicht 120x150?", "120x120 nicht, 120x150", "120x120 nicht 120x150"),
                *("120x120, nicht 120x150 sondern 150x150", "nicht 120x150"),
                "120x120, nicht 120x150 wie die andere",
            )
        ],
    ),
    (
        [f"{SITE} Beton, Schrauben: 3 Lichtkuppeln 120x120"],
        {"quantity": "3"},
        [f"{LINE}, Schrauben: {rest}" for rest in ("24 Lichtkuppeln", "8 Kuppel", "8 Kuppeln: 3")],
    ),
]
ANSWERED = {line: changes for lines, changes, _ in RULES for line in lines}
NEAR_MISSES = [line for *_, misses in RULES for line in misses]


@pytest.fixture(scope="module")
def found(scripts):
    lines = [*ANSWERED, *NEAR_MISSES]
    return dict(zip(lines, outcomes(scripts, lines), strict=True))


@pytest.mark.parametrize(("line", "changes"), ANSWERED.items())
def test_a_short_form_needs_no_tap(found, line, changes):
    assert (found[line]["answer"] or {}).get("inputs") == JOB | changes, found[line]


@pytest.mark.parametrize("line", NEAR_MISSES)
def test_a_near_miss_stops_the_answer(found, line):
    assert not found[line]["answer"], found[line]
