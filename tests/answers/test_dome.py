"""Beyond the guideline: the worked values, and that a harsher case is never the easier one."""

import math

import pytest
from hypothesis import given, strategies as st

from generator.answers.dome import DomeQuestion, look_up_dome
from generator.catalog.loading._domes import load_domes
from generator.commands._dome_report import report
from generator.reading._errors import InputError
from tests.support import OPERATOR, dataset, only

CATALOGS = [load_domes(), load_domes(OPERATOR)]
USUAL = DomeQuestion("2", "inland", "12", "120x150", "timber")
RANKS = {"guideline": 0, "predesign": 1, "fails": 2}


def row(**changes):
    return look_up_dome(CATALOGS[0], USUAL._replace(**changes)).rows[0]


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"area": "G"}, {"status": "predesign", "spacing_mm": 150, "count": 48, "force_kn": 0.09}),
        ({"area": "Rand"}, {"suction_kn_m2": 2.16, "uplift_kn": 3.88, "area": "G"}),
        ({"building": "open"}, {"spacing_mm": 150, "count": 48, "uplift_kn": 4.05}),
        ({"building": "offen", "area": "f"}, {"status": "fails", "count": None, "uplift_kn": 6.75}),
        ({"height": "30"}, {"q_kn_m2": 1.00, "height_m": 30}),
        ({"zone": "4", "terrain": "north-sea-island"}, {"q_kn_m2": 1.70}),
        ({"height": "8", "altitude": "926 m ü. NN"}, {"q_kn_m2": 0.80, "status": "predesign"}),
        ({"height": "8", "altitude": "1.050"}, {"q_kn_m2": 0.85, "altitude_m": 1100}),
        ({"altitude": "800"}, {"q_kn_m2": 0.80, "status": "guideline"}),
        # q is below the guideline's 0.90, but the building is above its 25 m.
        ({"zone": "1", "height": "25,01"}, {"q_kn_m2": 0.85, "status": "predesign"}),
        # Rounded once: 1.7 · 0.32 · 3^0.37 · 1.1 = 0.899, where 0.85 · 1.1 would give 0.95.
        ({"zone": "1", "height": "30", "altitude": "900"}, {"q_kn_m2": 0.90}),
    ],
)
def test_worked_value(changes, expected):
    assert expected.items() <= row(**changes).items()


def test_the_thickness_of_another_substrate_does_not_refuse_timber():
    assert row(thickness="0,75") == row(thickness="40") == row()


def pairs(values):
    return st.lists(st.sampled_from(range(len(values))), min_size=2, max_size=2).map(
        lambda picks: [values[pick] for pick in sorted(picks)]
    )


@given(
    catalog=st.sampled_from(CATALOGS),
    wind=st.sampled_from([("1", "inland"), ("2", "inland"), ("3", "coast"), ("4", "Hallig")]),
    size=st.builds("{}x{}".format, st.integers(30, 300), st.integers(30, 300))
    | st.sampled_from(["120x150", "d120", "60x60"]),
    substrate=st.sampled_from(["timber", "steel", "aerated-concrete"]),
    heights=pairs(["3", "10", "10.01", "18", "25", "25.01", "30", "40", "50"]),
    altitudes=pairs(["0", "800", "800", "801", "950", "1100"]),
    areas=pairs("HHGF"),
    buildings=pairs(["closed", "open"]),
)
def test_a_harsher_case_never_gives_fewer_screws_or_a_better_status(
    catalog, wind, size, substrate, heights, altitudes, areas, buildings
):
    mild, harsh = (
        DomeQuestion(*wind, height, size, substrate, "0.75", None, altitude, building, area)
        for height, altitude, building, area in zip(
            heights, altitudes, buildings, areas, strict=True
        )
    )
    if int(wind[0]) > 2 and int(harsh.altitude) > 800:
        with pytest.raises(InputError):
            look_up_dome(catalog, harsh)
        return
    for easy, hard in zip(
        look_up_dome(catalog, mild).rows, look_up_dome(catalog, harsh).rows, strict=True
    ):
        assert (easy["count"] or math.inf) <= (hard["count"] or math.inf)
        assert RANKS[easy["status"]] <= RANKS[hard["status"]]
        assert easy["uplift_kn"] <= hard["uplift_kn"]


def test_the_worked_limits(site):
    key = {"size": "120x150", "building": "closed"}
    rows = dataset(site, "limits")
    assert len(rows) == 53 * 6 * 5
    middle = only(rows, **key, area="H", spacing_mm="300")
    assert (middle["max_q_kn_m2"], middle["count"], middle["required_kn"]) == ("0.90", "26", "0.11")
    assert only(rows, **key, area="G", spacing_mm="150")["max_q_kn_m2"] == "0.95"


def test_paper_and_lookup_take_the_same_spacing(site):
    """From the sheet of pressures to a sheet of limits, as a reader of the binder goes."""
    pressures = dataset(site, "pressures")
    assert len(pressures) == (8 + 2 * 3) * 6
    limits = dataset(site, "limits")
    for index, start in enumerate(range(0, len(limits), 5)):
        wind, cells = pressures[index % len(pressures)], limits[start : start + 5]
        holding = [c for c in cells if float(c["max_q_kn_m2"]) >= float(wind["q_kn_m2"])]
        found = row(
            **{name: wind[name] for name in ("zone", "terrain")},
            **{name: cells[0][name] for name in ("size", "area", "building")},
            height=wind["height_m"],
            altitude=wind["altitude_m"],
        )
        assert found["q_kn_m2"] == float(wind["q_kn_m2"])
        assert found["count"] == (int(holding[0]["count"]) if holding else None)


def test_among_equals_the_plug_with_an_approval_leads(catalog):
    answer = look_up_dome(catalog.domes, DomeQuestion("2", "inland", "8", "120x150", "Porenbeton"))
    assert answer.rows[answer.headline]["fastener"] == "gb8-5x85"


@pytest.mark.parametrize("thickness", ["2,2 cm", "2,2", "1 cm", "0,022 m", "22", "dick", "0", "-1"])
def test_a_thin_or_unreadable_thickness_of_timber_is_refused(catalog, thickness):
    with pytest.raises(InputError, match="--thickness"):
        look_up_dome(catalog.domes, USUAL._replace(thickness=thickness))


def test_a_thickness_is_read_for_every_substrate(catalog):
    assert look_up_dome(catalog.domes, USUAL._replace(thickness="6 cm")).rows[0]["count"] == 26
    with pytest.raises(InputError, match="not a number"):
        look_up_dome(catalog.domes, USUAL._replace(substrate="concrete", thickness="dick"))


def test_advice_for_a_corner_of_an_open_hall(catalog):
    text = report(look_up_dome(catalog.domes, USUAL._replace(area="F", building="open")))
    assert "With the flange at least 2.40 m from every edge (H): 48 screws at 150 mm." in text
    assert "With a closed building:" in text
    assert "uplift of 6.75 kN" in text
    assert "fastener that" not in text


def test_advice_names_a_fastener_only_where_the_resistance_governs(tmp_path):
    (tmp_path / "resistances.csv").write_text(
        "substrate,fastener,design_kn,source\n"
        "timber,assy-6x70,0.02,Testblatt\ntimber,spengler-4.5x45,0.02,Testblatt\n"
    )
    weak = load_domes(tmp_path)
    assert "With a fastener that holds 0.09 kN: 26 screws" in report(look_up_dome(weak, USUAL))
    advice = look_up_dome(weak, USUAL._replace(area="F", building="open")).advice
    assert {remedy.changes for remedy, _ in advice} == {
        frozenset({"area", "fastener"}),
        frozenset({"building", "fastener"}),
    }


def test_an_own_screw_without_a_resistance_does_not_take_the_headline(tmp_path):
    (tmp_path / "fasteners.csv").write_text(
        "substrate,name,washer,source\nconcrete,Prüfschraube,Scheibe,Testblatt\n", "utf-8"
    )
    answer = look_up_dome(load_domes(tmp_path), USUAL._replace(substrate="concrete"))
    assert [row["status"] for row in answer.rows] == ["guideline", "guideline", "predesign"]
    assert answer.rows[answer.headline]["fastener"] == "assy-6x70-plug"
