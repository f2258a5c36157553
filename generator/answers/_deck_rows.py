"""One profile's result for a roof deck, as rows of the JSON. js/profiles/results.js is the twin."""

from collections.abc import Iterable
from typing import Any

from generator.answers._marks import marked_in_deck, remark
from generator.catalog.records._names import Area
from generator.catalog.records._profiles import Profile
from generator.catalog.records._snow import LAYING
from generator.design._plan import (
    Layout,
    Obstacle,
    Plan,
    Reason,
    best_plan,
    lay_sheet,
    narrowest_joint,
)
from generator.design._savings import Saving, on_wider_bearings, with_longer_sheets
from generator.design._trials import Deck, Roof, Use
from generator.design.domes import Status
from generator.design.rounding import at_most, round_up
from generator.design.spans import walking_span
from generator.reading._errors import InputError
from generator.reading._quantities import Metres, Millimetres


def lacking_data(profile: Profile, spans: Iterable[int]) -> str:
    """Names what the profile's data lack for sheets over these numbers of spans."""
    if any(gauge.section.weight_kn_m2 is None for gauge in profile.gauges):
        return "its data lack the sheet's weight"
    if any(walking_span(gauge, count) is None for count in spans for gauge in profile.gauges):
        return "its data lack L_gr, the span up to which one may walk on it"
    return ""


def result_columns(
    profile: Profile, area: Area, deck: Deck, length: Metres, loading: str
) -> dict[str, Any]:
    return {
        "profile": profile.type.profile,
        "area": area,
        "status": Status.PREDESIGN if deck.thickness else Status.FAILS,
        "thickness_mm": deck.thickness,
        "governs": deck.governs,
        "length_m": length,
        "loading": loading,
        "weight_kn_m2": deck.trial.gauge.section.weight_kn_m2,
        "checks": {check: _use(use) for check, use in deck.trial.uses.items()},
    }


def _use(use: Use) -> dict[str, float]:
    drift = {"drift_kn_m2": round_up(use.drift)} if use.drift else {}
    return {"load_kn_m2": round_up(use.load), "allowed_kn_m2": use.cell} | drift


def laid_rows(profile: Profile, layout: Layout, roof: Roof) -> list[dict[str, Any]]:
    """The rows for H, G and F of a deck over any bays. It refuses a profile that has no plan."""
    if why := lacking_data(profile, {1, roof.spans}) or _too_long(profile, layout):
        raise InputError(why)
    if not (plan := best_plan(profile, layout, roof)):
        raise InputError(_no_plan(profile, layout))
    wider = on_wider_bearings(profile, layout, roof, plan)
    longer = with_longer_sheets(profile, layout, roof, plan)
    rows = []
    for area, deck in plan.decks.items():
        on_wider, with_longer = _thinner(wider, plan, area), _thinner(longer, plan, area)
        use = deck.trial.uses.get(deck.governs)
        weakest = use.weakest if use else None
        rows.append(
            {
                **result_columns(profile, area, deck, max(layout.bays), _bearings(layout)),
                "sheets": [list(sheet.bays) for sheet in plan.sheets],
                "sheet_length_m": layout.sheet_length,
                "weakest": weakest and {"check": weakest.check, "place": weakest.place},
                "wider_loading": on_wider and wider and _bearings(wider.layout),
                "wider_thickness_mm": on_wider,
                "longer_sheet_m": with_longer and longer and longer.layout.sheet_length,
                "longer_thickness_mm": with_longer,
                **remark(marked_in_deck(profile)),
            }
        )
    return rows


def _bearings(layout: Layout) -> str:
    return f"down-{layout.end:g}" + (f"-{layout.inner:g}" if layout.inner else "")


def _thinner(saving: Saving | None, plan: Plan, area: Area) -> Millimetres | None:
    other, now = saving.plan.decks[area].thickness if saving else None, plan.decks[area].thickness
    return other if other and (not now or other < now) else None


def _too_long(profile: Profile, layout: Layout) -> str:
    for number, bay in enumerate(layout.bays, 1):
        said = f"bay {number} of --bays, at {bay:g} m,"
        if not at_most(bay, profile.lengths[-1]):
            return f"{said} is beyond its table, which ends at {profile.lengths[-1]:g} m"
        if not at_most(bay, layout.sheet_length):
            return f"{said} is longer than --sheet-length, which is {layout.sheet_length:g} m"
    return ""


def _no_plan(profile: Profile, layout: Layout) -> str:
    """Names what prevents a plan. With joints, each bay could have a sheet of its own."""
    least_end = min(loading.end_bearing for loading in profile.loadings if not loading.upward)
    if layout.end < least_end:
        return f"its table needs an --end-bearing of {least_end} mm"
    obstacle = lay_sheet(profile, layout, 0, len(layout.bays))
    assert isinstance(obstacle, Obstacle)  # or this one sheet would be a plan
    support = f"support {obstacle.support + 1}"
    fitting = sum(
        at_most(sum(layout.bays[: i + 1]), layout.sheet_length) for i in range(len(layout.bays))
    )
    why = {
        Reason.TOO_LONG: f"a sheet of {layout.sheet_length:g} m ends at support {fitting + 1}",
        Reason.NOT_LISTED: "its table has no values for a sheet across so narrow a support",
        Reason.LIFTS: f"a sheet across all bays would lift off {support}",
        Reason.SAGS: f"a sheet across all bays would sag at {support}",
        Reason.IMBALANCE: f"the bays beside {support} are too unequal for one sheet "
        f"(beta_v above {LAYING.most_imbalance:g})",
    }[obstacle.reason]
    joint = narrowest_joint(profile.gauges[0])
    return f"{why}, and a joint needs an --inner-bearing of {joint:g} mm"
