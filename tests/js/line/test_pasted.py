"""Lines as they are really pasted, and those that must stop an answer. All are model-written."""

import pytest

from tests.js.line.outcomes import outcomes

SITE = "Kassel 8m"
DOME = f"{SITE} 120x120"
LINE = f"{DOME} Beton"
JOB = {"zone": 1, "terrain": "inland", "height": 8, "place": "06611000"}
JOB |= {"size": "120x120", "substrate": "concrete"}
STEEL = {"substrate": "steel", "thickness": 0.75}
TIMBER = {"substrate": "timber"}

# What may stand before or after a line, and changes nothing.
BEFORE = [
    *("[12.03.26, 07:41] Büro:", "14.04.26, 06:58 - Kolonne Nord:", "anbei", "Moin Ragnar,"),
    "[07:41, 12.3.2026] +49 171 2345678:",
    "Von: Büro <buero@example.org> Gesendet: Dienstag, 14. April 2026 08:12 Betreff: AW:",
    "Am 12.03.2026 um 07:41 schrieb Büro <buero@example.org>: >",
    *("Pos. 03.02.010 Lichtkuppel", "01.0020 Lichtkuppel", "3.1 Lichtkuppel", "2026-0412"),
    *("Auftrag 26-0815;", "Auftrag 80456", "BV Brinkmann,", "Kaminski, Am Anger 4,", "📍"),
    *("alte Kuppel gerissen,", "alte Kuppel raus,", "kannst du mal schauen:", "Fwd:"),
]
AFTER = [
    *("danke 👍🏻", "LG Tom", "Gesendet von meinem iPhone", "IMG_2034.jpg", "489,00 € netto"),
    "Mit freundlichen Grüßen Muster Bedachungen GmbH Hauptstr. 3 26721 Emden Tel. 04921 123456",
    *("Lieferschein 80456", "Art.-Nr. 471108", "Rückruf 0171 2345678", "Termin 14.05. 7:30 Uhr"),
    *("LAMILUX F100", "JET TOP-90", "mit Elektro-Lüftung", "nach DIN EN 1873", "Halle 3"),
    *("U-Wert 1,8 W/m²K", "liefern und fachgerecht nach Herstellervorschrift montieren"),
    *("wärmegedämmter Aufsetzkranz", "Aufsetzkranz mit 20 mm Dämmung", "ohne Dämmung"),
    *("Dämmung: keine", "keine RWA", "nicht gerissen", "Kranz 50er GFK gedämmt"),
]
ANSWERED = {
    **{f"{words} {LINE}": {} for words in BEFORE},
    **{f"{LINE} {words}": {} for words in AFTER},
    "Kassel8m120x120BetonDanke": {},
    f"{DOME} Kranz direkt auf Beton, Dämmung 160 mm ringsum": {},
    f"{DOME} Bohlenkranz 160 mm Dämmung Trapez 0,75": TIMBER,
    "Kassel Dach 9,80 plus 50cm Attika 120x120 Beton": {"height": 10.3},
    "Kassel 9,5m + Attika 0,8 m 120x120 Beton": {"height": 10.3},
    f"{SITE} + 50 cm Kranz 120x120 Beton": {},
    "Kassel\t8,5\t120x120\tBeton": {"height": 8.5},
    f"{DOME} Poren-\nbeton": {"substrate": "aerated-concrete"},
    f"{DOME} Stahltrapez-\nprofil t = 0,75 mm": STEEL,
    f"{SITE} Beton RWA 120x120": {"part": "special"},
    f"{SITE} Beton Dachausstieg 100x100": {"size": "100x100", "part": "special"},
    f"{SITE} Beton Rauch- und Wärmeabzug 120x120": {"part": "special"},
    f"{SITE} Beton Lichtkuppel 100 × 100 cm mit Elektro-Lüftung": {"size": "100x100"},
    f"{SITE} Beton 40 Grundposition Lichtkuppel 120 x 120 cm einbauen 2 St": {"quantity": "2"},
    f"{LINE} Projekt P-2611, Montage Di. 12.5.": {},
    f"{LINE} 3,000 St 385,00 1.155,00": {"quantity": "3"},
    f"{SITE} Beton Halle 3 Lichtkuppel 120x120": {},
    f"{LINE} ohne Motor am Rand": {"area": "G"},
    f"{LINE}. Gruß Tom. Ach ja, ist am Rand": {"area": "G"},
    f"{DOME} trapetzblech 0,75": STEEL,
    f"{DOME} Trapezblech FI 135/310 0,75": STEEL,
    f"{DOME} Trapezblech 0,75 JT3": STEEL | {"fastener": "jt3-5.5x30"},
    f"{DOME} Trapezblech 0,75 EJOT JT3-6-5,5x30": STEEL | {"fastener": "jt3-5.5x30"},
    f"{DOME} Holz Würth Assy 6x70": TIMBER | {"fastener": "assy-6x70"},
    f"{DOME} M 200/420 0,88": STEEL | {"thickness": 0.88},
    f"{SITE} 80x125 holz": TIMBER | {"size": "80x125"},
    "1097 Dresden 8 m 120x120 Beton": {"zone": 2, "place": "14612000"},
}
SEATS = ["timber", "insulation"]
# Each line, the field that it asks about, and the values on offer.
ASKED = {
    f"Kuppel {DOME} auf 160mm Dämmung auf Trapez 0,75": ("substrate", ["steel", *SEATS]),
    f"{LINE} Warmdach 140 mm EPS": ("substrate", ["concrete", *SEATS]),
    f"{DOME} Trapez 0,75 gedämmt": ("substrate", ["steel", *SEATS]),
    f"{LINE} Kranz mit 160 mm Dämmung": ("substrate", ["concrete", *SEATS]),
    f"{LINE} Zustand unbekannt": ("substrate", ["concrete", "unsound"]),
    f"{LINE} feucht, 12 cm PIR": ("substrate", ["concrete", *SEATS, "unsound"]),
    f"{DOME} Holz kaum tragfähig": ("substrate", ["timber", "unsound"]),
    f"{SITE} Oberschale 136x136 Beton": ("size", []),
    f"{DOME} Trapez 0,75 Korrosionsschäden": ("substrate", ["steel", "unsound"]),
    f"Kuppel 120x120 rostig, {SITE} Trapez 0,75": ("substrate", ["steel", "unsound"]),
    f"{DOME} Bohle kommt raus, Beton": ("substrate", ["timber", "concrete", "unsound"]),
    f"{SITE} Außenmaß Kranz 160x190 Holzbohle": ("size", []),
    f"{SITE} Kuppel oben 100x100 Beton": ("size", []),
    f"{SITE} lichte Weite 120x120 Beton": ("size", ["120x120"]),
    f"{SITE} Beton VELUX CFP 100100": ("size", ["100x100"]),
    "Kassel 9,5 m + 1 m 120x120 Beton": ("height", ["10,5"]),
    "Kassel 3 Geschosse à 3 m 120x120 Beton": ("height", ["3"]),
    "Kassel Flur 3 m hoch 120x120 Beton": ("height", ["3"]),
    f"{LINE} Gruß Tom PS Borkum": ("place", ["Kassel", "Borkum"]),
}
REFUSED = {
    f"{LINE} 20cm Dämmung, Kranz auf Dämmung": "insulation",
    f"{LINE} Kranz auf 16 cm EPS": "insulation",
    f"{DOME} Holzbohle morsch": "unsound",
    f"{LINE} nicht mehr tragfähig": "unsound",
    f"{DOME} Leicht-\nbeton": "other",
}
LEFT_OVER = {
    f"{DOME} Recycling-\nbeton": "Recycling- beton",
    f"{LINE} JT3": "JT3",
    f"BV Zelthalle {LINE}": "Zelthalle",
    f"Hanglage {LINE}": "Hanglage",
    f"{LINE} Eingangsdach": "Eingangsdach",
    f"{LINE} ganz außen": "außen",
    f"{LINE} ❌": "❌",
}
UNUSED = {f"{LINE} Lichte Weite oben 80x80": "80x80", f"BV Brinkmann {LINE}": "Brinkmann"}


@pytest.fixture(scope="module")
def found(scripts):
    lines = [*ANSWERED, *ASKED, *REFUSED, *LEFT_OVER, *UNUSED]
    return dict(zip(lines, outcomes(scripts, lines), strict=True))


@pytest.mark.parametrize(("line", "changes"), ANSWERED.items())
def test_pasted_text_needs_no_tap(found, line, changes):
    assert (found[line]["answer"] or {}).get("inputs") == JOB | changes, found[line]


@pytest.mark.parametrize(("line", "asked"), ASKED.items())
def test_a_doubt_is_a_question(found, line, asked):
    question = found[line]["questions"][0]
    offered = [choice[question["field"]] for choice in question["choices"]]
    assert (question["field"], offered) == asked
    assert not found[line]["answer"]


@pytest.mark.parametrize(("line", "reason"), REFUSED.items())
def test_a_seat_without_a_screw_is_refused(found, line, reason):
    assert found[line]["values"]["substrate"] == reason
    assert "substrate" in found[line]["refusals"]


@pytest.mark.parametrize(("line", "word"), LEFT_OVER.items())
def test_a_word_that_could_matter_stops_the_answer(found, line, word):
    assert found[line]["leftovers"] == [word]
    assert not found[line]["answer"]


@pytest.mark.parametrize(("line", "text"), UNUSED.items())
def test_what_is_passed_over_is_named(found, line, text):
    assert (found[line]["answer"]["count"], found[line]["unused"]) == (24, [text])


def test_the_operators_own_fastener_is_known_by_its_name(own_scripts):
    [outcome] = outcomes(own_scripts, [f"{DOME} Holz Prüfschraube 6x80"])
    assert outcome["answer"]["inputs"]["fastener"] == "test-6x80"
