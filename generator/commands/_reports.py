"""The answers of `strip` and `wall` in words, and the lines that `deck` shares with them."""

from collections.abc import Mapping
from itertools import groupby
from typing import Any

from generator.answers.strip import StripAnswer
from generator.answers.wall import WallAnswer
from generator.catalog.records._names import Area
from generator.catalog.records._profiles import Profile
from generator.catalog.records._site import SITE
from generator.commands._advice import advice_lines
from generator.design.choice import wind_loadings
from generator.design.kerb import SPACINGS

Row = Mapping[str, Any]
PREDESIGN = "predesign: an engineer must verify it"
FLAT = f"For a flat roof of at most {SITE.steepest_roof:g} degrees, and no exposed site."


def site_line(row: Row) -> str:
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
            PREDESIGN,
        ]
    else:
        needed = f"at {SPACINGS[-1]} mm a screw must hold {row['required_kn']:.2f} kN"
        lines = [f"fails: no spacing is close enough; {needed}"]
        lines += advice_lines(answer.advice, answer.height or row["height_m"], answer.position)
        lines.append("An engineer can design a fixing for that force.")
    lines += [f"Strip of {row['width_m']:g} x {row['length_m']:g} m, roof area {row['area']}"]
    lines += [site_line(row), *answer.taken]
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
    return "\n".join([*lines, "", FLAT, seat, unchecked, "The maker's instructions come first."])


def remark_lines(row: Row) -> list[str]:
    doubt = "a maker's value behind this answer looks wrong; `check` names it."
    return [f"{row['remark']}: {doubt}"] if "remark" in row else []


def approval_lines(profile: Profile) -> list[str]:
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
            *remark_lines(first),
            "Only for a building no taller than its shorter side, and no exposed site.",
            *[PREDESIGN] * bool(first["max_length_m"]),
            *approval_lines(answer.profile),
            f"{answer.profile.type.name}, {first['thickness_mm']:.2f} mm, {first['spans']} equal "
            f"span(s), fixed in every rib, on bearings of at least {bearings.end_bearing} and "
            f"{bearings.inner_bearing} mm",
            site_line(first),
            *answer.taken,
            "A reaches e/5 from each corner, e being the lesser of the width and twice the height.",
            "Not checked: pull-out, the supports, and any load but wind.",
        ]
    )
