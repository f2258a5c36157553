"""Ordinary German, tables and chance places, and what must stop. All lines are model-written."""

import pytest

from generator.answers._places import find_places
from tests.js.line.outcomes import outcomes
from tests.js.line.test_pasted import DOME, JOB, LINE, SITE, STEEL
from tests.support import in_deno

ANSWERED = {
    f"Kunde drängelt schon, bitte trotzdem raussuchen: {LINE}": {},
    f"Schlüsselübergabe ist abgesprochen. {LINE}": {},
    f"Schlüssel hat der Mesner. {LINE}": {},
    f"Nachtrag 3: zusätzliche Lichtkuppel 120x120 {SITE} Beton": {},
    "Verwaltungsbau 8 m Kassel 120x120 auf Beton gestellt": {},
    f"{LINE} nach FVLR-Richtlinie 03 und DIN EN 1991-1-4/NA": {},
    f"{LINE}, eine Längsseite ist offen": {"building": "open"},
    f"{DOME} 75er Trapez": STEEL,
    "Ort;Gebäudehöhe;Kuppel;Decke;Anzahl\nKassel;8;120x120;Beton;3": {"quantity": "3"},
    "Objekt PLZ Ort Höhe (m) Größe Untergrund Blechdicke Stück "
    "Lager Nord 34117 Kassel 8 120x120 Trapezblech 0,75 6": STEEL | {"quantity": "6"},
    f"10 Lichtkuppel 120x120 3 St\n20 Aufsetzkranz 30 cm 3 St\n{SITE} Beton": {"quantity": "3"},
    f"1 2 Stk Kuppel 120x120\n2 2 Stk Aufsetzkranz PVC 30 cm\n{SITE} Beton": {"quantity": "2"},
}
# Each line, and the field that it asks about. The tap for leftovers settles none of them.
ASKED = {
    **dict.fromkeys(
        [
            *(f"{LINE}, Aufstockelement 15 cm", f"{LINE}, Kranz kommt auf den alten Kranz"),
            *(f"{LINE}, neuer Kranz auf den alten", f"{LINE}, alter Kranz bleibt"),
            *(f"{SITE} Sanierungskranz 120x120 Beton", f"{DOME} Holzbohle oder Beton"),
            *(f"{LINE} oder Bims", f"{DOME} vermutlich Beton", f"{LINE} muss noch geprüft werden"),
            *(f"{DOME} Holzbohle, ziemlich zerschossen", f"{DOME} Holzbohle arbeitet"),
            *(f"{DOME} Holzbohle hat gelitten", f"{DOME} Holzbohle, laut Statiker grenzwertig"),
            f"Untergrund ist zerschossen, {LINE}",
        ],
        "substrate",
    ),
    f"{SITE} AM 150x150 Beton": "size",
    f"{SITE} Kuppel 150x150 AM, Beton": "size",
    f"{LINE}, beide Giebel offen": "building",
    f"{LINE}, Giebelwand und Längswand offen": "building",
    "Lieferung 34117 Kassel, Montage Rügen, 8 m 120x120 Beton": "place",
    "34117 Kassel, Fulda, 8 m 120x120 Beton": "place",
    "Ort Traufhöhe Größe Untergrund Kassel 9,6 120x120 Beton": "height",
    "Ort Kranzhöhe Größe Untergrund Kassel 30 120x120 Beton": "height",
    "Ort Höhe Größe Untergrund Anzahl Kassel 120x120 Beton 5": "height",
}
STOPPED = [
    f"Holzbohle, {DOME}, Azubi sagt die ist zerschossen",
    *(f"{LINE}, Kuppel an der Giebelwand", f"{LINE}, Kuppel ganz vorne"),
    *(f"{LINE}, Giebelwand fehlt noch", f"{LINE}, Halle ist eine Voliere"),
    f"{DOME} auf Eternit Kuppel, Holzbohle",
]
CUT = "38112 Braun-\nschweig 8 m 120x120 Beton"
REMARK = f"Schlüssel hat der Mesner. {LINE}"


@pytest.fixture(scope="module")
def found(scripts):
    lines = [*ANSWERED, *ASKED, *STOPPED, CUT]
    return dict(zip(lines, outcomes(scripts, lines), strict=True))


@pytest.mark.parametrize(("line", "changes"), ANSWERED.items())
def test_ordinary_text_needs_no_tap(found, line, changes):
    assert (found[line]["answer"] or {}).get("inputs") == JOB | changes, found[line]


@pytest.mark.parametrize(("line", "field"), ASKED.items())
def test_a_doubt_is_a_question(found, line, field):
    assert field in [question["field"] for question in found[line]["questions"]], found[line]
    assert not found[line]["answer"]


@pytest.mark.parametrize("line", STOPPED)
def test_a_remark_that_could_matter_stops_the_answer(found, line):
    assert not found[line]["answer"]


def test_a_word_that_is_passed_over_is_named(found):
    assert found[REMARK]["unused"] == ["Mesner"]


def test_a_place_cut_by_a_lines_end_is_shown_whole(found):
    assert found[CUT]["values"]["place"] == "38112 Braunschweig"


def test_a_postcode_that_lost_its_zero_is_found_by_both_twins(scripts):
    find = """async (text) => {
      const { known, findPlaces } = await (await js("site/site")).openPlaces();
      return (await findPlaces(known, text)).places.map((place) => place.key);
    }"""
    assert in_deno(scripts, find, ["1097 Dresden", "1097 Kassel"]) == [["14612000"], []]
    assert [place.key for place in find_places("1097 Dresden")] == ["14612000"]
