"""Unknown words and stray numbers: which are passed over. All lines are model-written."""

import pytest

from tests.js.line.outcomes import outcomes
from tests.js.line.test_pasted import DOME, JOB, LINE, SITE

BEFORE = f"{SITE}, Beton,"
# Each line, and what it shows as not used.
PASSED = {
    f"Tagesbericht, {LINE}": ["Tagesbericht"],
    f"{BEFORE} Kuppel 120x120 perlmuttfarben": ["perlmuttfarben"],
    f"{SITE}, verschrammte Kuppel 120x120 auf Beton": ["verschrammte"],
    f"{LINE} bitte hurtig ausrechnen": ["hurtig"],
    f"{DOME} handschriftl.: auf Beton": ["handschriftl"],
    f"Tour 4, {LINE}": ["4"],
    f"17 Feuerwehr {LINE}": ["17"],
    f"{LINE}, Seite 3 von 12": [],
    f"{LINE}, -3 °C": [],
    f"{LINE}, L 60 m, B 30 m": [],
    f"{LINE} kompl. verdübeln": [],
    "34117 K'sel 8 m 120x120 Beton": [],
}
# None of these may get an answer, before or after a complete line.
HOSTILE = [
    # The substrate and its state
    *("Untergrund Lignatur", "Decke aus Heraklith", "Kuppel auf Heraklith", "Kielstegelement"),
    *("Kuppel aufgeständert", "Kuppel sitzt schwimmend", "Dach ist zerbombt", "Decke ausgelaugt"),
    *("Bewehrungsstahl blank", "Decke karbonatisiert", "Hausbock", "Dach voller Hausbock"),
    *("Kranz auf Schlacke", "Kuppel über Tektalan", "Decke: Kaiser", "Holorib", "Einsturzmeldung"),
    *("Dübel ziehen nicht", "Schrauben greifen kaum", "Dach versottet", "Asbestverdacht"),
    *("Achtung Termiten", "Untergrund bitte abklopfen", "Durchfeuchtungsproblem", "Decke mroch"),
    *("Gutachter bemängelt Karbonatisierung", "Kuppel mit Unterfütterung", "Setzungsproblem"),
    # An open building
    *("Halle ist wandlos", "luftige Halle", "Halle ofen", "Kuppel im Pavillon", "Waschanlage"),
    *("Kuppel überm Bahnsteig", "Kuppel für Tribüne", "Halle unverkleidet", "Kuppel Laubengang"),
    *("Fassade kommt später", "Kuppel für die Loggia", "Halle zugig", "Kuppel der Veranda"),
    *("Kuppel oberhalb Durchfahrt", "Kuppel fürs Bushäuschen", "Gebäude entkernt"),
    # A slope, or an exposed site
    *("Dach abschüssig", "Kuppel im Gewölbe", "Tonnengewölbe", "Kuppel schiefstehend"),
    *("Schmetterlingsdach", "Kuppel in der Mansarde", "Dach fällt stark", "Kuppel Gaube"),
    *("Haus auf Anhöhe", "Kuppel windumtost", "Gebäude am Abgrund", "Halle am Wattenmeer"),
    *("Kuppel sturmgepeitscht", "Baustelle Hochplateau", "Kuppel auf dem Felsen"),
    # The roof's edge
    *("Kuppel randständig", "Kuppel sitzt peripher", "Kuppel übereck", "Kuppel am Gesims"),
    *("Kuppel seitlich", "Kuppel nahe Regenrinne", "Kuppel Dachüberstand", "Kuppel rinnennah"),
    *("Kuppel zuäußerst", "Kuppel dicht beim Fallrohr", "Kuppel außermittig", "Kuppel dezentral"),
    *("Kuppel Richtung Dachende", "Kuppel grenzt ans Gesims", "Kuppel bündig Blende"),
    # Remarks that look harmless
    *("Kuppel aufgebockt", "Kuppel verkantet", "Kuppel versetzt zur Rinne"),
    *("Kuppel mit Gratanschluss", "Kuppel mit Dachrinne daneben", "Kuppel mit Keilunterlage"),
    *("Kuppel mit Seeblick", "Kunde hat eine Kaltscheune", "Kunde will Wintergarten"),
    *(
        "Chef sagt Tonnenschale",
        "Architekt plant Durchlüftungsöffnungen",
        "Mieter meldet Tropfstellen",
    ),
    *("bitte Hangrutsch beachten", "bitte Attikanähe beachten", "bitte Brandruine beachten"),
    *(
        "wir stehen aufm Leuchtfeuer",
        "Foto zeigt Ausblühungen",
        "Hausmeister berichtet Absenkungen",
    ),
    *("Kolonne meldet Hohlstellen", "Verladestation", "Tankstation"),
    *("Bergstation", "Aussichtsplattform", "Müllsammelplatz"),
    *("Fahrradabstellanlage", "Schadstoffgutachten", "Abbruchgenehmigung"),
    *("stellenweise", "Velux Schwingfenster", "Velux Steildachfenster"),
    *("Kuppel geneigt eingebaut", "Kuppel gekippt", "Kuppel verkeilt"),
    *("Kuppel eingerückt", "Leichtd.", "Vord."),
    *("Hohlk.", "Randl.", "Sattel."),
    *("Bohle angenagelt", "Nachtrag 12 Grad", "Anfrage Bootssteg"),
    *("Angebot Freilager",),
    # Another place, or another meaning for a number
    *("Kuppel geht nach Borkun", "Kuppel für Nordernei", "Wind 4", "Teile 4", "Gefälle 12"),
    "Neigung 12° C 25/30",
    *("Empore 12 m", "Bohle nicht verdübelt"),
]
LINES = [
    *(f"{SITE}, Beton, Kuppel 120x120, {words}" for words in HOSTILE),
    *(f"{words}, Kuppel 120x120, {SITE}, Beton" for words in HOSTILE),
    *(f"{SITE} Beton Kuppel 120x120 Deckel", f"{SITE} Beton Kuppel Deckel 120x120"),
    *("Kassel 8 m Empore Kuppel 120x120 Beton", f"4 {LINE}", f"Borkum: 34117 {LINE}"),
    *(f"{DOME} zerschossen: Beton", f"{DOME} Holzbohle abgeschraubt", f"{DOME} Holzbohle geklebt"),
]


@pytest.fixture(scope="module")
def found(scripts):
    lines = [*PASSED, *LINES, f"{LINE}, Kranz auf Kranz"]
    return dict(zip(lines, outcomes(scripts, lines), strict=True))


@pytest.mark.parametrize(("line", "unused"), PASSED.items())
def test_what_cannot_matter_needs_no_tap(found, line, unused):
    assert (found[line]["answer"] or {}).get("inputs") == JOB, found[line]
    assert found[line]["unused"] == unused


def test_no_uncommon_word_that_matters_is_passed_over(found):
    assert [line for line in LINES if found[line]["answer"]] == []


def test_an_old_kerb_is_a_choice_of_its_own(found):
    [question] = found[f"{LINE}, Kranz auf Kranz"]["questions"]
    assert question["choices"] == [{"substrate": "concrete"}, {"substrate": "stacked"}]
