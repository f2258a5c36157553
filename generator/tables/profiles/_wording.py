"""The German that all sheets of a profile share."""

from collections.abc import Iterable

from generator.catalog.records._constants import CONSTANTS
from generator.catalog.records._profiles import Loading, Material, Profile, ProfileType
from generator.design.domes import Status
from generator.design.spans import Check, Limit, resistance
from generator.tables import _paths as paths, _wording as wording
from generator.tables._sheet import Banner, Link
from generator.tables._wording import number, plain

SHORTEST_BEARING = 10  # mm; a length to calculate with, but not one to build
SPANS = {1: "1 Feld", 2: "2 Felder", 3: "3 Felder"}
LIMITS = {
    Limit.STRENGTH: "Festigkeit",
    Limit.L150: "L/150",
    Limit.L200: "L/200",
    Limit.L300: "L/300",
}
CHECKS = {
    Check.FIELD_MOMENT: "Feldmoment",
    Check.END_REACTION: "Endauflager",
    Check.SUPPORT_MOMENT: "Stützmoment",
    Check.INNER_REACTION: "Zwischenauflager",
    Check.SHEAR: "Querkraft",
    Check.MOMENT_REACTION: "Moment mit Auflagerkraft",
    Check.MOMENT_SHEAR: "Moment mit Querkraft",
    Check.PULL_THROUGH: "Durchknöpfen",
}
FACTORS = f"γF = {plain(CONSTANTS.gamma_f)}, γM = {plain(CONSTANTS.gamma_m)}"


def loading_name(loading: Loading) -> str:
    if loading.upward:
        rib = "jeder Rippe" if loading.ribs_per_fastener == 1 else "jeder 2. Rippe"
        return f"Abhebend, in {rib} befestigt"
    caveat = " (Rechenlänge)" if loading.end_bearing <= SHORTEST_BEARING else ""
    return f"Andrückend, Auflager {loading.end_bearing}{caveat} / {loading.inner_bearing} mm"


def thickness_label(thickness: float) -> str:
    return f"{number(thickness)} mm"


def banner(kind: ProfileType) -> Banner:
    """Makes the banner of a profile's sheets. It says pre-design, and when the approval ends."""
    until = f"Geltungsdauer: bis {kind.valid_until:%d.%m.%Y}." if kind.valid_until else None
    parts = ("Ersetzt nicht die statische Berechnung.", kind.conditions, until)
    return wording.banner(Status.PREDESIGN, reason=" ".join(filter(None, parts)))


def conditions(profile: Profile) -> tuple[str, ...]:
    kind = profile.type
    uniform = f"Nur Gleichlast auf gleich langen, voll belasteten Feldern; {FACTORS}."
    screw = (f"Schrauben {kind.screw}.",) if kind.screw else ()
    if kind.material is Material.ALUMINIUM:
        walking = "Nur mit lastverteilenden Maßnahmen begehen."
        return uniform, *screw, "Den Halt der Schrauben im Auflager eigens nachweisen.", walking
    return uniform, *screw, "Die Befestigung muss eigens nachgewiesen werden."


def sources(profile: Profile, loadings: Iterable[Loading]) -> tuple[str, ...]:
    names = [profile.type.source, *(gauge.section.source for gauge in profile.gauges)]
    for loading in loadings:
        for gauge in profile.gauges:
            names.append(resistance(gauge, loading).source)
            if loading.upward and gauge.pull_through:
                names.append(gauge.pull_through.source)
    return (*dict.fromkeys(names), "eigene Rechnung")


def section_notes(profile: Profile) -> tuple[str, ...]:
    """Remarks on the section values, such as a lower bound that stands in for I."""
    return tuple(dict.fromkeys(g.section.note for g in profile.gauges if g.section.note))


def trail(kind: ProfileType) -> tuple[Link, ...]:
    return paths.PROFILES, Link(kind.name, paths.profile(kind))
