"""Answers the question for one roof deck. js/profiles/deck.js is its twin."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from generator.answers._bays import parse_bays, parse_load, parse_parapet, parse_sheet_length
from generator.answers._deck_rows import lacking_data, laid_rows, result_columns
from generator.answers._flags import missing, optional, required
from generator.answers._marks import marked_in_deck, remark
from generator.answers._profiles import parse_profile, profiles_of, read_spans
from generator.answers._site import read_site, refuse_open
from generator.answers._snow import read_snow
from generator.catalog.load import Catalog
from generator.catalog.records._names import Area, parse_yes_no
from generator.catalog.records._profiles import Loading, Material, Profile
from generator.catalog.records._site import ROOF_AREAS
from generator.catalog.records._snow import DECK, LAYING
from generator.design._plan import Layout
from generator.design._trials import edge_reach
from generator.design.decks import Roof, is_reached, table_length, thinnest_deck
from generator.design.rounding import round_up
from generator.design.snow import shape_factor
from generator.design.wind import all_cases
from generator.reading._errors import InputError
from generator.reading._quantities import (
    Metres,
    Millimetres,
    parse_length,
    parse_number,
)


class DeckQuestion(NamedTuple):
    place: str | None = None
    zone: str | None = None
    terrain: str | None = None
    height: str | None = None
    altitude: str | None = None
    building: str | None = None
    span: str | None = None
    spans: str | None = None
    load: str | None = None
    end_bearing: str | None = None
    inner_bearing: str | None = None
    snow_zone: str | None = None
    lowland: str | None = None
    large: str | None = None
    profile: str | None = None
    bays: str | None = None
    parapet: str | None = None
    sheet_length: str | None = None


class _Supports(NamedTuple):
    span: Metres
    spans: int
    end: Millimetres
    inner: Millimetres | None  # one span has none


class DeckAnswer(NamedTuple):
    rows: list[dict[str, Any]]  # for each profile: H, G and F
    profiles: list[Profile]
    taken: list[str]


def look_up_deck(catalog: Catalog, question: DeckQuestion) -> DeckAnswer:
    site = read_site(all_cases(catalog.domes.wind_cases), question, wind_alone=False)
    refuse_open(site, "a roof deck")
    snow = read_snow(site, question.snow_zone, question.lowland)
    supports = _layout(question) if _is_given(question.bays) else _supports(question)
    parapet = _parapet(question)
    load = required("load", question.load, parse_load, "the permanent load on the sheet, in kN/m2")
    large = optional("large", question.large, lambda text: parse_yes_no(text.strip())) or False
    steel = profiles_of(catalog, Material.STEEL)
    chosen = optional("profile", question.profile, lambda text: parse_profile(steel, text))

    mu = shape_factor(large)
    spans = len(supports.bays) if isinstance(supports, Layout) else supports.spans
    roof = Roof(spans, load, mu * snow.s_k, site.case.q_kn_m2, snow.lowland, snow.s_k, parapet or 0)
    results, left_out = [], []
    for profile in [chosen] if chosen else steel:
        try:
            results.append((profile, _rows(profile, supports, roof)))
        except InputError as why:
            left_out.append(f"{profile.type.profile} is left out: {why}.")
    if not results:
        raise InputError(" ".join(left_out))
    if isinstance(supports, Layout):
        results.sort(key=lambda result: _weight(result[1][-1]))
    given = {
        **site.columns,
        "altitude_m": snow.altitude,
        "snow_zone": snow.zone,
        "snow_kn_m2": snow.s_k,
        "lowland": snow.lowland,
        "large": large,
        "mu": mu,
        "load_kn_m2": load,
        "spans": spans,
    }
    if parapet is not None:
        given |= {
            "parapet_m": parapet,
            "edge_reach_m": round_up(edge_reach(roof, 2 * _height(question))),
        }
    rows = [row | given for _, own in results for row in own]
    idle = ["One span has no inner bearing."] * bool(question.inner_bearing and not supports.inner)
    profiles = [profile for profile, _ in results]
    return DeckAnswer(rows, profiles, site.notes + snow.notes + idle + left_out)


def _weight(corner: dict[str, Any]) -> float:
    """The weight of the sheet that holds everywhere. The lightest leads."""
    return float(corner["weight_kn_m2"]) if corner["thickness_mm"] else math.inf


def _rows(profile: Profile, supports: _Supports | Layout, roof: Roof) -> list[dict[str, Any]]:
    if isinstance(supports, Layout):
        return laid_rows(profile, supports, roof)
    if why := lacking_data(profile, [supports.spans]) or _why_not(profile, supports):
        raise InputError(why)
    return [_row(profile, supports, roof, area) for area in ROOF_AREAS]


def _row(profile: Profile, supports: _Supports, roof: Roof, area: Area) -> dict[str, Any]:
    length = table_length(profile, supports.span)
    assert length  # or the profile was left out
    reached = _reached(profile, supports)
    deck = thinnest_deck(profile, reached[-1], length, roof, area)
    wider = [
        (other.thickness, loading)
        for loading in profile.loadings
        if not loading.upward and loading not in reached
        if (other := thinnest_deck(profile, loading, length, roof, area)).thickness
        if other.thickness < (deck.thickness or float("inf"))
    ]
    thinner, on_loading = min(wider, default=(None, None))
    return {
        **result_columns(profile, area, deck, length, str(reached[-1])),
        "wider_loading": on_loading and str(on_loading),
        "wider_thickness_mm": thinner,
        **remark(marked_in_deck(profile)),
    }


def _reached(profile: Profile, supports: _Supports) -> Sequence[Loading]:
    """Lists the downward loadings for which the bearings are wide enough, the widest last."""
    downward = (loading for loading in profile.loadings if not loading.upward)
    return [loading for loading in downward if is_reached(loading, supports.end, supports.inner)]


def _why_not(profile: Profile, supports: _Supports) -> str:
    if not table_length(profile, supports.span):
        return f"--span is beyond its table, which ends at {profile.lengths[-1]:g} m"
    if not _reached(profile, supports):
        first = profile.loadings[0]
        end = max(first.end_bearing, DECK.narrowest_bearing)
        inner = f" and an --inner-bearing of {first.inner_bearing} mm" if supports.inner else ""
        return f"its table needs an --end-bearing of {end:g} mm{inner}"
    return ""


def _is_given(text: str | None) -> bool:
    return bool(text and text.strip())


def _supports(question: DeckQuestion) -> _Supports:
    if not _is_given(question.span) and not _is_given(question.spans):
        raise missing("bays", "in m, like 5x6+4,5; or give --span and --spans")
    span = required("span", question.span, _span, "in m, from centre to centre")
    spans = read_spans(question.spans)
    if _is_given(question.sheet_length):
        raise InputError("--sheet-length goes with --bays; --spans is always one sheet.")
    return _Supports(span, spans, *_bearings(question, [span] * spans))


def _layout(question: DeckQuestion) -> Layout:
    if _is_given(question.span) or _is_given(question.spans):
        raise InputError("--bays stands in place of --span and --spans; give one or the other.")
    bays = required("bays", question.bays, parse_bays, "in m, like 5x6+4,5")
    length = optional("sheet-length", question.sheet_length, parse_sheet_length)
    return Layout(bays, *_bearings(question, bays), length or LAYING.usual_sheet)


def _bearings(
    question: DeckQuestion, bays: Sequence[Metres]
) -> tuple[Millimetres, Millimetres | None]:
    def bearing(text: str) -> Millimetres:
        width = parse_length(text, "mm")
        if not DECK.narrowest_bearing <= width < min(bays) * 1000:
            raise InputError(
                f"{width:g} mm has no answer; a bearing is at least {DECK.narrowest_bearing:g} mm "
                "wide, and narrower than the span."
            )
        return width

    valid = f"its width in mm, from {DECK.narrowest_bearing:g}"
    end = required("end-bearing", question.end_bearing, bearing, valid)
    if len(bays) == 1:
        return end, None
    return end, required("inner-bearing", question.inner_bearing, bearing, valid)


def _height(question: DeckQuestion) -> Metres:
    return parse_number(question.height or "", "m")


def _parapet(question: DeckQuestion) -> Metres | None:
    parapet = optional("parapet", question.parapet, lambda t: parse_parapet(t, _height(question)))
    if parapet is None and _is_given(question.bays):
        raise missing("parapet", "its height above the roof's surface, in m; 0 if there is none")
    return parapet


def _span(text: str) -> Metres:
    if (span := parse_length(text, "m")) <= 0:
        raise InputError("a span must be above zero.")
    return span
