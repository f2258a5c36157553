"""The data of the deck and wall finders. js/profiles/types.js describes the same fields."""

from collections.abc import Sequence
from typing import Any

from generator.answers._marks import marked_in_deck, marked_in_wall
from generator.answers._profiles import profiles_of
from generator.catalog.load import Catalog
from generator.catalog.records._constants import CONSTANTS
from generator.catalog.records._names import Area
from generator.catalog.records._profiles import UP_EVERY, Gauge, Loading, Material, Profile
from generator.catalog.records._site import ROOF_AREAS, SITE
from generator.catalog.records._snow import DECK
from generator.design.choice import wind_loadings
from generator.design.decks import LIMITS, DeckCheck, printed_cells
from generator.design.domes import Status
from generator.design.spans import BEAMS, walking_span
from generator.design.walls import WALL_AREAS, wall_spans
from generator.design.wind import all_cases, pressure_coefficient
from generator.tables import _paths as paths, _wording as wording
from generator.tables.profiles import _marks, _wording as words
from generator.tables.profiles._load_tables import bearing_note
from generator.tables.site._finder import site_data
from generator.tables.site._snow import snow_data

_DECK_UNCHECKED = (
    "Nicht geprüft: Schneeverwehung an Attika und Höhensprung, Wassersack, Formbeiwerte von "
    "Solaranlagen, Einzellasten, Öffnungen, Befestigung und Unterkonstruktion."
)
_WALL_UNCHECKED = (
    "Nicht geprüft: Herausziehen der Schrauben, Unterkonstruktion und alle Lasten außer Wind."
)
_CORNERS = (
    "Der Eckbereich reicht e/5 weit von jeder Gebäudeecke. e ist das Kleinere von Gebäudebreite "
    "quer zum Wind und doppelter Höhe."
)


def deck_data(catalog: Catalog) -> dict[str, Any]:
    anlage_2 = catalog.domes.wind_cases
    advice = "Kürzere Stützweite wählen oder einen Tragwerksplaner fragen."
    return {
        "site": site_data(all_cases(anlage_2), anlage_2),
        "snow": snow_data(),
        "factors": {
            "mu": DECK.mu,
            "muLarge": DECK.mu_large,
            "lowland": DECK.lowland_factor,
            "gamma": CONSTANTS.gamma_f,
            "psi": DECK.psi_wind,
            "cpeDown": DECK.c_pe_down,
            "cpe": {area: pressure_coefficient(area) for area in ROOF_AREAS},
            "perKilogram": DECK.kn_per_kg,
        },
        "largeRoof": DECK.large_roof,
        "narrowestBearing": DECK.narrowest_bearing,
        "heaviestLoad": DECK.heaviest_load,
        "rowNames": {check: words.LIMITS[limit] for check, limit in LIMITS.items()},
        "profiles": [_deck_profile(each) for each in profiles_of(catalog, Material.STEEL)],
        "fails": _fails("Keine Blechdicke reicht", advice),
        "unchecked": _DECK_UNCHECKED,
        "flat": f"Flachdach bis {wording.plain(SITE.steepest_roof)}°, keine exponierte Lage.",
    }


def wall_data(catalog: Catalog) -> dict[str, Any]:
    cases = catalog.domes.wind_cases
    pressures = sorted({case.q_kn_m2 for case in cases})
    return {
        "site": site_data(cases, cases),
        "pressures": pressures,
        "profiles": [_wall_profile(p, pressures) for p in profiles_of(catalog, Material.ALUMINIUM)],
        "fails": _fails("Keine Stützweite reicht", "Ein stärkeres Blech wählen."),
        "unchecked": _WALL_UNCHECKED,
        "corners": _CORNERS,
    }


def _fails(title: str, advice: str) -> dict[str, Any]:
    sign = wording.SIGNS[Status.FAILS]
    return {"status": Status.FAILS, "title": f"{sign} {title}", "reason": advice}


def _profile(profile: Profile) -> dict[str, Any]:
    kind = profile.type
    return {
        "id": kind.profile,
        "name": kind.name,
        "path": paths.profile(kind),
        "banner": words.banner(kind)._asdict(),
        "conditions": [*words.conditions(profile), *words.section_notes(profile)],
    }


def _deck_profile(profile: Profile) -> dict[str, Any]:
    def table(loading: Loading, *checks: DeckCheck) -> dict[str, Any]:
        """Collects the load table's rows by check, thickness and number of spans."""
        rows = {
            check: [
                {
                    spans: {
                        "anchor": paths.load_anchor(gauge.thickness, spans, LIMITS[check]),
                        "cells": printed_cells(
                            gauge, loading, spans, profile.lengths, LIMITS[check]
                        ),
                    }
                    for spans in BEAMS
                }
                for gauge in profile.gauges
            ]
            for check in checks
        }
        return {"path": paths.load_table(profile.type, loading), "rows": rows}

    return _profile(profile) | {
        "marks": [banner._asdict() for banner in _marks.banners(marked_in_deck(profile))],
        "lengths": profile.lengths,
        "gauges": [
            {
                "thickness": gauge.thickness,
                "weight": gauge.section.weight_kn_m2,
                "walking": {spans: walking_span(gauge, spans) for spans in BEAMS},
            }
            for gauge in profile.gauges
        ],
        "up": table(UP_EVERY, DeckCheck.UP),
        "down": [
            table(each, DeckCheck.DOWN, DeckCheck.LOWLAND)
            | {"end": each.end_bearing, "inner": each.inner_bearing, "note": bearing_note(each)}
            for each in profile.loadings
            if not each.upward
        ],
    }


def _wall_profile(profile: Profile, pressures: Sequence[float]) -> dict[str, Any]:
    def results(gauge: Gauge) -> dict[int, Any]:
        return {
            spans: {area: wall_spans(profile, gauge, spans, area, pressures) for area in WALL_AREAS}
            for spans in BEAMS
        }

    return _profile(profile) | {
        "bearings": bearing_note(wind_loadings(profile)[Area.D]),
        "gauges": [
            {
                "thickness": g.thickness,
                "results": results(g) if g.pull_through else None,
                "marks": [
                    banner._asdict() for banner in _marks.banners(marked_in_wall(profile, g))
                ],
            }
            for g in profile.gauges
        ],
    }
