"""One answer, from values as people type them."""

from collections.abc import Callable
from typing import Any, NamedTuple, TypeVar

from generator.catalog.domes import Deck, DomeCatalog
from generator.catalog.errors import InputError
from generator.catalog.names import (
    STEEL_THICKNESSES,
    Substrate,
    Terrain,
    parse_substrate,
    parse_terrain,
    parse_zone,
)
from generator.catalog.quantities import parse_number
from generator.catalog.sizes import parse_size
from generator.design.domes import Gap, headline
from generator.design.fasteners import listed_thickness
from generator.design.kerb import on_grid
from generator.design.wind import wind_case
from generator.tables.domes.results import Domes, Fixing

Value = TypeVar("Value")


class Question(NamedTuple):
    zone: str | None
    terrain: str | None
    height: str | None
    size: str | None
    substrate: str | None
    thickness: str | None = None


class Answer(NamedTuple):
    """`rows` are keyed like domes.csv. `fixings` and `gaps` go with them; aluminium has none."""

    rows: list[dict[str, Any]]
    fixings: tuple[Fixing, ...]
    gaps: list[tuple[Gap, ...]]
    headline: int
    taken: list[str]  # where the answer is for other values than those asked for


def look_up(catalog: DomeCatalog, question: Question) -> Answer:
    zone = _read("zone", question.zone, parse_zone, "1, 2, 3 or 4")
    terrain = _read("terrain", question.terrain, parse_terrain, ", ".join(Terrain))
    height = _read("height", question.height, lambda t: parse_number(t, "m"), "up to 25 m")
    case = wind_case(catalog.wind_cases, zone, terrain, height)
    asked = _read("size", question.size, parse_size, "like 120x150 or d120")
    size = asked if asked in catalog.sizes else on_grid(asked)
    rounded = size != asked
    taken = [f"Size {asked} was rounded up to {size}."] if rounded else []
    deck = _deck(question, taken)

    domes = Domes(catalog)
    fixings = domes.fixings[deck]
    rows = domes.rows(case, size, deck, rounded=rounded)
    return Answer(
        rows=[row._asdict() for row in rows],
        fixings=fixings,
        gaps=[domes.verdict(case, size, f, rounded=rounded).gaps for f in fixings],
        headline=headline([domes.verdict(case, size, f) for f in fixings]) if fixings else 0,
        taken=taken,
    )


def _deck(question: Question, taken: list[str]) -> Deck:
    substrate = _read("substrate", question.substrate, parse_substrate, ", ".join(Substrate))
    if substrate is not Substrate.STEEL:
        if question.thickness:
            taken.append(f"The thickness plays no part for {substrate}.")
        return Deck(substrate)
    valid = f"steel needs one, from {STEEL_THICKNESSES[0]} mm"
    asked = _read("thickness", question.thickness, lambda t: parse_number(t, "mm"), valid)
    thickness = listed_thickness(asked)
    if thickness != asked:
        taken.append(f"Steel of {asked:g} mm was taken as {thickness:.2f} mm.")
    if asked > STEEL_THICKNESSES[-1]:
        taken.append("Check that the screw can drill steel this thick.")
    return Deck(substrate, thickness)


def _read(flag: str, text: str | None, parse: Callable[[str], Value], valid: str) -> Value:
    if text is None or not text.strip():
        raise InputError(f"--{flag} is missing ({valid}).")
    try:
        return parse(text)
    except InputError as error:
        raise InputError(f"--{flag}: {error}") from error
