"""The answer of `deck`, in words."""

from collections.abc import Sequence
from itertools import groupby

from generator.answers.deck import DeckAnswer
from generator.catalog.records._names import Area
from generator.catalog.records._profiles import Profile, parse_loading
from generator.catalog.records._snow import DECK, LAYING
from generator.commands._reports import (
    FLAT,
    PREDESIGN,
    Row,
    approval_lines,
    remark_lines,
    site_line,
)
from generator.design.decks import LIMITS
from generator.tables import _paths as paths
from generator.tables.profiles._wording import SHORTEST_BEARING

_AREAS = {Area.H: "middle", Area.G: "edge", Area.F: "corner"}


def deck_report(answer: DeckAnswer) -> str:
    lines, first = [], answer.rows[0]
    for profile in answer.profiles:
        rows = [row for row in answer.rows if row["profile"] == profile.type.profile]
        lines += [*_deck(profile, rows), ""]
    side = "over" if first["large"] else "at most"
    drifts = "drifts at parapets and steps"
    if "parapet_m" in first:
        drifts = (
            "drifts at steps and beside roof structures, snow or suction that differs from bay to "
            "bay and its effect on beta_v"
        )
    return "\n".join(
        [
            *lines,
            site_line(first),
            f"Snow zone {first['snow_zone']}, s_k = {first['snow_kn_m2']:.2f} kN/m2, "
            f"{'in' if first['lowland'] else 'outside'} the Norddeutsches Tiefland",
            f"mu = {first['mu']:g}, for a roof whose shorter side is {side} "
            f"{DECK.large_roof:g} m (--large)",
            *_parapet(first),
            *answer.taken,
            "The building authority may set a higher snow load.",
            f"{FLAT} Fixed in every rib.",
            f"Not checked: {drifts}, ponding, solar panels' shape factors, "
            "point loads, openings, fasteners and the supports.",
        ]
    )


def _parapet(row: Row) -> list[str]:
    if "parapet_m" not in row:
        return []
    lines = [
        f"Parapet {row['parapet_m']:g} m. G and F reach up to {row['edge_reach_m']:.2f} m in from "
        "the edge. A sheet takes the worst area that it touches."
    ]
    if row["parapet_m"]:
        lines.append(
            "The drift is checked besides the even snow. Under it, a sheet of unequal bays takes "
            f"R_A / {LAYING.drift_end_factor:g}."
        )
    if row["lowland"] and row["parapet_m"]:
        lines.append("The drift in the lowland check is our reading, and unconfirmed.")
    return lines


def _thickness(row: Row) -> str:
    return f"{row['thickness_mm']:.2f} mm" if row["thickness_mm"] else "no thickness passes"


def _deck(profile: Profile, rows: Sequence[Row]) -> list[str]:
    lead = rows[-1]
    lines = [
        f"{profile.type.name}: {_thickness(lead)}{' everywhere' * bool(lead['thickness_mm'])}",
        PREDESIGN if lead["thickness_mm"] else "fails: take a shorter span, or ask an engineer",
        *remark_lines(lead),
        *["In zone 3, ask the building authority for its snow load."] * (lead["snow_zone"] == "3"),
        *map(_area, rows),
    ]
    lines += _sheets(lead) if "sheets" in lead else _table(profile, lead)
    return lines + approval_lines(profile)


def _area(row: Row) -> str:
    line = f"  {_AREAS[row['area']]} {row['area']}: {_thickness(row)}, {row['governs']} governs"
    if weakest := row.get("weakest"):
        place = weakest["place"]
        line += f" ({weakest['check']} {'in bay' if place % 1 else 'at support'} {int(place) + 1})"
    if row["wider_loading"]:
        wider = parse_loading(row["wider_loading"])
        widths = f"end {wider.end_bearing:g} mm, inner {wider.inner_bearing:g} mm"
        line += f"; {row['wider_thickness_mm']:.2f} mm on wider bearings ({widths})"
    if row.get("longer_sheet_m"):
        line += f"; {row['longer_thickness_mm']:.2f} mm with sheets of {row['longer_sheet_m']:g} m"
    return line


def _sheets(row: Row) -> list[str]:
    lines = ["  Sheets, in order:"]
    for bays, alike in groupby(row["sheets"]):
        parts = " + ".join(f"{bay:g}" for bay in bays)
        lines.append(f"    {len(list(alike))} x {sum(bays):.2f} m between centres ({parts})")
    lines.append(f"  Every end needs a support, and runs {LAYING.end_run:g} mm past its near edge.")
    return [*lines, "  The weakest sheet in F, in kN/m2:", *_checks(row)]


def _table(profile: Profile, row: Row) -> list[str]:
    loading = parse_loading(row["loading"])
    lines = [
        f"  Table {loading}, {row['spans']} x {row['length_m']:.2f} m, in kN/m2:",
        *_checks(row),
        f"    /{paths.load_table(profile.type, loading)}",
    ]
    if loading.end_bearing <= SHORTEST_BEARING:
        lines.append("  This table needs the sheet to overhang the end bearing's edge by 40 mm.")
    return lines


def _checks(row: Row) -> list[str]:
    g, q = f"{row['load_kn_m2']:g} + {row['weight_kn_m2']:g}", f"{row['q_kn_m2']:.2f}"
    even = f"{row['mu']:g} * {row['snow_kn_m2']:.2f}"
    lines = []
    for check, use in row["checks"].items():
        drift = "drift_kn_m2" in use and f"drift {use['drift_kn_m2']:.2f}"
        terms = {
            "down": f"{g} + {drift or even} + {DECK.psi_wind:g} * {DECK.c_pe_down:g} * {q}",
            "lowland": f"({g} + {drift or f'{DECK.lowland_factor:g} * {even}'}) / gamma_F",
            "up": f"{q} * c_pe,1 of F",
        }[check]
        lines.append(
            f"    {check}: {terms} = {use['load_kn_m2']:.2f}, "
            f"against {use['allowed_kn_m2']:.2f} ({LIMITS[check]})"
        )
    return lines
