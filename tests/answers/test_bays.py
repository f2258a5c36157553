"""A deck over any bays, from its flags to its report."""

import json

import pytest

from generator.answers.deck import look_up_deck
from generator.build import load
from generator.reading._errors import InputError
from tests.decks import BAD, BAD_BAYS, BAYS, HALL, LOADS, WORKED
from tests.support import call


def deck(catalog, **changes):
    return look_up_deck(catalog, HALL._replace(**changes)).rows


def command(*more, **changes):
    flags = HALL._replace(**changes)._asdict().items()
    return call("deck", *(f"--{n.replace('_', '-')}={v}" for n, v in flags if v), *more).stdout


@pytest.mark.parametrize(("changes", "sheets", "thicknesses"), WORKED)
def test_the_worked_values_on_the_command_line(changes, sheets, thicknesses):
    rows = json.loads(command("--json", **changes))
    assert [row["thickness_mm"] for row in rows] == thicknesses
    assert {"+".join(str(len(bays)) for bays in row["sheets"]) for row in rows} == {sheets}


def test_the_report_names_sheets_reach_and_what_is_unconfirmed():
    said = command(parapet="1")
    for words in ("1.25 mm everywhere", "2 x 6.00 m", "drift 1.70", "5.00 m in", "unconfirmed"):
        assert words in said
    assert "drifts at parapets" not in said
    assert "Not checked: drifts at parapets" in command(bays="", span="6", spans="2", parapet="")


def test_bays_and_layers_as_people_write_them(catalog):
    assert {str(deck(catalog, bays=text)[0]["sheets"]) for text in BAYS} == {"[[6.0, 6.0, 4.5]]"}
    assert {deck(catalog, bays="6", load=text)[0]["load_kn_m2"] for text in LOADS} == {0.35}


@pytest.mark.parametrize(
    ("changes", "cause"),
    [(changes, english) for changes, (english, _) in BAD]
    + [({"bays": text}, "--bays: ") for text in BAD_BAYS],
)
def test_bad_input_names_its_cause(catalog, changes, cause):
    with pytest.raises(InputError, match=cause):
        deck(catalog, **changes)


@pytest.mark.parametrize("spans", "123")
def test_one_sheet_of_equal_bays_has_the_load_tables_cells(catalog, spans):
    given = {"inner_bearing": "100", "end_bearing": "40", "parapet": "0,8", "lowland": "no"}
    table = deck(catalog, bays=None, span="4", spans=spans, **given)
    laid = deck(catalog, bays=f"{spans}x4", **given)
    assert len(laid[0]["sheets"]) == 1
    assert [row["checks"] for row in laid] == [row["checks"] for row in table]
    assert "drift_kn_m2" in table[2]["checks"]["down"]


def test_what_is_said_to_allow_a_thinner_sheet_does_so(catalog):
    row = deck(catalog, inner_bearing="160")[2]
    assert (row["wider_loading"], row["longer_sheet_m"]) == ("down-90-180", 30)
    assert row["weakest"] == {"check": "end-reaction", "place": 3}  # the joint
    assert deck(catalog, inner_bearing="180")[2]["thickness_mm"] == row["wider_thickness_mm"] == 1
    longer = [deck(catalog, inner_bearing="160", sheet_length=m)[2] for m in ("29", "30")]
    assert [each["thickness_mm"] for each in longer] == [1.25, row["longer_thickness_mm"]]


def test_the_edge_reaches_five_metres_only_with_a_drift(catalog):
    assert [deck(catalog, parapet=h)[0]["edge_reach_m"] for h in ("0,34", "0,35")] == [2, 5]
    assert deck(catalog, parapet="1", height="30")[0]["edge_reach_m"] == 6


def test_of_an_operators_profiles_the_lightest_that_passes_leads(weighed):
    catalog = load(weighed)[0]

    def leads(**changes):
        return [(row["profile"], row["weight_kn_m2"]) for row in deck(catalog, **changes)[2::3]]

    assert leads(bays="4x4", end_bearing="40", inner_bearing="160", parapet="1") == [
        ("tp135-310", 0.1),
        ("m200-420", 0.162),
    ]
    assert [name for name, _ in leads(bays="4x7")] == ["m200-420", "tp135-310"]


def test_a_profile_without_all_values_is_not_interpolated(weighed):
    """Its one loading needs 160 mm, so on less each bay gets a sheet of its own."""
    catalog, own = load(weighed)[0], {"profile": "tp135-310", "bays": "2x4"}
    assert deck(catalog, inner_bearing="160", **own)[0]["sheets"] == [[4, 4]]
    assert deck(catalog, inner_bearing="159", **own)[0]["sheets"] == [[4], [4]]
