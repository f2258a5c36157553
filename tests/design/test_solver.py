"""The load tables against PyniteFEA. The checks are written out here as the sources state them."""

import random

import pytest
from Pynite import FEModel3D

from generator.design.spans import BEAMS
from tests.support import dataset, grouped

# The tabulated deflection factors have four digits.
TOLERANCE = 1e-4


def solve(spans, length, load, stiffness):
    model = FEModel3D()
    model.add_material("sheet", stiffness, stiffness, 0.3, 0)
    model.add_section("metre", 1, 1, 1, 1)
    for i in range(spans + 1):
        model.add_node(f"N{i}", i * length, 0, 0)
        model.def_support(f"N{i}", True, True, True, True, False, False)
    for i in range(spans):
        model.add_member(f"M{i}", f"N{i}", f"N{i + 1}", "sheet", "metre")
        model.add_member_dist_load(f"M{i}", "FY", -load, -load)
    model.analyze_linear(check_stability=False)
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
