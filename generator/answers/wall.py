"""Answers the question for one wall. js/profiles/wall.js is its twin."""

from typing import Any, NamedTuple

from generator.answers._flags import required
from generator.answers._marks import marked_in_wall, remark
from generator.answers._profiles import identifiers, parse_profile, profiles_of, read_spans
from generator.answers._site import read_site, refuse_open
from generator.catalog.load import Catalog
from generator.catalog.records._profiles import Gauge, Material, Profile
from generator.design.domes import Status
from generator.design.walls import WALL_AREAS, wall_spans
from generator.reading._errors import InputError
from generator.reading._quantities import parse_number


class WallQuestion(NamedTuple):
    place: str | None = None
    zone: str | None = None
    terrain: str | None = None
    height: str | None = None
    altitude: str | None = None
    building: str | None = None
    profile: str | None = None
    thickness: str | None = None
    spans: str | None = None


class WallAnswer(NamedTuple):
    rows: list[dict[str, Any]]  # A, then B
    profile: Profile
    taken: list[str]


def look_up_wall(catalog: Catalog, question: WallQuestion) -> WallAnswer:
    site = read_site(catalog.domes.wind_cases, question)
    refuse_open(site, "a wall")
    known = profiles_of(catalog, Material.ALUMINIUM)
    profile = required(
        "profile", question.profile, lambda text: parse_profile(known, text), identifiers(known)
    )
    gauge = required("thickness", question.thickness, lambda t: _gauge(profile, t), _valid(profile))
    spans = read_spans(question.spans)
    rows = [
        {
            "profile": profile.type.profile,
            "thickness_mm": gauge.thickness,
            "spans": spans,
            "area": area,
            "status": Status.PREDESIGN if span else Status.FAILS,
            "max_length_m": span and span.length,
            "fastener_kn": span and span.force,
            **site.columns,
            **remark(marked_in_wall(profile, gauge)),
        }
        for area in WALL_AREAS
        for span in wall_spans(profile, gauge, spans, area, [site.case.q_kn_m2])
    ]
    return WallAnswer(rows, profile, site.notes)


def _valid(profile: Profile) -> str:
    answered = ", ".join(f"{g.thickness:.2f}" for g in profile.gauges if g.pull_through)
    return f"{answered} mm" if answered else "no thickness with a pull-through value"


def _gauge(profile: Profile, text: str) -> Gauge:
    thickness = parse_number(text, "mm")
    gauge = next((each for each in profile.gauges if each.thickness == thickness), None)
    if gauge is None or not gauge.pull_through:
        why = "has no pull-through value in its source" if gauge else "is not listed"
        raise InputError(f"{thickness:g} mm {why}; {profile.type.profile} has {_valid(profile)}.")
    return gauge
