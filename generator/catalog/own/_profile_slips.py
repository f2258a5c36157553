"""Joins one thickness's rows into a Gauge, with its values capped and its doubtful ones marked."""

from collections.abc import Sequence

from generator.catalog.own import _profile_marks as marks
from generator.catalog.own._findings import Findings
from generator.catalog.own._profile_caps import capped
from generator.catalog.profiles import (
    UP_EVERY,
    UP_SECOND,
    Gauge,
    ProfileType,
    PullThrough,
    Resistance,
    Section,
)
from generator.catalog.reading.account import Entry


def checked_gauge(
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
