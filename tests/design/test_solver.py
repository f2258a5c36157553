"""The load tables against PyniteFEA. The checks are written out here as the sources state them."""

import random
from itertools import pairwise

import pytest
from Pynite import FEModel3D

from generator.answers.deck import DeckQuestion, look_up_deck
from generator.answers.wall import WallQuestion, look_up_wall
from generator.design._beam import solve_beam
from generator.design.spans import BEAMS
from tests.support import dataset, grouped, only

# The tabulated deflection factors have four digits.
TOLERANCE = 1e-4


def analyse(bays, load, stiffness):
    model = FEModel3D()
    model.add_material("sheet", stiffness, stiffness, 0.3, 0)
    model.add_section("metre", 1, 1, 1, 1)
    for i in range(len(bays) + 1):
        model.add_node(f"N{i}", sum(bays[:i]), 0, 0)
        model.def_support(f"N{i}", True, True, True, True, False, False)
    for i in range(len(bays)):
        model.add_member(f"M{i}", f"N{i}", f"N{i + 1}", "sheet", "metre")
        model.add_member_dist_load(f"M{i}", "FY", -load, -load)
    model.analyze_linear(check_stability=False)
    return model


def solve(spans, length, load, stiffness):
    model = analyse([length] * spans, load, stiffness)
    outer, reactions = model.members["M0"], [n.RxnFY["Combo 1"] for n in model.nodes.values()]
    effects = {
        "field_moment": -outer.min_moment("Mz"),
        "end_reaction": reactions[0],
        "deflection": -min(outer.deflection_array("dy", 801)[1]),
    }
    if spans > 1:
        effects["support_moment"] = outer.max_moment("Mz")
        effects["inner_reaction"] = reactions[1]
        effects["shear"] = -outer.min_shear("Fy")
    return effects


@pytest.mark.parametrize("spans", BEAMS)
def test_beam_coefficients(spans):
    ours = {name: factor for name, factor in BEAMS[spans]._asdict().items() if factor}
    assert solve(spans, 1, 1, 1) == pytest.approx(ours, rel=TOLERANCE)


def test_the_beam_over_unequal_bays():
    chance = random.Random(1857)
    for _ in range(40):
        bays = tuple(round(chance.uniform(1, 10), 2) for _ in range(chance.randint(1, 9)))
        model, ours = analyse(bays, 1, 1), solve_beam(bays)
        members = list(model.members.values())
        reactions = [node.RxnFY["Combo 1"] for node in model.nodes.values()]
        theirs = {
            "bays": bays,
            "field_moments": [max(-member.min_moment("Mz"), 0) for member in members],
            "deflections": [max(abs(m.deflection_array("dy", 401)[1])) for m in members],
            "end_reactions": [reactions[0], reactions[-1]],
            "support_moments": [member.moment("Mz", 0) for member in members[1:]],
            "inner_reactions": reactions[1:-1],
            "shears": [
                max(abs(left.shear("Fy", left.L())), abs(right.shear("Fy", 0)))
                for left, right in pairwise(members)
            ],
        }
        for name, values in ours._asdict().items():
            assert list(values) == pytest.approx(theirs[name], rel=TOLERANCE, abs=1e-8), bays


def utilisation(gauge, row, load):
    steel, up = row["profile"] == "m200-420", row["loading"].startswith("up")
    halved = row["loading"] == "up-second" and row["profile"][-2] == "r"
    given = {str(loading): values for loading, values in gauge.resistances.items()}
    values = given["up-every" if halved else row["loading"]]
    m_0, r_0, m_c, r_a, r_w, v_w = (
        (value := getattr(values, name)) and value / 1.1 / (2 if halved else 1)
        for name in ("m_0", "r_0", "m_c", "r_a", "r_w", "v_w")
    )
    inertia = gauge.section.i_up_cm4_m if up else gauge.section.i_down_cm4_m
    length = float(row["length_m"])
    e = solve(int(row["spans"]), length, 1.5 * load, (210e6 if steel else 70e6) * inertia * 1e-8)
    m, r, v = (e.get(name, 0) for name in ("support_moment", "inner_reaction", "shear"))

    checks = [e["field_moment"] / (values.m_f / 1.1), e["end_reaction"] / r_a, m / m_c]
    if r_w:
        checks.append(r / r_w)
    if m_0 and r_0:
        checks.append(m / m_0 + (r / r_0) ** (2 if row["profile"].startswith("sp45") else 1))
    if v_w:
        checks.append(v / v_w)
        if not steel:
            checks.append((m / m_c + v / v_w) / 1.3)
        elif v / v_w > 0.5:
            checks.append(m / m_c + (2 * v / v_w - 1) ** 2)
    if up and not steel:
        pitch = (
            int(row["profile"].split("-")[1]) / 1000 * (2 if row["loading"] == "up-second" else 1)
        )
        checks.append(max(r, e["end_reaction"]) * pitch / (gauge.pull_through.n_rk_kn / 1.33))
    if row["limit"] != "strength":
        checks.append(e["deflection"] / 1.5 / (length / int(row["limit"][1:])))
    return max(checks)


def test_the_tabulated_load_passes_and_a_hundredth_more_fails(site, catalog):
    gauges = {(p.type.profile, g.thickness): g for p in catalog.profiles for g in p.gauges}
    cells = [row for row in dataset(site, "spans") if row["load_kn_m2"]]
    tables = grouped(cells, "profile", "loading", "spans", "limit")
    assert len(tables) == 30 * 3 * 4
    chance = random.Random(1993)
    for key, rows in tables.items():
        for row in chance.sample(rows, 3 if key[3] == "strength" else 1):
            gauge, load = (
                gauges[row["profile"], float(row["thickness_mm"])],
                float(row["load_kn_m2"]),
            )
            assert load == 0 or utilisation(gauge, row, load) <= 1 + TOLERANCE, row
            assert utilisation(gauge, row, load + 0.01) > 1 - TOLERANCE, row


def combined(found, weight):
    """The loads of a deck, by loading and limit."""
    g, snow, q = found["load_kn_m2"] + weight, 0.8 * found["snow_kn_m2"], found["q_kn_m2"]
    loads = {
        (found["loading"], "L300"): g + snow + 0.6 * 0.2 * q,
        ("up-every", "L150"): q * {"H": 1.2, "G": 2.0, "F": 2.5}[found["area"]],
    }
    if found["lowland"]:
        loads[found["loading"], "strength"] = (g + 2.3 * snow) / 1.5
    return loads


def test_the_chosen_deck_passes_and_the_next_thinner_one_fails_its_table(site, catalog):
    [profile] = [each for each in catalog.profiles if each.type.profile == "m200-420"]
    printed = grouped(dataset(site, "spans"), "profile", "thickness_mm", "spans", "length_m")
    chance, checked = random.Random(1991), 0
    for _ in range(80):
        question = DeckQuestion(
            zone=chance.choice("1234"),
            terrain="inland",
            height=str(chance.randint(4, 30)),
            altitude=str(chance.randint(0, 500)),
            snow_zone=chance.choice(["1", "1a", "2", "2a", "3"]),
            lowland=chance.choice(["yes", "no"]),
            span=f"{chance.uniform(3, 8.5):.2f}",
            spans=chance.choice("123"),
            load=f"{chance.uniform(0, 0.8):.2f}",
            end_bearing=chance.choice(["60", "100"]),
            inner_bearing=chance.choice(["120", "200"]),
        )
        found = chance.choice(look_up_deck(catalog, question).rows)
        passing = [g for g in profile.gauges if g.thickness >= (found["thickness_mm"] or 99)]
        for gauge in passing[:1]:
            for (loading, limit), load in combined(found, gauge.section.weight_kn_m2).items():
                row = found | {"loading": loading, "limit": limit, "length_m": question.span}
                assert utilisation(gauge, row, load) <= 1 + TOLERANCE, question
            checked += 1
        for gauge in [g for g in profile.gauges if g not in passing][-1:]:
            section, length = gauge.section, found["length_m"]
            cells = printed["m200-420", f"{gauge.thickness:.2f}", question.spans, f"{length:.2f}"]
            walking = section.l_gr_single_m if question.spans == "1" else section.l_gr_multi_m
            assert length > walking or any(
                load > float(only(cells, loading=loading, limit=limit)["load_kn_m2"])
                for (loading, limit), load in combined(found, section.weight_kn_m2).items()
            ), question
    assert checked > 50


def test_a_wall_takes_the_lesser_span_of_its_wind_tables(site, catalog):
    keys = ("profile", "thickness_mm", "zone", "terrain", "height_m", "spans")
    cases = grouped([r for r in dataset(site, "wind_spans") if r["area"] in "ABD"], *keys)
    answered = [(key, rows) for key, rows in cases.items() if all(r["max_length_m"] for r in rows)]
    for (profile, thickness, zone, terrain, height, spans), rows in answered[::7]:
        question = WallQuestion(None, zone, terrain, height, None, None, profile, thickness, spans)
        printed = {row["area"]: float(row["max_length_m"]) for row in rows}
        for found in look_up_wall(catalog, question).rows:
            assert found["max_length_m"] == min(printed[found["area"]], printed["D"])
    assert len(answered) > 1000
