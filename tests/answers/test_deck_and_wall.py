"""One roof deck and one wall."""

import pytest
from hypothesis import given, settings, strategies as st

from generator.answers.deck import DeckQuestion, look_up_deck
from generator.answers.wall import WallQuestion, look_up_wall
from generator.build import load
from generator.catalog.loading._places import gazetteer
from generator.reading._errors import InputError
from tests.support import OPERATOR

ROOF = DeckQuestion(
    height="10", span="6", spans="2", load="0.35", end_bearing="90", inner_bearing="200"
)
WORKED = ROOF._replace(zone="2", terrain="inland", snow_zone="2", lowland="yes", altitude="50")
WALL = WallQuestion(
    zone="3", terrain="coast", height="25", profile="sp45-150-pos", thickness="1,00", spans="2"
)


def deck(catalog, question=WORKED, **changes):
    return look_up_deck(catalog, question._replace(**changes)).rows


def thicknesses(rows):
    return [row["thickness_mm"] for row in rows]


def test_the_worked_decks(catalog):
    rows = deck(catalog)
    assert [row["area"] for row in rows] == ["H", "G", "F"]
    assert (rows[0]["snow_kn_m2"], rows[0]["q_kn_m2"], thicknesses(rows)) == (0.85, 0.65, [1.0] * 3)
    rows = deck(catalog, zone="4", terrain="coast")
    assert (rows[0]["q_kn_m2"], thicknesses(rows)) == (1.25, [1.0, 1.25, 1.5])
    assert [row["governs"] for row in rows[1:]] == ["up", "up"]
    rows = deck(catalog, inner_bearing="160")
    assert (rows[0]["loading"], thicknesses(rows)) == ("down-10-100", [1.13] * 3)
    assert (rows[2]["wider_loading"], rows[2]["wider_thickness_mm"]) == ("down-90-200", 1.0)


def test_the_loads_add_up(catalog):
    # g = 0.35 + 0.13; 0.48 + 0.68 + 0.078; (0.48 + 2.3 · 0.68) / 1.5; 2.5 · 0.65
    checks = deck(catalog)[2]["checks"]
    assert {name: use["load_kn_m2"] for name, use in checks.items()} == {
        "down": 1.24,
        "lowland": 1.37,
        "up": 1.63,
    }
    assert "lowland" not in deck(catalog, lowland="no")[2]["checks"]
    assert deck(catalog, large="ja")[2]["mu"] == 1


@pytest.mark.parametrize(
    "changes",
    [
        {"load": "35 kg/m²"},
        {"load": "35kg/qm"},
        {"load": "0,35 kN/m2"},
        {"span": "5,76 m"},
        {"span": "6.000 mm", "end_bearing": "9 cm", "spans": "2 Felder"},
        {"snow_zone": "SLZ 2", "lowland": "Ja", "profile": "M 200/420"},
    ],
)
def test_values_as_people_type_them(catalog, changes):
    assert deck(catalog, **changes) == deck(catalog)


def test_one_span_has_no_inner_bearing_and_a_short_span_takes_the_first_length(catalog):
    [row, *_] = deck(catalog, spans="1", inner_bearing=None, span="2")
    assert (row["loading"], row["length_m"]) == ("down-90-200", 3)


def test_walking_can_govern(catalog):
    # 0.75 mm may be walked on up to 6.45 m over one span.
    light = {"spans": "1", "load": "0", "snow_zone": "1", "lowland": "no", "zone": "1"}
    assert deck(catalog, span="6,25", **light)[0]["thickness_mm"] == 0.75
    row = deck(catalog, span="6,5", **light)[0]
    assert (row["thickness_mm"], row["governs"]) == (0.88, "walking")


def test_if_no_sheet_passes_it_fails(catalog):
    assert {(r["status"], r["thickness_mm"]) for r in deck(catalog, span="10", load="3")} == {
        ("fails", None)
    }


@pytest.mark.parametrize(
    ("changes", "snow"),
    [
        ({"place": "Bremen"}, ("2", True, 250, 0.85)),
        ({"place": "Bremen", "snow_zone": "3"}, ("3", True, 250, 1.10)),
        ({"place": "34497", "altitude": "371"}, ("2a", False, 400, 1.52)),
        ({"place": "Kassel", "altitude": "170", "snow_zone": "2"}, ("2", False, 200, 0.85)),
    ],
)
def test_snow_comes_from_the_place(catalog, changes, snow):
    [row, *_] = deck(catalog, ROOF, **changes)
    assert (row["snow_zone"], row["lowland"], row["altitude_m"], row["snow_kn_m2"]) == snow


def test_of_several_snow_zones_the_highest_is_taken_and_named(catalog):
    split = next(
        place
        for place in gazetteer().places.values()
        if place.ground.snow_zones == ("2", "3") and len(place.ground.winds) == 1
        if place.ground.relief == "low"
    )
    answer = look_up_deck(catalog, ROOF._replace(place=split.key))
    assert answer.rows[0]["snow_zone"] == "3"
    assert "several snow zones" in answer.taken[-1]


@pytest.mark.parametrize(
    ("question", "cause"),
    [
        (WORKED._replace(span="10,01"), "--span is beyond its table, which ends at 10 m"),
        (WORKED._replace(span="0"), "--span: .* above zero"),
        (WORKED._replace(spans="4"), "--spans: .* 1, 2 or 3"),
        (WORKED._replace(load=None), "--load is missing"),
        (WORKED._replace(load="35"), "--load: 35 kN/m2 is implausible. If it is kg/m2"),
        (WORKED._replace(load="-0,1"), "--load: .* outside 0 to 5"),
        (WORKED._replace(load="35 kg/m"), "--load: .* not a plain number"),
        (WORKED._replace(end_bearing="39"), "--end-bearing: .* at least 40 mm"),
        (WORKED._replace(inner_bearing=None), "--inner-bearing is missing"),
        (WORKED._replace(inner_bearing="80"), "--inner-bearing of 100 mm"),
        (WORKED._replace(building="open"), "--building: .* only if closed"),
        (WORKED._replace(profile="sp45-150-pos"), "--profile: .* m200-420"),
        (WORKED._replace(snow_zone=None), "--snow-zone is missing .1, 1a, 2, 2a, 3"),
        (WORKED._replace(lowland=None), "--lowland is missing"),
        (WORKED._replace(altitude=None), "--altitude is missing"),
        (ROOF._replace(place="Kassel", altitude="170"), "--snow-zone .* building authority"),
        (ROOF._replace(place="Braunlage", altitude="600", snow_zone="3"), "building authority"),
        (ROOF._replace(place="34497"), "--altitude is missing .* about 371 m"),
        (ROOF._replace(place="34497", altitude="37"), "--altitude: .* slip"),
        (ROOF._replace(place="Bremen", snow_zone="1a"), "--snow-zone: .* milder"),
        (ROOF._replace(place="Bremen", lowland="no"), "--lowland: .* refused"),
    ],
)
def test_deck_refusals(catalog, question, cause):
    with pytest.raises(InputError, match=cause):
        look_up_deck(catalog, question)


def test_an_operators_profile_needs_its_weight(weighed):
    answer = look_up_deck(load(OPERATOR)[0], WORKED)
    assert {row["profile"] for row in answer.rows} == {"m200-420"}
    assert answer.taken == ["tp135-310 is left out: its data lack the sheet's weight."]
    rows = deck(load(weighed)[0], span="4")
    assert [(row["profile"], row["loading"]) for row in rows[::3]] == [
        ("m200-420", "down-90-200"),
        ("tp135-310", "down-40-160"),
    ]


SCALES = {
    "snow_zone": ["1", "1a", "2", "2a", "3"],
    "altitude": ["0", "300", "420", "600", "800"],
    "lowland": ["no", "yes"],
    "large": ["no", "yes"],
    "load": ["0", "0.2", "0.5", "1", "2"],
    "span": [f"{tenths / 10}" for tenths in range(25, 101, 3)],
    "zone": ["1", "2", "3", "4"],
    "height": ["8", "15", "25", "50"],
}


@settings(max_examples=50)
@given(st.data(), st.sampled_from("123"), st.sampled_from(["100", "200"]))
@pytest.mark.sweep
def test_more_snow_load_span_or_wind_never_gives_a_thinner_sheet(catalog, data, spans, inner):
    pairs = {
        name: sorted((data.draw(st.sampled_from(scale)) for _ in "ab"), key=scale.index)
        for name, scale in SCALES.items()
    }
    milder = {name: pair[0] for name, pair in pairs.items()} | {
        "spans": spans,
        "inner_bearing": inner,
    }
    before = thicknesses(deck(catalog, **milder))
    for name, (_, harsher) in pairs.items():
        after = thicknesses(deck(catalog, **milder | {name: harsher}))
        assert all((a or 99) >= (b or 99) for a, b in zip(after, before, strict=True)), name


def test_the_worked_wall(catalog):
    rows = look_up_wall(catalog, WALL).rows
    assert [(row["area"], row["max_length_m"]) for row in rows] == [("A", 1.18), ("B", 1.33)]
    # 1.5 · 1.30 · 1.1 · 1.25 · 1.33 · 0.15 = 0.535
    assert rows[1]["fastener_kn"] == 0.54


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"height": "25,5"}, "at most 25 m"),
        ({"zone": "4", "terrain": "north-sea-island", "height": "12"}, "at most 10 m"),
        ({"zone": "2", "terrain": "inland", "altitude": "850"}, "at most 800 m"),
        ({"building": "offen"}, "--building: .* only if closed"),
        ({"profile": "m200-420"}, "--profile: .* sp18-76-r5"),
        ({"profile": "sp27-111-r5", "thickness": "0,7"}, "no pull-through value"),
        ({"thickness": "0,95"}, "--thickness: .* not listed"),
        ({"spans": None}, "--spans is missing"),
    ],
)
def test_wall_refusals(catalog, changes, cause):
    with pytest.raises(InputError, match=cause):
        look_up_wall(catalog, WALL._replace(**changes))
