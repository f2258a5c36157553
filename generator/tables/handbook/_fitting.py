"""The handbook's sheet on fasteners, the drill plan and the fitting rules."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

from generator.answers._fixings import Domes
from generator.catalog.records._constants import CONSTANTS
from generator.catalog.records._domes import Fastener
from generator.design import kerb
from generator.design._tape import tape_along
from generator.tables import _wording as wording
from generator.tables._sheet import Figure, Sheet, Text
from generator.tables._wording import number, plain
from generator.tables.domes._figures import drill_plan, flange_detail
from generator.tables.domes._holes import flange_drill, plug_hole
from generator.tables.domes._sheets import resistance_note
from generator.tables.guides._fitting import fastener_table, side_table, substrate_rule
from generator.tables.guides._written import EXAMPLE_DOME
from generator.tables.handbook._counts import WeakScrew
from generator.tables.handbook._leaves import Leaf, leaf


def fitting_sheet(domes: Domes, weak: Sequence[WeakScrew]) -> Sheet:
    catalog = domes.catalog
    weak_ones = {fixing.fastener for screw in weak for fixing in screw.fixings}

    def remark(fastener: Fastener) -> str:
        own = (
            "* Hält nicht immer „erf.“: Bei Größen mit Stern auf den Blättern "
            f"{Leaf.COUNTS} bis {Leaf.FITTING - 1} die eigene Tabelle suchen."
        )
        remarks = (_holes(fastener), *_approved(domes, fastener), fastener in weak_ones and own)
        return " ".join(each for each in remarks if each)

    rules = (
        *wording.FITTING_RULES,
        f"{wording.BOTH_BIND} {wording.CLOSE_SPACING}",
        substrate_rule(domes, "Das Handbuch"),
    )
    blocks = (
        fastener_table(catalog.fasteners, remark),
        Text("Montage", rules),
        _drill_plan(),
        side_table(catalog.sizes, kerb.SPACINGS),
    )
    return replace(
        leaf(Leaf.FITTING, "Montage", "Lichtkuppel: Schraube, Montage, Bohrplan", *blocks),
        notes=(wording.REQUIRED, "Beim Dübelloch geht die Angabe seines Herstellers vor."),
        conditions=wording.ROOFLIGHT_CONDITIONS,
        sources=(f"{wording.FVLR}, Abschnitt 5 und Anlage 3", "eigene Rechnung"),
    )


def _holes(fastener: Fastener) -> str:
    drill, hole = flange_drill(fastener), plug_hole(fastener)
    depth = f"{plain(hole.depth)} mm tief" if hole.depth else "Tiefe laut Hersteller"
    holes = (
        drill and f"Flansch mit Ø {plain(drill)} mm vorbohren.",
        hole.diameter and f"Dübelloch Ø {plain(hole.diameter)} mm, {depth}.",
    )
    return " ".join(each for each in holes if each)


def _approved(domes: Domes, fastener: Fastener) -> list[str]:
    """Words the operator's resistances of a fastener, with their sources and marks."""
    fixings = (
        fixing
        for each in domes.fixings.values()
        for fixing in each
        if fixing.fastener == fastener and (fixing.approved or fixing.ceiling)
    )
    notes = []
    for note, same in groupby(fixings, resistance_note):
        gauges = " / ".join(number(f.base.thickness) for f in same if f.base.thickness)
        notes.append(f"{gauges} mm: {note}" if gauges else note)
    return notes


def _drill_plan() -> Figure:
    pattern = kerb.pattern(EXAMPLE_DOME, kerb.WIDEST)
    side = round(EXAMPLE_DOME.long + 2 * CONSTANTS.flange)
    marks = tape_along(side, kerb.screws_along(EXAMPLE_DOME.long, kerb.WIDEST))
    return Figure(
        f"Bohrplan, als Beispiel bei {kerb.WIDEST} mm Abstand. Ihre Zahl je Seite steht in der "
        f"Tabelle darunter. Auf jeder Seite die Endschrauben {plain(CONSTANTS.end_distance)} mm "
        "von der Flanschkante anzeichnen, die übrigen gleichmäßig dazwischen: hier auf "
        f"{side} mm Flansch bei {', '.join(map(str, marks))} mm. Runde Kränze: alle gleichmäßig "
        "im Kreis.",
        (drill_plan(EXAMPLE_DOME, pattern), flange_detail(str(kerb.WIDEST))),
    )
