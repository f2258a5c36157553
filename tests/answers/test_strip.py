import pytest

from generator.answers.strip import StripQuestion, look_up_strip
from generator.reading._errors import InputError
from generator.tables.strips._sheets import strip_dataset

WORKED = StripQuestion(zone="2", terrain="inland", height="10", width="2,5", length="20")


def row(catalog, **changes):
    return look_up_strip(catalog, WORKED._replace(**changes)).row


@pytest.mark.parametrize(
    "sides",
    [{}, {"width": "20 m", "length": "2.5"}, {"width": "250 cm", "length": "20.000 mm"}],
)
def test_the_worked_strip(catalog, sides):
    found = row(catalog, **sides)
    assert (found["count"], found["spacing_mm"], found["force_kn"]) == (158, 300, 0.37)
    assert (found["status"], found["q_kn_m2"]) == ("predesign", 0.65)


def test_a_resistance_picks_the_spacing(catalog):
    found = row(catalog, resistance="0,25 kN")
    assert (found["count"], found["spacing_mm"]) == (234, 200)
    found = row(catalog, resistance="0.12")
    assert (found["status"], found["count"], found["required_kn"]) == ("fails", None, 0.13)


def test_the_force_is_the_next_width_of_the_table_and_the_count_the_real_one(catalog):
    table = {
        r[3]: r[5]
        for r in strip_dataset(catalog.domes.wind_cases).rows
        if r[:3] + r[4:5] == (2, "inland", 10, 300)
    }
    assert row(catalog, width="0,5")["force_kn"] == table[1.0]
    found = row(catalog, width="2,01", length="2,2")
    assert (found["force_kn"], found["count_short_side"], found["count_long_side"]) == (
        table[2.5],
        9,
        9,
    )


def test_area_and_building_act_as_on_a_dome(catalog):
    # 1.5 · 0.65 · (2.0 + 0.8) · 1.0/2 · 0.3 = 0.4095
    assert row(catalog, width="1", area="G", building="open")["force_kn"] == 0.41


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"width": "6,01"}, "--width: 6.01 m has no answer"),
        ({"width": "0,49"}, "--width: 0.49 m has no answer"),
        ({"length": "101"}, "--length: 101 m has no answer"),
        ({"length": None}, "--length is missing"),
        ({"resistance": "650"}, "--resistance: .* newtons"),
        ({"resistance": "0"}, "--resistance: .* above zero"),
        ({"support": "OSB"}, "--support: .* Holzbinder"),
    ],
)
def test_refusals(catalog, changes, cause):
    with pytest.raises(InputError, match=cause):
        row(catalog, **changes)
