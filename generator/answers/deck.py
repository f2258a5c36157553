"""Answers the question for one roof deck. js/profiles/deck.js is its twin."""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from generator.answers._flags import optional, required
from generator.answers._marks import marked_in_deck, remark
from generator.answers._profiles import parse_profile, profiles_of, read_spans
from generator.answers._site import read_site, refuse_open
from generator.answers._snow import read_snow
from generator.catalog.load import Catalog
from generator.catalog.records._names import Area, parse_yes_no
from generator.catalog.records._profiles import Loading, Material, Profile
from generator.catalog.records._site import ROOF_AREAS
from generator.catalog.records._snow import DECK
from generator.design.decks import Roof, is_reached, table_length, thinnest_deck
from generator.design.domes import Status
from generator.design.rounding import round_up
from generator.design.snow import shape_factor
from generator.design.spans import walking_span
from generator.design.wind import all_cases
from generator.reading._errors import InputError
from generator.reading._quantities import (
    KilonewtonsPerSquareMetre,
    Metres,
    Millimetres,
    parse_length,
    parse_number,
)
from generator.reading._text import clean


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
    supports = _supports(question)
    load = required("load", question.load, _load, "the permanent load on the sheet, in kN/m2")
    large = optional("large", question.large, lambda text: parse_yes_no(text.strip())) or False
    steel = profiles_of(catalog, Material.STEEL)
    chosen = optional("profile", question.profile, lambda text: parse_profile(steel, text))

    reasons = [(each, _why_not(each, supports)) for each in ([chosen] if chosen else steel)]
    profiles = [profile for profile, reason in reasons if not reason]
    left_out = [f"{each.type.profile} is left out: {why}." for each, why in reasons if why]
    if not profiles:
        raise InputError(" ".join(left_out))
    mu = shape_factor(large)
    roof = Roof(supports.spans, load, mu * snow.s_k, site.case.q_kn_m2, snow.lowland)
    given = {
        **site.columns,
        "altitude_m": snow.altitude,
        "snow_zone": snow.zone,
        "snow_kn_m2": snow.s_k,
        "lowland": snow.lowland,
        "large": large,
        "mu": mu,
        "load_kn_m2": load,
        "spans": supports.spans,
    }
    rows = [_row(each, supports, roof, area) | given for each in profiles for area in ROOF_AREAS]
    idle = ["One span has no inner bearing."] * bool(question.inner_bearing and not supports.inner)
    return DeckAnswer(rows, profiles, site.notes + snow.notes + idle + left_out)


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
        "profile": profile.type.profile,
        "area": area,
        "status": Status.PREDESIGN if deck.thickness else Status.FAILS,
        "thickness_mm": deck.thickness,
        "governs": deck.governs,
        "length_m": length,
        "loading": str(reached[-1]),
        "weight_kn_m2": deck.trial.gauge.section.weight_kn_m2,
        "checks": {
            check: {"load_kn_m2": round_up(use.load), "allowed_kn_m2": use.cell}
            for check, use in deck.trial.uses.items()
        },
        "wider_loading": on_loading and str(on_loading),
        "wider_thickness_mm": thinner,
        **remark(marked_in_deck(profile)),
    }


def _reached(profile: Profile, supports: _Supports) -> Sequence[Loading]:
    """Lists the downward loadings for which the bearings are wide enough, the widest last."""
    downward = (loading for loading in profile.loadings if not loading.upward)
    return [loading for loading in downward if is_reached(loading, supports.end, supports.inner)]


def _why_not(profile: Profile, supports: _Supports) -> str:
    if any(gauge.section.weight_kn_m2 is None for gauge in profile.gauges):
        return "its data lack the sheet's weight"
    if any(walking_span(gauge, supports.spans) is None for gauge in profile.gauges):
        return "its data lack L_gr, the span up to which one may walk on it"
    if not table_length(profile, supports.span):
        return f"--span is beyond its table, which ends at {profile.lengths[-1]:g} m"
    if not _reached(profile, supports):
        first = profile.loadings[0]
        end = max(first.end_bearing, DECK.narrowest_bearing)
        inner = f" and an --inner-bearing of {first.inner_bearing} mm" if supports.inner else ""
        return f"its table needs an --end-bearing of {end:g} mm{inner}"
    return ""


def _supports(question: DeckQuestion) -> _Supports:
    span = required("span", question.span, _span, "in m, from centre to centre")
    spans = read_spans(question.spans)

    def bearing(text: str) -> Millimetres:
        width = parse_length(text, "mm")
        if not DECK.narrowest_bearing <= width < span * 1000:
            raise InputError(
                f"{width:g} mm has no answer; a bearing is at least {DECK.narrowest_bearing:g} mm "
                "wide, and narrower than the span."
            )
        return width

    valid = f"its width in mm, from {DECK.narrowest_bearing:g}"
    end = required("end-bearing", question.end_bearing, bearing, valid)
    inner = required("inner-bearing", question.inner_bearing, bearing, valid) if spans > 1 else None
    return _Supports(span, spans, end, inner)


def _span(text: str) -> Metres:
    if (span := parse_length(text, "m")) <= 0:
        raise InputError("a span must be above zero.")
    return span


def _load(text: str) -> KilonewtonsPerSquareMetre:
    """Parses the permanent load. A number without a unit is in kN/m², never in kg/m²."""
    bare = re.sub(r"(?i) ?(kg|kN)(?: ?(?:/|pro|je) ?(?:m\^?[²2]|qm))?$", "", clean(text))
    in_kilograms = "kg" in text.lower()
    load = round(parse_number(bare) * (DECK.kn_per_kg if in_kilograms else 1), 6)
    if load > DECK.heaviest_load and bare == clean(text):
        raise InputError(
            f"{load:g} kN/m2 is implausible. If it is kg/m2, give {load:g}kg/m2 or "
            f"{load * DECK.kn_per_kg:g}."
        )
    if not 0 <= load <= DECK.heaviest_load:
        raise InputError(f"{load:g} kN/m2 is outside 0 to {DECK.heaviest_load:g}.")
    return load
