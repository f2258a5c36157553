"""One dome's answer, from values as people type them."""

from typing import Any, NamedTuple

from generator.catalog.domes import Deck, DomeCatalog
from generator.catalog.errors import InputError
from generator.catalog.names import STEEL_THICKNESSES, Substrate, parse_substrate
from generator.catalog.quantities import Millimetres, parse_number
from generator.catalog.site import SITE
from generator.catalog.sizes import parse_size
from generator.design import kerb
from generator.design.domes import Gap, headline
from generator.design.fasteners import THICKEST_SHEET, listed_thickness
from generator.design.rounding import round_up
from generator.design.wind import all_cases
from generator.tables.domes.results import Domes, Fixing
from generator.tables.flags import required
from generator.tables.site import read_exposure, read_site, refuse_excluded


class Question(NamedTuple):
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


class Answer(NamedTuple):
    """`rows` have the keys of domes.csv, then the conditions and the loads on the whole dome.

    `fixings` and `gaps` go with them; aluminium has none.
    """

    rows: list[dict[str, Any]]
    fixings: tuple[Fixing, ...]
    gaps: list[tuple[Gap, ...]]
    headline: int
    taken: list[str]  # where the answer is for other values than those asked for


def look_up(catalog: DomeCatalog, question: Question) -> Answer:
    site = read_site(all_cases(catalog.wind_cases), question)
    case, exposure = site.case, read_exposure(site, question.area)
    asked = required("size", question.size, parse_size, "like 120x150 or d120")
    size = asked if asked in catalog.sizes else kerb.on_grid(asked)
    rounded = size != asked
    taken = site.notes + ([f"Size {asked} was rounded up to {size}."] if rounded else [])
    deck = _deck(question, taken)

    domes = Domes(catalog, exposure)
    fixings = domes.fixings[deck]
    verdicts = [domes.verdict(case, size, fixing, rounded=rounded) for fixing in fixings]
    whole = {
        "area": exposure.area,
        "building": exposure.building,
        "altitude_m": case.altitude_m,
        "suction_kn_m2": round_up(kerb.suction(size, case.q_kn_m2, exposure)),
        "uplift_kn": round_up(kerb.uplift(size, case.q_kn_m2, exposure)),
    }
    return Answer(
        rows=[row._asdict() | whole for row in domes.rows(case, size, deck, rounded=rounded)],
        fixings=fixings,
        gaps=[verdict.gaps for verdict in verdicts],
        headline=headline(verdicts, [fixing.footing for fixing in fixings]) if fixings else 0,
        taken=taken,
    )


def _substrate(text: str) -> Substrate:
    refuse_excluded(text)
    return parse_substrate(text)


def _millimetres(text: str) -> Millimetres:
    return parse_number(text, "mm")


def _deck(question: Question, taken: list[str]) -> Deck:
    substrate = required("substrate", question.substrate, _substrate, ", ".join(Substrate))
    if substrate is not Substrate.STEEL:
        if question.thickness:
            _refuse_thin_timber(substrate, question.thickness)
            taken.append(f"The thickness plays no part for {substrate}.")
        return Deck(substrate)
    valid = f"steel needs one, from {STEEL_THICKNESSES[0]} mm"
    asked = required("thickness", question.thickness, _millimetres, valid)
    thickness = listed_thickness(asked)
    if thickness != asked:
        taken.append(f"Steel of {asked:g} mm was taken as {thickness:.2f} mm.")
    if asked > STEEL_THICKNESSES[-1]:
        taken.append("Check that the screw can drill steel this thick.")
    return Deck(substrate, thickness)


def _refuse_thin_timber(substrate: Substrate, text: str) -> None:
    """A sheet's thickness, or no number at all, is left over from another substrate."""
    try:
        thickness = _millimetres(text)
    except InputError:
        return
    if substrate is Substrate.TIMBER and THICKEST_SHEET < thickness < SITE.thinnest_timber:
        raise InputError(
            f"--thickness: timber thinner than {SITE.thinnest_timber:g} mm is not in Anlage 3; "
            "fix the kerb to a solid plank, or ask an engineer."
        )
