"""Answers the question for one dome. js/domes/lookup.js is its twin."""

import re
from functools import partial
from typing import Any, NamedTuple

from generator.answers._fixings import Domes, Fixing
from generator.answers._flags import optional, required
from generator.answers._placing import Placing, Position, read_placing
from generator.answers._site import read_site, refuse_excluded
from generator.catalog.records._domes import Base, DomeCatalog
from generator.catalog.records._names import STEEL_THICKNESSES, Substrate, parse_substrate
from generator.catalog.records._site import SITE
from generator.catalog.records._sizes import Size, parse_size
from generator.design import kerb
from generator.design._remedies import Remedy, remedies
from generator.design.domes import Gap, headline
from generator.design.fasteners import listed_thickness
from generator.design.rounding import round_up
from generator.design.wind import Exposure, all_cases
from generator.reading._errors import InputError
from generator.reading._quantities import (
    Kilonewtons,
    Metres,
    Millimetres,
    parse_length,
    parse_number,
)


class DomeQuestion(NamedTuple):
    zone: str | None
    terrain: str | None
    height: str | None
    size: str | None
    substrate: str | None
    thickness: str | None = None
    place: str | None = None
    altitude: str | None = None
    building: str | None = None
    area: str | None = None
    roof_length: str | None = None
    roof_width: str | None = None
    x: str | None = None
    y: str | None = None
    turned: str | None = None


class DomeAnswer(NamedTuple):
    """The result for one dome, with a row for each fastener.

    A row has the keys of domes.csv, then the conditions and the loads on the whole dome. `fixings`
    and `gaps` are in the order of the rows, and are empty for aluminium.
    """

    rows: list[dict[str, Any]]
    fixings: tuple[Fixing, ...]
    gaps: list[tuple[Gap, ...]]
    headline: int
    taken: list[str]  # notes on inputs that were rounded or taken from the place
    advice: tuple[tuple[Remedy, Kilonewtons], ...] = ()  # each remedy, with its screw force
    height: Metres | None = None  # as given
    position: Position | None = None


def look_up_dome(catalog: DomeCatalog, question: DomeQuestion) -> DomeAnswer:
    site = read_site(all_cases(catalog.wind_cases), question)
    asked = required("size", question.size, parse_size, "like 120x150 or d120")
    placing = read_placing(site, question, asked.short / 1000, asked.long / 1000)
    case, exposure = site.case, placing.exposure
    size = asked if asked in catalog.sizes else kerb.on_grid(asked)
    rounded = size != asked
    taken = site.notes + ([f"Size {asked} was rounded up to {size}."] if rounded else [])
    base = _base(question, taken)

    domes = Domes(catalog, exposure)
    fixings = domes.fixings[base]
    verdicts = [domes.verdict(case, size, fixing, rounded=rounded) for fixing in fixings]
    whole = {
        "area": exposure.area,
        "building": exposure.building,
        "altitude_m": case.altitude_m,
        "suction_kn_m2": round_up(kerb.suction(size, case.q_kn_m2, exposure)),
        "uplift_kn": round_up(kerb.uplift(size, case.q_kn_m2, exposure)),
    }
    lead = headline(verdicts, [fixing.footing for fixing in fixings]) if fixings else 0
    fails = bool(fixings) and not verdicts[lead].pattern
    return DomeAnswer(
        rows=[row._asdict() | whole for row in domes.rows(case, size, base, rounded=rounded)],
        fixings=fixings,
        gaps=[verdict.gaps for verdict in verdicts],
        headline=lead,
        taken=taken + placing.notes,
        advice=_advice(size, case.q_kn_m2, placing, fixings) if fails else (),
        height=site.height,
        position=placing.position,
    )


def _advice(
    size: Size, q: float, placing: Placing, fixings: tuple[Fixing, ...]
) -> tuple[tuple[Remedy, Kilonewtons], ...]:
    """Finds the changes that would help where every fastener fails.

    A change helps if the strongest fastener then passes.
    """
    known = [fixing.limit for fixing in fixings if fixing.limit]
    strongest = max(known) if len(known) == len(fixings) else None

    def trial(where: Exposure, resistance: Kilonewtons | None) -> kerb.Pattern | None:
        spacing = kerb.recommended_spacing(size, q, resistance, where)
        return kerb.pattern(size, spacing) if spacing else None

    return tuple(
        (each, round_up(kerb.screw_force(size, q, each.pattern.spacing, each.exposure)))
        for each in remedies(placing.exposure, strongest, placing.on_this_roof(trial))
    )


def _substrate(text: str) -> Substrate:
    refuse_excluded(text)
    return parse_substrate(text)


def _millimetres(text: str) -> Millimetres:
    return parse_number(text, "mm")


def _base(question: DomeQuestion, taken: list[str]) -> Base:
    substrate = required("substrate", question.substrate, _substrate, ", ".join(Substrate))
    if substrate is not Substrate.STEEL:
        if optional("thickness", question.thickness, partial(_other_thickness, substrate)):
            taken.append(f"The thickness plays no part for {substrate}.")
        return Base(substrate)
    valid = f"steel needs one, from {STEEL_THICKNESSES[0]} mm"
    asked = required("thickness", question.thickness, _millimetres, valid)
    thickness = listed_thickness(asked)
    if thickness != asked:
        taken.append(f"Steel of {asked:g} mm was taken as {thickness:.2f} mm.")
    if asked > STEEL_THICKNESSES[-1]:
        taken.append("Check that the screw can drill steel this thick.")
    return Base(substrate, thickness)


def _other_thickness(substrate: Substrate, text: str) -> Millimetres:
    """Parses the thickness of a substrate other than steel, and refuses timber that is too thin.

    A steel sheet's thickness may be left over from an earlier question, and passes. Any other small
    figure is a board's, in mm or in cm.
    """
    thickness = parse_length(text, "mm")
    if thickness <= 0:
        raise InputError("a thickness must be above 0.")
    is_left_over = thickness <= STEEL_THICKNESSES[-1] and not re.search(r"(?i)(?<!m)m\s*$", text)
    if substrate is Substrate.TIMBER and thickness < SITE.thinnest_timber and not is_left_over:
        raise InputError(
            f"timber of {thickness:g} mm is thinner than {SITE.thinnest_timber:g} mm, and not in "
            "Anlage 3; fix the kerb to a solid plank, or ask an engineer."
        )
    return thickness
