"""Every postcode and name resolves alike in the finder and on the command line."""

import pytest

from generator.answers._places import find_places
from generator.answers._site import read_site
from generator.answers.dome import DomeQuestion
from generator.catalog.loading._domes import load_domes
from generator.catalog.loading._places import gazetteer
from generator.design.wind import all_cases
from generator.reading._errors import InputError
from tests.spellings import BAD_PLACES, PLACES
from tests.support import in_deno

RESOLVE = """async (place) => {
  const [{ load }, { Reading }, { readSite }, { Gazetteer }, { findPlaces }] = globalThis.all ??=
    await Promise.all(
      ["shared/data", "shared/reading", "site/site", "site/gazetteer", "site/places"].map(js));
  const { places } = await findPlaces(await Gazetteer.open(), place);
  const reading = new Reading({ place, height: 8 });
  const site = await readSite((await load("finder")).site, reading);
  const wind = site && reading.isComplete ? [site.wind.zone, site.wind.terrain] : null;
  return [places.map((each) => each.key).sort(), wind];
}"""
CASES = all_cases(load_domes().wind_cases)


def in_python(place):
    keys = []
    try:
        keys = sorted(each.key for each in find_places(place))
        case = read_site(CASES, DomeQuestion(None, None, "8", None, None, place=place)).case
    except InputError:
        return [keys, None]
    return [keys, [case.zone, case.terrain]]


@pytest.mark.sweep
def test_every_postcode_name_and_key(scripts):
    known = gazetteer()
    texts = {*PLACES, *BAD_PLACES, *known.postcodes, *known.places}
    texts |= {place.name for place in known.places.values()}
    texts |= {name for name, _ in known.villages}
    texts |= {f"{code} {places[-1].name}" for code, places in known.postcodes.items()}
    texts = sorted(texts)
    for text, found in zip(texts, in_deno(scripts, RESOLVE, texts), strict=True):
        assert found == in_python(text), text
