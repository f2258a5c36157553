import re

import pytest

from generator.catalog.records._names import Substrate
from generator.design.domes import Gap, Status
from generator.tables import _wording as wording
from generator.tables.domes._slip import phrases, slip_data

PHRASES = phrases()
GERMAN = PHRASES["de"]


@pytest.mark.parametrize("language", ["en", "pl", "ro", "tr"])
def test_a_translation_has_every_phrase_with_the_germans_gaps_and_figures(language):
    def figures(text):
        return sorted(re.findall(r"\{\w+\}|\d+|\([HGF]\)", text))

    for key, german in GERMAN.items():
        assert PHRASES[language][key].strip(), key
        assert figures(PHRASES[language][key]) == figures(german), key


def test_the_german_is_the_finders():
    """Whoever rewords one of these must look at its translations."""
    shared = {
        "timber": wording.TIMBER,
        "verify": wording.banner(Status.PREDESIGN).reason,
        **{f"terrain.{name}": text for name, text in wording.TERRAINS.items()},
        **{f"substrate.{name}": text for name, text in wording.SUBSTRATES.items()},
    }
    del shared[f"substrate.{Substrate.ALUMINIUM}"]
    for status in (Status.GUIDELINE, Status.PREDESIGN):
        shared[f"status.{status}"] = wording.banner(status).title[2:]
    assert {key: GERMAN[key] for key in shared} == shared


def test_every_case_has_its_phrase():
    cases = {"gap": Gap, "area": wording.AREAS, "building": wording.BUILDINGS}
    assert {f"{field}.{name}" for field, names in cases.items() for name in names} <= set(GERMAN)


def test_every_support_of_anlage_4_has_its_phrase(catalog):
    for fastener in catalog.strip_fasteners:
        assert GERMAN[f"support.{fastener.support}"] == fastener.support


def test_the_flange_takes_the_next_drill_that_is_1_mm_wider_than_the_screw(catalog):
    drills = slip_data(catalog.domes)["drills"]
    assert (drills["steel drill-4.8x32"], drills["timber assy-6x70"]) == ("6", "7")
    assert len(drills) == len(catalog.domes.fasteners)
