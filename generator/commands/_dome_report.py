"""The answer of `lookup`, in words."""

from typing import Any

from generator.answers._fixings import Fixing
from generator.answers.dome import DomeAnswer
from generator.catalog.records._confirmed import MARK
from generator.catalog.records._constants import CONSTANTS
from generator.catalog.records._names import Substrate
from generator.catalog.records._site import SITE
from generator.commands._advice import advice_lines
from generator.design.domes import Gap, Status
from generator.design.kerb import WIDEST

_STATUSES = {
    Status.GUIDELINE: "covered by FVLR-Richtlinie 03",
    Status.PREDESIGN: "an engineer must verify it",
    Status.FAILS: "no spacing is close enough",
    Status.UNSUITABLE: "perforated aluminium is cladding only; the kerb needs a trimmer frame",
}
_GAPS = {
    Gap.WIND: "the guideline does not cover this wind case",
    Gap.AREA: "the guideline covers only the middle of the roof",
    Gap.BUILDING: "the guideline covers only closed buildings",
    Gap.SIZE: "the size is not in Anlage 5",
    Gap.FASTENER: "the fastener is not in Anlage 3",
    Gap.RESISTANCE: "the resistance is below Anlage 5's force",
}
_CONDITIONS = (
    f"For a flat roof of at most {SITE.steepest_roof:g} degrees, and no exposed site. The spacing "
    "binds as well as the count.\nThe flange must lie directly on the substrate, not on "
    "insulation.\nThe maker's instructions come first."
)


def report(answer: DomeAnswer) -> str:
    lead = answer.rows[answer.headline]
    thickness = f" {lead['thickness_mm']:.2f} mm" if lead["thickness_mm"] else ""
    lines = [
        _result(lead, answer.gaps[answer.headline] if answer.gaps else ()),
        *(f"{MARK}: {each.fastener.fastener}" for each in answer.fixings if each.marked),
        f"Zone {lead['zone']} {lead['terrain']}, up to {lead['height_m']} m "
        f"(q = {lead['q_kn_m2']:.2f} kN/m2), size {lead['size']}, {lead['substrate']}{thickness}",
        f"Roof area {lead['area']}, {lead['building']} building, "
        f"up to {lead['altitude_m']} m above sea level",
        f"Design suction on the dome {lead['suction_kn_m2']:.2f} kN/m2, "
        f"uplift of the kerb {lead['uplift_kn']:.2f} kN",
        *answer.taken,
    ]
    if lead["status"] is Status.FAILS:
        lines += advice_lines(answer.advice, answer.height or lead["height_m"], answer.position)
        lines.append(
            f"An engineer can design a fixing for the uplift of {lead['uplift_kn']:.2f} kN."
        )
    if lead["substrate"] is Substrate.TIMBER:
        lines += [
            f"Timber is a solid plank or beam at least {SITE.thinnest_timber:g} mm thick. "
            "The 6 mm screw needs 36 mm of thread in it.",
            "If the plank lies on another deck, its own anchors must carry the uplift.",
        ]
    for row, fixing, gaps in zip(answer.rows, answer.fixings, answer.gaps, strict=False):
        fastener = fixing.fastener
        parts = filter(None, (fastener.name, fastener.washer, fastener.plug, fastener.approval))
        details = ["; ".join(parts), *_figures(row, fixing)]
        if (row["status"], row["count"]) != (lead["status"], lead["count"]):
            details[:0] = _result(row, gaps).splitlines()
        lines += ["", row["fastener"], *(f"  {detail}" for detail in details)]
    if any((row["spacing_mm"] or WIDEST) < WIDEST for row in answer.rows):
        lines += ["", "At this spacing, check the anchor's minimum spacing."]
    return "\n".join([*lines, "", _CONDITIONS] if lead["count"] else lines)


def _result(row: dict[str, Any], gaps: tuple[Gap, ...]) -> str:
    reasons = "; ".join([*(_GAPS[gap] for gap in gaps), _STATUSES[row["status"]]])
    status = f"{row['status']}: {reasons}"
    if row["count"] is None:
        return status
    short, long = row["count_short_side"], row["count_long_side"]
    sides = f" ({short} on each short side, {long} on each long side)" if short else ""
    return f"{row['count']} screws, at most {row['spacing_mm']} mm apart{sides}\n{status}"


def _figures(row: dict[str, Any], fixing: Fixing) -> list[str]:
    lines = [f"force on each screw {row['force_kn']:.2f} kN"] if row["force_kn"] else []
    if ceiling := fixing.ceiling:
        thicker = f"{ceiling.thickness_mm:.2f} mm"
        lines.append(f"takes the result of {thicker}, where it holds {ceiling.design_kn:g} kN")
    if fixing.resistance is None:
        if row["required_kn"]:
            lines.append(f"no known resistance; its approval must give {row['required_kn']:.2f} kN")
        return lines + (
            [fixing.fastener.thin_sheet_note] if fixing.fastener.thin_sheet_note else []
        )
    used = f", utilisation {row['utilisation']:.2f}" if row["utilisation"] else ""
    lines.append(f"resistance {row['resistance_kn']:.2f} kN{used} ({fixing.resistance_source})")
    if not fixing.approved:
        thread = fixing.fastener.thread_mm
        assumed = (
            f"C24 and {thread:g} mm of thread" if thread else f"f_u = {CONSTANTS.steel_f_u:g} N/mm2"
        )
        lines.append(f"pull-out only, assuming {assumed}")
    return lines
