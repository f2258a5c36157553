import pytest

from generator.answers._places import find_places
from generator.answers._site import read_site
from generator.answers.dome import DomeQuestion
from generator.catalog.loading._domes import load_domes
from generator.catalog.loading._places import gazetteer
from generator.design.wind import all_cases
from generator.reading._errors import InputError
from tests.spellings import BAD_PLACES, PLACES

CASES = all_cases(load_domes().wind_cases)


def site(place, zone=None, terrain=None, altitude=None):
    case = read_site(
        CASES, DomeQuestion(zone, terrain, "8", None, None, None, place, altitude)
    ).case
    return case.zone, case.terrain


def test_nothing_is_missing_and_every_municipality_has_a_wind_case():
    known = gazetteer()
    assert sum(not place.is_district for place in known.places.values()) == 11_084
    assert len(known.postcodes) == 8_306
    winds = {wind for place in known.places.values() for wind in place.ground.winds}
    assert winds == {(case.zone, case.terrain) for case in CASES}


@pytest.mark.parametrize(("text", "names"), PLACES.items())
def test_a_name_as_people_write_it(text, names):
    assert {place.name for place in find_places(text)} == set(names.split("|"))


@pytest.mark.parametrize(("text", "cause"), BAD_PLACES.items())
def test_a_doubtful_place_is_never_taken(text, cause):
    with pytest.raises(InputError, match=cause):
        find_places(text)


def test_every_place_is_found_by_its_key_and_unless_a_city_has_it_by_its_name():
    for place in gazetteer().places.values():
        assert find_places(place.key) == [place]
        found = find_places(f"Kreis {place.name}" if place.is_district else place.name)
        assert place in found or (found[0].is_city and found[0].name == place.name), place


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        (("Iserlohn",), (1, "inland")),
        (("Binz",), (3, "coast")),
        (("Sylt",), (4, "north-sea-island")),
        (("Kiel", None, "coast"), (2, "coast")),
        (("Kassel", "3"), (3, "inland")),
        (("Hannover", None, "coast"), (2, "coast")),
        (("Nordfriesland", None, "north-sea-island"), (4, "north-sea-island")),
        (("Koblenz", "1"), (1, "inland")),
        (("Garmisch-Partenkirchen", None, None, "800"), (1, "inland")),
        (("09180", "1", "inland"), (1, "inland")),  # as release 1.0.0 wrote a high district
    ],
)
def test_what_a_place_settles(given, expected):
    assert site(*given) == expected


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        (("Kiel",), "--terrain is missing"),
        (("Koblenz",), "zone 1 holds for Gebiet rechts der Mosel"),
        (("Frankfurt",), "06412000 for Frankfurt am Main"),
        (("Borkum", None, "coast"), "milder"),
        (("Fehmarn", None, "inland"), "milder"),
        (("Hannover", "1"), "milder"),
        (("Garmisch-Partenkirchen",), "--altitude is missing"),
        (("Garmisch-Partenkirchen", "1", "inland"), "--altitude is missing"),
        (("Garmisch-Partenkirchen", None, None, "70"), "likely a slip"),
    ],
)
def test_what_it_asks_or_refuses(given, cause):
    with pytest.raises(InputError, match=cause):
        site(*given)


def test_most_postcodes_need_no_question_and_none_gets_a_milder_wind():
    settled = 0
    for code, places in gazetteer().postcodes.items():
        try:
            wind = site(code)
        except InputError:
            continue
        settled += 1
        assert {each for place in places for each in place.ground.winds} == {wind}
    assert 0.82 < settled / 8_306 < 0.85
