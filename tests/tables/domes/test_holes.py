from dataclasses import replace

import pytest

from generator.tables.domes._holes import flange_drill, plug_hole


def test_the_holes_of_anlage_3(catalog):
    holes = {f.fastener: (flange_drill(f), *plug_hole(f)) for f in catalog.domes.fasteners}
    assert holes["assy-6x70-plug"] == (7, 8, 80)
    assert holes["spengler-4.5x65-plug"] == (5.5, 6, 75)
    assert holes["gb8-5x85"] == (6, 8, None)  # the name lacks the plug's length
    assert (holes["drill-4.8x32"][0], holes["jt3-5.5x30"][0]) == (6, 6.5)


@pytest.mark.parametrize(
    ("screw", "plug", "hole"),
    [
        ("Schraube 7x65", "Rahmendübel 10x100", (10, 110)),
        ("Sonderschraube", "Dübel 10 × 100", (10, None)),
        ("Schraube 8 × 40", "Einschlaganker M8 × 30", (None, None)),
        ("Schraube 6 × 70", "Dübel Typ 12", (None, None)),
        ("Schraube 6 × 70", "Dübel 8 × 40 oder 10 × 50", (None, None)),
    ],
)
def test_an_operators_names_give_only_the_figures_that_are_clear(catalog, screw, plug, hole):
    own = replace(catalog.domes.fasteners[0], name=screw, plug=plug, in_guideline=False)
    assert plug_hole(own) == hole
