"""Sets of pasted lines, model-written and model-labelled. Each file in corpus/ is one set."""

import csv
from pathlib import Path

import pytest

from generator.answers._places import find_places
from tests.js.line.outcomes import outcomes

ROWS = {
    f"{path.stem}{number}": row
    for path in sorted(Path(__file__).with_name("corpus").glob("*.tsv"))
    for number, row in enumerate(
        csv.DictReader(
            path.read_text("utf-8").splitlines(), delimiter="\t", quoting=csv.QUOTE_NONE
        ),
        start=1,
    )
}
# The `answer` rows that still need a tap, by set and row, such as "a7".
NEED_A_TAP = {"b1"}  # Koblenz lies in two wind zones, so that question is needed


@pytest.fixture(scope="module")
def found(scripts):
    lines = [row["line"].replace("\\n", "\n").replace("\\t", "\t") for row in ROWS.values()]
    return dict(zip(ROWS, outcomes(scripts, lines), strict=True))


def named(*expectations):
    return [name for name, row in ROWS.items() if row["expect"] in expectations]


@pytest.mark.parametrize("name", named("answer"))
def test_a_complete_line_gives_its_labelled_inputs(found, name):
    row, outcome = ROWS[name], found[name]
    if name in NEED_A_TAP:
        assert not outcome["answer"]
        assert outcome["questions"] or outcome["leftovers"]
        return
    assert outcome["answer"], outcome
    inputs = {"area": "H", "building": "closed", "quantity": "1"} | outcome["answer"]["inputs"]
    labelled = {
        "height": float(row["height"]),
        "thickness": float(row["thickness"]) if row["thickness"] else None,
        "quantity": row["quantity"] or "1",
        **{field: row[field] for field in ("size", "substrate", "area", "building")},
    }
    assert {field: inputs.get(field) for field in labelled} == labelled
    if row["place"].startswith("zone "):
        assert f"zone {inputs['zone']} {inputs['terrain']}" == row["place"]
    else:
        assert inputs["place"] in [place.key for place in find_places(row["place"])]


@pytest.mark.parametrize("name", named("ask", "none"))
def test_any_other_line_gets_no_answer(found, name):
    assert not found[name]["answer"]
