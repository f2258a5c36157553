"""Answers the question for one rooflight strip. js/strips/lookup.js is its twin."""

from typing import Any, NamedTuple

from generator.answers._flags import optional, required
from generator.answers._placing import Position, read_placing
from generator.answers._site import read_site
from generator.catalog.load import Catalog
from generator.catalog.records._sizes import LARGEST_MM
from generator.catalog.records._strips import StripFastener
from generator.design import strips
from generator.design._remedies import Remedy, remedies
from generator.design.domes import Status
from generator.design.kerb import SPACINGS, Pattern
from generator.design.rounding import round_up
from generator.design.wind import Exposure, all_cases
from generator.reading._errors import InputError, quoted
from generator.reading._quantities import Force, Kilonewtons, Metres, parse_length
from generator.reading._text import fold

_RANGE = f"{strips.NARROWEST:g} to {strips.WIDTHS[-1]:g} m wide and up to {strips.LONGEST} m long"


class StripQuestion(NamedTuple):
    place: str | None = None
    zone: str | None = None
    terrain: str | None = None
    height: str | None = None
    altitude: str | None = None
    building: str | None = None
    width: str | None = None
    length: str | None = None
    resistance: str | None = None
    area: str | None = None
    support: str | None = None
    roof_length: str | None = None
    roof_width: str | None = None
    x: str | None = None
    y: str | None = None
    turned: str | None = None


class StripAnswer(NamedTuple):
    row: dict[str, Any]
    fasteners: list[StripFastener]
    taken: list[str]
    advice: tuple[tuple[Remedy, Kilonewtons], ...] = ()  # each remedy, with its screw force
    height: Metres | None = None  # as given
    position: Position | None = None


def look_up_strip(catalog: Catalog, question: StripQuestion) -> StripAnswer:
    site = read_site(all_cases(catalog.domes.wind_cases), question)
    width, length = sorted(
        required(flag, text, _side, f"in m; a strip is {_RANGE}")
        for flag, text in (("width", question.width), ("length", question.length))
    )
    if width > strips.WIDTHS[-1]:
        raise InputError(f"--width: {width:g} m has no answer; a strip is {_RANGE}.")
    placing = read_placing(site, question, width, length)
    q, exposure = site.case.q_kn_m2, placing.exposure
    resistance = optional("resistance", question.resistance, Force())
    chosen = optional("support", question.support, lambda text: _on_support(catalog, text))

    listed = strips.table_width(width)

    def trial(where: Exposure, held: Kilonewtons | None) -> Pattern | None:
        spacing = strips.strip_spacing(q, listed, held, where)
        return strips.strip_pattern(width, length, spacing) if spacing else None

    def force_at(where: Exposure, spacing: int) -> Kilonewtons:
        return round_up(strips.strip_screw_force(q, listed, spacing, where))

    pattern = trial(exposure, resistance)
    spacing = pattern.spacing if pattern else None
    force = force_at(exposure, spacing or SPACINGS[-1])
    row = {
        **site.columns,
        "area": exposure.area,
        "width_m": width,
        "length_m": length,
        "resistance_kn": resistance,
        "status": Status.PREDESIGN if pattern else Status.FAILS,
        "spacing_mm": spacing,
        "count": pattern and pattern.screws,
        "count_short_side": pattern and pattern.short_side,
        "count_long_side": pattern and pattern.long_side,
        "force_kn": force if pattern else None,
        "required_kn": force,  # where it fails, at the closest spacing
    }
    taken = site.notes + placing.notes
    if listed != width:
        taken.append(f"The force is that of a strip {listed:g} m wide.")
    if length * 1000 <= LARGEST_MM:
        taken.append("This is a dome's size, and a dome has a stricter limit; see `lookup`.")
    helping = [] if pattern else remedies(exposure, resistance, placing.on_this_roof(trial))
    advice = tuple((each, force_at(each.exposure, each.pattern.spacing)) for each in helping)
    fasteners = chosen or list(catalog.strip_fasteners)
    return StripAnswer(row, fasteners, taken, advice, site.height, placing.position)


def _side(text: str) -> Metres:
    side = parse_length(text, "m")
    if not strips.NARROWEST <= side <= strips.LONGEST:
        raise InputError(f"{side:g} m has no answer; a strip is {_RANGE}.")
    return side


def _on_support(catalog: Catalog, text: str) -> list[StripFastener]:
    found = [each for each in catalog.strip_fasteners if fold(each.support) == fold(text)]
    if not found:
        supports = dict.fromkeys(each.support for each in catalog.strip_fasteners)
        raise InputError(f"{quoted(text)} is not one of {'; '.join(supports)}.")
    return found
