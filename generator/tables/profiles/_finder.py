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
from generator.catalog.records._snow import DECK, LAYING
from generator.design._checks import MODULI, SPAN_OVER_DEFLECTION, pull_through_reaction
from generator.design._sheets import DEFLECTION
from generator.design.choice import wind_loadings
from generator.design.decks import LIMITS
from generator.design.domes import Status
from generator.design.spans import BEAMS
from generator.design.walls import WALL_AREAS, wall_spans
from generator.design.wind import all_cases, pressure_coefficient
from generator.tables import _paths as paths, _wording as wording
from generator.tables.profiles import _marks, _wording as words
from generator.tables.profiles._load_tables import bearing_note
from generator.tables.site._finder import site_data
from generator.tables.site._snow import snow_data

_DECK_UNCHECKED = (
    "Wassersack, Formbeiwerte von Solaranlagen, Einzellasten, Öffnungen, Befestigung und "
    "Unterkonstruktion."
)
_ALL_DRIFTS = "Schneeverwehung an Attika und Höhensprung"
_OTHER_DRIFTS = (
    "Schneeverwehung an Höhensprüngen und Dachaufbauten, von Feld zu Feld ungleicher Schnee oder "
    "Sog (auch für βv)"
)
_RESISTANCES = ("m_f", "r_a", "m_0", "r_0", "m_c", "r_w", "v_w", "epsilon", "mv_limit")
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
            "gammaF": CONSTANTS.gamma_f,
            "gammaM": CONSTANTS.gamma_m,
            "modulus": MODULI[Material.STEEL],
            "limits": {check: SPAN_OVER_DEFLECTION.get(limit) for check, limit in LIMITS.items()},
            "driftWeight": LAYING.drift_weight,
            "driftMost": LAYING.drift_most,
            "driftReach": LAYING.drift_reach,
            "driftEndFactor": LAYING.drift_end_factor,
            "mostImbalance": LAYING.most_imbalance,
            "endRun": LAYING.end_run,
            "longestSheet": LAYING.longest_sheet,
            "psi": DECK.psi_wind,
            "cpeDown": DECK.c_pe_down,
            "cpe": {area: pressure_coefficient(area) for area in ROOF_AREAS},
            "perKilogram": DECK.kn_per_kg,
        },
        "largeRoof": DECK.large_roof,
        "narrowestBearing": DECK.narrowest_bearing,
        "heaviestLoad": DECK.heaviest_load,
        "highestParapet": LAYING.highest_parapet,
        "shortestBay": LAYING.shortest_bay,
        "mostBays": LAYING.most_bays,
        "usualSheet": LAYING.usual_sheet,
        "checkNames": {**words.CHECKS, DEFLECTION: "Durchbiegung"},
        "rowNames": {check: words.LIMITS[limit] for check, limit in LIMITS.items()},
        "profiles": [_deck_profile(each) for each in profiles_of(catalog, Material.STEEL)],
        "fails": _fails("Keine Blechdicke reicht", advice),
        "unchecked": {
            "withParapet": f"Nicht geprüft: {_OTHER_DRIFTS}, {_DECK_UNCHECKED}",
            "without": f"Nicht geprüft: {_ALL_DRIFTS}, {_DECK_UNCHECKED}",
        },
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
    downward = [loading for loading in profile.loadings if not loading.upward]
    return _profile(profile) | {
        # The first condition is that of the tables, which have only equal spans.
        "laidConditions": [*words.conditions(profile)[1:], *words.section_notes(profile)],
        "sources": words.sources(profile, [*downward, UP_EVERY]),
        "marks": [banner._asdict() for banner in _marks.banners(marked_in_deck(profile))],
        "lengths": profile.lengths,
        "gauges": [_deck_gauge(gauge, downward) for gauge in profile.gauges],
        "up": {"path": paths.load_table(profile.type, UP_EVERY)},
        "down": [
            {
                "path": paths.load_table(profile.type, each),
                "end": each.end_bearing,
                "inner": each.inner_bearing,
                "note": bearing_note(each),
            }
            for each in downward
        ],
    }


def _deck_gauge(gauge: Gauge, downward: Sequence[Loading]) -> dict[str, Any]:
    def values(loading: Loading) -> dict[str, Any]:
        row = gauge.resistances[loading]
        bearings = {"end": loading.end_bearing, "inner": loading.inner_bearing}
        return bearings | {name: getattr(row, name) for name in _RESISTANCES}

    section = gauge.section
    return {
        "thickness": gauge.thickness,
        "weight": section.weight_kn_m2,
        "walking": {"single": section.l_gr_single_m, "multi": section.l_gr_multi_m},
        "inertia": {"down": section.i_down_cm4_m, "up": section.i_up_cm4_m},
        "down": [values(loading) for loading in downward],
        "up": values(UP_EVERY),
        "pullThrough": pull_through_reaction(gauge, UP_EVERY),
        "anchors": {
            check: {spans: paths.load_anchor(gauge.thickness, spans, limit) for spans in BEAMS}
            for check, limit in LIMITS.items()
        },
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
