"""What a second line takes over from the first, however it is typed."""

import pytest

from tests.support import in_deno

# Each step is the line's text after a keystroke, or a change by hand.
TYPE = """async (steps) => {
  const [{ load }, { Reading }, { Inputs }, { readLine }, { lookUp }] = await Promise.all(
    ["shared/data", "shared/reading", "finder/inputs", "line/read", "domes/lookup"].map(js));
  const data = await load("finder");
  let [inputs, answer] = [new Inputs()];
  for (const step of steps) {
    if (typeof step === "string") inputs = inputs.typed(step, Boolean(answer));
    else if (step.place) inputs.setPlace(step.place);
    else inputs.set(step);
    inputs.setRead(await readLine(data, inputs.line));
    answer = !inputs.isDoubtful && await lookUp(data, new Reading(inputs.values));
  }
  const { place, zone, height, building, area } = inputs.values;
  return [place, zone, height, building, area].filter(Boolean).join(" ");
}"""
FIRST = "120x150 Holz Dachrand offen Kassel 12 m"


def typing(line):
    return [line[:end] for end in range(1, len(line) + 1)]


WAYS = {
    "pasted over": lambda line: [line],
    "typed over": typing,
    "cleared": lambda line: ["", *typing(line)],
    "erased": lambda line: [*reversed(typing(FIRST)[:-1]), "", *typing(line)],
}
SECOND = {
    "100x100 Beton": "Kassel 12 open",
    "100x100 Beton geschlossen": "Kassel 12 closed",
    "100x100 Beton Bremen": "Bremen",
    "Kiel 100x100 Beton": "Kiel",
    "100x100 Beton wz3": "3",
    "100x100 Beton 8 m hoch": "8",
}


@pytest.mark.parametrize("way", WAYS)
def test_a_second_line(scripts, way):
    found = in_deno(scripts, TYPE, [[*typing(FIRST), *WAYS[way](line)] for line in SECOND])
    assert dict(zip(SECOND, found, strict=True)) == SECOND


def test_changes_between_the_lines(scripts):
    position = {"roof_length": "50", "roof_width": "25", "x": "4", "y": "2"}
    cases = [
        ([FIRST, {"height": "20"}, "d100 Beton", "200x200 Gasbeton"], "Kassel 20 open"),
        ([FIRST, "", {"height": "20"}, *typing("d100 Beton")], "Kassel 20 open"),
        ([FIRST, {"zone": "3"}, "d100 Beton", {"place": "Bremen"}], "Bremen 12 open"),
        ([FIRST, "Bremen 9 m d100 xyzzy", "200x200 Gasbeton"], ""),
        (["Kassel 8m 120x150 Trapezblech 0,75", "100x150 Trapezblech 0,75"], "Kassel 8"),
        (["Kassel 8m d100 Holz", "200x200 Beton offen", "200x200 Beton"], "Kassel 8"),
        (["Kassel 8m d100 Holz", {"area": "G"}, {"area": "H"}, position], "Kassel 8"),
    ]
    assert in_deno(scripts, TYPE, [steps for steps, _ in cases]) == [kept for _, kept in cases]
