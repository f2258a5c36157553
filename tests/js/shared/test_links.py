"""What is left of a link gives the whole link's answer, or none."""

import random
from urllib.parse import urlencode

import pytest

from tests.support import in_deno, sample_site

# The answer to a search string, by each page's own reading of it. `written` is the link to it.
FINDERS = """
  const [{ load }, { Reading }, { readAddress }, { writeLink }, domes, strips, deck, wall, slip,
    slips] = await Promise.all(["shared/data", "shared/reading", "finder/address", "shared/links",
      "domes/lookup", "strips/lookup", "profiles/deck", "profiles/wall", "slip/read", "slip/data",
    ].map(js));
  const finders = {
    dome: [await load("finder"), domes.lookUp, domes.domeInputs],
    strip: [await load("strip"), strips.lookUpStrip, strips.stripInputs],
    deck: [await load("deck"), deck.lookUpDeck, deck.deckInputs],
    wall: [await load("wall"), wall.lookUpWall, wall.wallInputs],
    slip: [await slips.loadData(), slip.readSlip, (each) => each.inputs],
  };
  const answerTo = async (kind, search) => {
    const { values, fault } = await readAddress(kind !== "deck", new URL(`file:///${search}`));
    const [data, lookUp, inputsOf] = finders[kind];
    const answer = !fault && await lookUp(data, new Reading(values));
    // A district's address is read back with the 800 m that the answer had assumed anyway.
    const inputs = answer && inputsOf(answer);
    if (inputs?.altitude === 800 && kind !== "deck") delete inputs.altitude;
    return answer ? writeLink(inputs) : null;
  };"""
CUT = f"""async ([kind, values]) => {{ {FINDERS}
  const typed = writeLink(values);
  const whole = await answerTo(kind, typed);
  const link = whole ?? typed; // without an answer, the address holds what was typed
  const others = [];
  for (let end = 0; end <= link.length; end++) {{
    const answer = await answerTo(kind, link.slice(0, end));
    if (answer !== whole && (answer !== null || end === link.length)) others.push(end);
  }}
  return [Boolean(whole), others];
}}"""
READ = f"""async (search) => {{ {FINDERS} return answerTo("dome", search); }}"""
RELEASED = "?zone=2&terrain=inland&height=12&size=120x150&substrate=steel&thickness=0.75"


def sample(kind, chance):
    area = chance.choice([None, "G", "F"])
    position = {"roof_length": "50.5", "roof_width": "25", "x": "14.25", "y": "13.15"}
    position |= chance.choice([{}, {"y": "2.19"}, {"x": "2.19", "turned": "yes"}])
    placing = {"area": area} | chance.choice([{}, position])
    dome = {"size": chance.choice(["120x150", "d120", "100x100"])} | placing
    dome |= {"substrate": chance.choice(["steel", "concrete"]), "thickness": "1.25"}
    laid = {"bays": "3x5.5+4.25", "parapet": "0.75", "sheet_length": "12.5"}
    laid |= {"load": "12 kg/m² + 160 mm × 135 kg/m³"}
    own = {
        "dome": dome | {"part": chance.choice([None, "special"])},
        "slip": dome | {"flange": chance.choice([None, "175x205"]), "lang": "pl"},
        "strip": {"width": "2.5", "length": "25", "resistance": "0.35"} | placing,
        "deck": chance.choice([{"span": "5.5", "spans": "2", "load": "0.35"}, laid])
        | {"snow_zone": "2a", "lowland": "yes"}
        | {"end_bearing": "90", "inner_bearing": "200", "large": chance.choice([None, "yes"])},
        "wall": {"profile": "sp45-150-pos", "thickness": "1", "spans": "2"},
    }
    return sample_site(chance) | own[kind]


@pytest.mark.sweep
@pytest.mark.parametrize("kind", ["dome", "slip", "strip", "deck", "wall"])
def test_a_link_cut_at_any_character(scripts, kind):
    chance = random.Random(16)
    results = in_deno(scripts, CUT, [[kind, sample(kind, chance)] for _ in range(80)])
    assert [others for _, others in results if others] == []
    assert sum(is_answered for is_answered, _ in results) >= 8


def test_a_garbled_parameter_is_read_rightly_or_refused(scripts):
    right = [
        *("&area=G", "&amp;area=G", "&amp;amp;area=G", "&amp%3Barea=G", "&#38;area=G", "&Area=G"),
        *("&AREA=g", "%26area%3DG", "%26area=G", "&area%3DG", "?area=G", ";area=G", "#area=G"),
        *("\\u0026area=G", "&%20area=G", "&area=G&area=G", "&area=G.", "&area=G)", "&&area=G&"),
        *("&area=G&utm_source=a&utm_source=b&fbclid=", "&area=G?si=x", "&area=G#oben"),
    ]
    refused = ["&area=", "&area", "&are", "&area=G&area=H", "&Area=G&area=H", "&area=GH"]
    refused += ["&building=", "&altitude=", "&height=8", "&fastener=drill-4", "&part=spec"]
    found = in_deno(scripts, READ, [RELEASED + end for end in right + refused])
    edge = f"?begin=1&{RELEASED[1:]}&area=G&end=1"
    assert dict(zip(right + refused, found, strict=True)) == {
        **dict.fromkeys(right, edge),
        **dict.fromkeys(refused),
    }


def test_a_position_that_lost_a_value_is_refused(scripts):
    whole = {"roof_length": 50, "roof_width": 25, "x": 25, "y": 2.2, "turned": "yes"}
    ends = [urlencode(whole | {name: ""}) for name in whole]
    ends += [urlencode({k: v for k, v in whole.items() if k != name}) for name in list(whole)[:4]]
    ends += [urlencode(dict.fromkeys(whole, "")), "roof_l", urlencode(whole)[:-6]]
    found = in_deno(scripts, READ, [f"{RELEASED}&{end}" for end in [urlencode(whole), *ends]])
    assert found == [f"?begin=1&{RELEASED[1:]}&{urlencode(whole)}&end=1", *[None] * len(ends)]


def test_what_a_messenger_adds_to_a_whole_link_is_harmless(scripts):
    link = f"?begin=1&{RELEASED[1:]}&area=G&end=1"
    garbled = [f"{link}.", f"{link}&gclid=1", link.replace("&", "&amp;"), f"?ref=x&{link[1:]}"]
    garbled.append("?" + link[1:].replace("&", "%26").replace("=", "%3D"))
    assert in_deno(scripts, READ, garbled) == [link] * len(garbled)
