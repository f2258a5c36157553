"""Joins the four profile tables, and checks them against each other."""

from collections.abc import Iterator, Sequence

from generator.catalog.loading import _profile_marks as marks
from generator.catalog.loading._findings import Findings
from generator.catalog.loading._folder import Folder
from generator.catalog.loading._profile_caps import capped
from generator.catalog.records._names import Reference
from generator.catalog.records._profiles import (
    UP_EVERY,
    UP_SECOND,
    Gauge,
    Material,
    Profile,
    ProfileType,
    PullThrough,
    Resistance,
    Section,
)
from generator.reading._account import Entry
from generator.reading._errors import Fault, Message
from generator.reading._quantities import Metres

_USUAL_SPANS = {Material.STEEL: (3.0, 10.0, 0.25), Material.ALUMINIUM: (0.4, 3.0, 0.1)}
_MOST_LENGTHS = 60


def read_profiles(folder: Folder) -> tuple[Profile, ...]:
    before = len(folder.faults)
    types = folder.entries("profiles", ProfileType)
    titles = [(entry.record.profile, entry.record.name) for entry in types]
    what = Message("profile", "Profil")
    names = Reference(what, dict(titles), titles, folder.refused("profiles"))
    sections = folder.entries("profile_sections", Section, profile=names)
    resistances = folder.entries("profile_resistances", Resistance, profile=names)
    pull_through = folder.entries("pull_through", PullThrough, profile=names)
    rows_were_dropped = len(folder.faults) > before
    for entry in sections:
        if round(entry.record.thickness_mm, 2) != entry.record.thickness_mm:
            cause = Message("give at most two decimals.", "Bitte höchstens zwei Nachkommastellen.")
            folder.faults.append(entry.fault("thickness_mm", cause))

    profiles, findings = [], Findings(folder.accounts, folder.doubts)
    for head in types:
        name = head.record.profile
        own_sections = [entry for entry in sections if entry.record.profile == name]
        own_rows = [entry for entry in resistances if entry.record.profile == name]
        folder.faults += _span_faults(head)
        for row in own_rows:
            folder.faults += _interaction_faults(row, head.record.material)
        if not rows_were_dropped:  # a dropped row would be reported again as a gap
            folder.faults += _gaps(head, own_sections, own_rows)
        screws = {e.record.thickness_mm: e for e in pull_through if e.record.profile == name}
        rows = sorted(own_rows, key=lambda entry: entry.record.loading)
        gauges = tuple(
            _checked_gauge(
                head,
                section,
                [row for row in rows if row.record.thickness_mm == section.record.thickness_mm],
                screws.get(section.record.thickness_mm),
                findings,
            )
            for section in sorted(own_sections, key=lambda entry: entry.record.thickness_mm)
        )
        loadings = {row.record.loading for row in rows}
        if head.record.second_rib_factor:
            loadings.add(UP_SECOND)
        profiles.append(
            Profile(head.record, gauges, tuple(sorted(loadings)), _lengths(head.record))
        )
    return tuple(profiles)


def _lengths(profile: ProfileType) -> tuple[Metres, ...]:
    given = (profile.span_from_m, profile.span_to_m, profile.span_step_m)
    first, last, step = (
        round(100 * (value or usual))
        for value, usual in zip(given, _USUAL_SPANS[profile.material], strict=True)
    )
    return tuple(centimetres / 100 for centimetres in range(first, last + 1, step))


def _span_faults(head: Entry[ProfileType]) -> Iterator[Fault]:
    count = len(_lengths(head.record))
    if not 2 <= count <= _MOST_LENGTHS:
        cause = Message(
            "the range gives {count} spans; a table takes 2 to {most}.",
            "Der Bereich ergibt {count} Stützweiten. Eine Tabelle fasst 2 bis {most}.",
            count=count,
            most=_MOST_LENGTHS,
        )
        yield head.fault("span_to_m", cause)


def _interaction_faults(entry: Entry[Resistance], material: Material) -> Iterator[Fault]:
    """Refuses an incomplete interaction.

    Its form differs between approvals, so it is never assumed.
    """
    row = entry.record
    if row.r_0 and not row.m_0:
        cause = Message("required where r_0 is given.", "Zu R0 gehört auch M0.")
        yield entry.fault("m_0", cause)
    if row.m_0 and row.r_0 and row.epsilon not in (1, 2):
        cause = Message(
            "the M-R interaction needs its exponent, 1 or 2.",
            "Zu M0 und R0 gehört der Exponent ε, also 1 oder 2.",
        )
        yield entry.fault("epsilon", cause)
    if material is Material.ALUMINIUM and row.v_w and not row.mv_limit:
        cause = Message(
            "aluminium with v_w needs the limit of M/M_c + V/V_w.",
            "Bei Aluminium gehört zur Querkraft die Grenze für M/Mc + V/Vw.",
        )
        yield entry.fault("mv_limit", cause)


def _gaps(
    head: Entry[ProfileType], sections: list[Entry[Section]], rows: list[Entry[Resistance]]
) -> Iterator[Fault]:
    """Finds missing rows.

    Each thickness needs its section values and every loading. Each profile needs an upward and a
    downward loading, for the wind tables.
    """
    if not sections:
        cause = Message(
            "no row in profile_sections.", "Für dieses Profil fehlen die Querschnittswerte."
        )
        yield head.fault("profile", cause)
    loadings = {entry.record.loading for entry in rows}
    if UP_EVERY not in loadings or all(loading.upward for loading in loadings):
        cause = Message(
            "profile_resistances needs up-every and a downward loading.",
            "Die Profil-Tragfähigkeiten brauchen den Lastfall „abhebend jede Rippe“ und einen "
            "andrückenden.",
        )
        yield head.fault("profile", cause)
    given = {(entry.record.thickness_mm, entry.record.loading) for entry in rows}
    for section in sections:
        for loading in sorted(loadings):
            if (section.record.thickness_mm, loading) not in given:
                cause = Message(
                    "no row for {loading} in profile_resistances.",
                    "Für diese Dicke fehlt in den Profil-Tragfähigkeiten der Lastfall „{loading}“.",
                    loading=loading.label,
                )
                yield section.fault("thickness_mm", cause)
    thicknesses = {entry.record.thickness_mm for entry in sections}
    for row in rows:
        if row.record.thickness_mm not in thicknesses:
            cause = Message(
                "no row for this thickness in profile_sections.",
                "Für diese Dicke fehlen die Querschnittswerte.",
            )
            yield row.fault("thickness_mm", cause)


def _checked_gauge(
    head: Entry[ProfileType],
    section: Entry[Section],
    rows: Sequence[Entry[Resistance]],
    screw: Entry[PullThrough] | None,
    findings: Findings,
) -> Gauge:
    safe = capped(section, rows)
    for finding in safe.findings:
        findings.warn(finding)
    resistances = {row.loading: row for row in safe.rows}
    marked = {
        r.record.loading for r in rows if findings.mark(marks.of_resistance(head, section, r))
    }
    if findings.mark([*marks.of_profile(head), *marks.of_section(head, section)]):
        marked.update(resistances)
    if screw and findings.mark(marks.of_pull_through(head, section, screw)):
        marked.update(loading for loading in resistances if loading.upward)
    if UP_EVERY in marked and head.record.second_rib_factor and UP_SECOND not in resistances:
        marked.add(UP_SECOND)
    pull_through = screw.record if screw else None
    return Gauge(head.record, safe.section, resistances, pull_through, tuple(sorted(marked)))
