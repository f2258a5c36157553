"""The answers of `strip`, `deck` and `wall`, in words."""

from collections.abc import Mapping, Sequence
from itertools import groupby
from typing import Any

from generator.answers.deck import DeckAnswer
from generator.answers.strip import StripAnswer
from generator.answers.wall import WallAnswer
from generator.catalog.records._names import Area
from generator.catalog.records._profiles import Profile, parse_loading
from generator.catalog.records._site import SITE
from generator.catalog.records._snow import DECK
from generator.commands._advice import advice_lines
from generator.design.choice import wind_loadings
from generator.design.decks import LIMITS
from generator.design.kerb import SPACINGS
from generator.tables import _paths as paths
from generator.tables.profiles._wording import SHORTEST_BEARING

Row = Mapping[str, Any]
_PREDESIGN = "predesign: an engineer must verify it"
_FLAT = f"For a flat roof of at most {SITE.steepest_roof:g} degrees, and no exposed site."
_AREAS = {Area.H: "middle", Area.G: "edge", Area.F: "corner"}


def _site(row: Row) -> str:
    return (
        f"Zone {row['zone']} {row['terrain']}, up to {row['height_m']} m "
        f"(q = {row['q_kn_m2']:.2f} kN/m2), {row['building']} building, "
        f"up to {row['altitude_m']} m above sea level"
    )


def strip_report(answer: StripAnswer) -> str:
    row = answer.row
    if row["count"]:
        lines = [
            f"{row['count']} screws, at most {row['spacing_mm']} mm apart "
            f"({row['count_short_side']} on each short side, {row['count_long_side']} on each "
            "long side)",
            f"Each must have a design resistance of {row['force_kn']:.2f} kN.",
            _PREDESIGN,
        ]
    else:
        needed = f"at {SPACINGS[-1]} mm a screw must hold {row['required_kn']:.2f} kN"
        lines = [f"fails: no spacing is close enough; {needed}"]
        lines += advice_lines(answer.advice, answer.height or row["height_m"], answer.position)
        lines.append("An engineer can design a fixing for that force.")
    lines += [f"Strip of {row['width_m']:g} x {row['length_m']:g} m, roof area {row['area']}"]
    lines += [_site(row), *answer.taken]
    if (row["spacing_mm"] or SPACINGS[0]) < SPACINGS[0]:
        lines.append("At this spacing, check the anchor's minimum spacing.")
    for support, fasteners in groupby(answer.fasteners, lambda fastener: fastener.support):
        lines += ["", support]
        for each in fasteners:
            shot = each.shot and "shot fixing: permanent only with an approval for this use"
            parts = (each.name, each.limit, each.approval, shot)
            lines.append(f"  {'; '.join(part for part in parts if part)}")
    unchecked = "Not checked: the rooflight, arch thrust, self-supporting kerbs and the roof."
    seat = "The flange must lie directly on the support, not on insulation."
    return "\n".join([*lines, "", _FLAT, seat, unchecked, "The maker's instructions come first."])


def deck_report(answer: DeckAnswer) -> str:
    lines, first = [], answer.rows[0]
    for profile in answer.profiles:
        rows = [row for row in answer.rows if row["profile"] == profile.type.profile]
        lines += [*_deck(profile, rows), ""]
    side = "over" if first["large"] else "at most"
    return "\n".join(
        [
            *lines,
            _site(first),
            f"Snow zone {first['snow_zone']}, s_k = {first['snow_kn_m2']:.2f} kN/m2, "
            f"{'in' if first['lowland'] else 'outside'} the Norddeutsches Tiefland",
            f"mu = {first['mu']:g}, for a roof whose shorter side is {side} "
            f"{DECK.large_roof:g} m (--large)",
            *answer.taken,
            "The building authority may set a higher snow load.",
            f"{_FLAT} Fixed in every rib.",
            "Not checked: drifts at parapets and steps, ponding, solar panels' shape factors, "
            "point loads, openings, fasteners and the supports.",
        ]
    )


def _thickness(row: Row) -> str:
    return f"{row['thickness_mm']:.2f} mm" if row["thickness_mm"] else "no thickness passes"


def _deck(profile: Profile, rows: Sequence[Row]) -> list[str]:
    lead, loading = rows[-1], parse_loading(rows[-1]["loading"])
    lines = [
        f"{profile.type.name}: {_thickness(lead)}{' everywhere' * bool(lead['thickness_mm'])}",
        _PREDESIGN if lead["thickness_mm"] else "fails: take a shorter span, or ask an engineer",
        *_remark(lead),
        *["In zone 3, ask the building authority for its snow load."] * (lead["snow_zone"] == "3"),
    ]
    for row in rows:
        wider = row["wider_loading"] and (
            f"; {row['wider_thickness_mm']:.2f} mm on wider bearings ({row['wider_loading']})"
        )
        area = f"{_AREAS[row['area']]} {row['area']}"
        lines.append(f"  {area}: {_thickness(row)}, {row['governs']} governs{wider or ''}")
    g = f"{lead['load_kn_m2']:g} + {lead['weight_kn_m2']:g}"
    snow, q = f"{lead['mu']:g} * {lead['snow_kn_m2']:.2f}", f"{lead['q_kn_m2']:.2f}"
    sums = {
        "down": f"{g} + {snow} + {DECK.psi_wind:g} * {DECK.c_pe_down:g} * {q}",
        "lowland": f"({g} + {DECK.lowland_factor:g} * {snow}) / gamma_F",
        "up": f"{q} * c_pe,1 of F",
    }
    lines.append(f"  Table {loading}, {lead['spans']} x {lead['length_m']:.2f} m, in kN/m2:")
    lines += [
        f"    {check}: {sums[check]} = {use['load_kn_m2']:.2f}, "
        f"against {use['allowed_kn_m2']:.2f} ({LIMITS[check]})"
        for check, use in lead["checks"].items()
    ]
    lines.append(f"    /{paths.load_table(profile.type, loading)}")
    if loading.end_bearing <= SHORTEST_BEARING:
        lines.append("  This table needs the sheet to overhang the end bearing's edge by 40 mm.")
    return lines + _approval(profile)


def _remark(row: Row) -> list[str]:
    doubt = "a maker's value behind this answer looks wrong; `check` names it."
    return [f"{row['remark']}: {doubt}"] if "remark" in row else []


def _approval(profile: Profile) -> list[str]:
    kind = profile.type
    until = kind.valid_until and f"Approval valid only until {kind.valid_until} ({kind.source})."
    return [line for line in (until, kind.conditions) if line]


def wall_report(answer: WallAnswer) -> str:
    first, bearings = answer.rows[0], wind_loadings(answer.profile)[Area.D]
    places = ("near corners (A)", "elsewhere (B)")
    return "\n".join(
        [
            *(
                f"At most {row['max_length_m']:.2f} m {where}, "
                f"with {row['fastener_kn']:.2f} kN on each fastener"
                if row["max_length_m"]
                else f"fails {where}: no span passes"
                for row, where in zip(answer.rows, places, strict=True)
            ),
            *_remark(first),
            "Only for a building no taller than its shorter side, and no exposed site.",
            *[_PREDESIGN] * bool(first["max_length_m"]),
            *_approval(answer.profile),
            f"{answer.profile.type.name}, {first['thickness_mm']:.2f} mm, {first['spans']} equal "
            f"span(s), fixed in every rib, on bearings of at least {bearings.end_bearing} and "
            f"{bearings.inner_bearing} mm",
            _site(first),
            *answer.taken,
            "A reaches e/5 from each corner, e being the lesser of the width and twice the height.",
            "Not checked: pull-out, the supports, and any load but wind.",
        ]
    )
