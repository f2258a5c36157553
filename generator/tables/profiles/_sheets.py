"""A profile's own sheet: section, chart, and one check worked in full."""

import numpy as np

from generator.answers._marks import marked
from generator.catalog.records._bundled import bundled
from generator.catalog.records._constants import CONSTANTS
from generator.catalog.records._profiles import Loading, Material, Profile, ProfileType, Resistance
from generator.design.rounding import round_down
from generator.design.spans import (
    BEAMS,
    MODULI,
    SPAN_OVER_DEFLECTION,
    Check,
    Limit,
    allowable_loads,
    deflection_load,
    resistance,
    strength_loads,
)
from generator.tables import _paths as paths
from generator.tables._sheet import Chapter, Column, Figure, Group, Links, Row, Sheet, Table, Text
from generator.tables._wording import number, plain
from generator.tables.profiles import _marks, _wording as words
from generator.tables.profiles._figures import load_chart, section

_SPANS = 2  # the chart and the worked check are for two spans, where every check applies
# The bundled rows' notes are shown on the sources page. Only an operator's appear on the sheet.
_ON_OUR_COPIES = {
    *(row.note for row in bundled("profiles", ProfileType)),
    *(row.note for row in bundled("profile_resistances", Resistance)),
}


def widest_bearing(profile: Profile) -> Loading:
    """The downward loading with the longest bearings."""
    return max(loading for loading in profile.loadings if not loading.upward)


def profile_sheet(profile: Profile, links: tuple[Links, ...]) -> Sheet:
    kind, loading, lengths = profile.type, widest_bearing(profile), np.array(profile.lengths)
    curves = {
        gauge.thickness: loads[Limit.L300].tolist()
        for gauge in profile.gauges
        if (loads := allowable_loads(gauge, loading, _SPANS, lengths))
    }
    rows = (row for gauge in profile.gauges for row in gauge.resistances.values())
    own = (note for note in (kind.note, *(row.note for row in rows)) if note not in _ON_OUR_COPIES)
    remarks_shown = tuple(dict.fromkeys(filter(None, (*own, *words.section_notes(profile)))))
    thicknesses = " / ".join(number(gauge.thickness) for gauge in profile.gauges)
    return Sheet(
        path=paths.profile(kind),
        subject="Stahlblech" if kind.material is Material.STEEL else "Aluminiumblech",
        title=kind.name,
        subtitle=f"Dicken {thicknesses} mm",
        chapter=Chapter.PROFILES,
        banners=(words.banner(kind), *_marks.banners(marked(profile.gauges, [loading]))),
        blocks=(
            Figure(
                f"Querschnitt, und Last bei L/300 für {words.SPANS[_SPANS]}. "
                f"{words.loading_name(loading)}. Maßgebend ist die Lasttabelle.",
                (section(kind), load_chart(profile.lengths, curves)),
            ),
            *_worked_check(profile, loading),
            *([Text("Zu beachten", remarks_shown)] if remarks_shown else []),
        ),
        conditions=words.conditions(profile),
        sources=words.sources(profile, profile.loadings),
        entry=f"{kind.name}: Querschnitt und Beispiel",
        trail=(paths.PROFILES,),
        links=links,
        tags=(f"profile:{kind.profile}",),
    )


def _worked_check(profile: Profile, loading: Loading) -> tuple[Table, Text]:
    gauge = profile.gauges[min(1, len(profile.gauges) - 1)]
    length = profile.lengths[len(profile.lengths) * 3 // 7]
    at = np.array([length])
    loads = {c: float(w[0]) for c, w in strength_loads(gauge, loading, _SPANS, at).items()}
    formulas = _formulas(resistance(gauge, loading), length)
    governing = min(loads, key=loads.__getitem__)
    rows = [Row((words.CHECKS[c], formulas[c], number(round_down(w)))) for c, w in loads.items()]
    modulus = plain(MODULI[profile.type.material])
    bending = {
        limit: float(deflection_load(gauge, loading, _SPANS, at, limit)[0])
        for limit in SPAN_OVER_DEFLECTION
    }
    for limit, load in bending.items():
        formula = (
            f"{modulus} · {plain(gauge.section.i_down_cm4_m)} / (100000 · "
            f"{SPAN_OVER_DEFLECTION[limit]} · {plain(BEAMS[_SPANS].deflection)} · "
            f"{number(length)}³)"
        )
        rows.append(Row((f"Durchbiegung {words.LIMITS[limit]}", formula, number(round_down(load)))))
    stricter = [words.LIMITS[limit] for limit, load in bending.items() if load < loads[governing]]
    table = Table(
        f"Beispiel: {words.thickness_label(gauge.thickness)}, {words.SPANS[_SPANS]} von "
        f"{number(length)} m, andrückend",
        (Column("Nachweis", prose=True), Column("Rechnung", prose=True), Column("Last w\nkN/m²")),
        (Group("", tuple(rows)),),
    )
    beam = BEAMS[_SPANS]
    return table, Text(
        "Was maßgebend ist",
        (
            f"Für die Festigkeit: {words.CHECKS[governing]}, mit "
            f"{number(round_down(loads[governing]))} kN/m².",
            f"Bei {' und '.join(stricter)} ist die Durchbiegung maßgebend."
            if stricter
            else "Die Durchbiegung ist hier nicht maßgebend.",
            f"Darin ist γ = γF · γM = {plain(CONSTANTS.gamma_f * CONSTANTS.gamma_m)}. Über der "
            f"Stütze ist M = γ · {plain(beam.support_moment)} · w · L², R = γ · "
            f"{plain(beam.inner_reaction)} · w · L und V = γ · {plain(beam.shear)} · w · L.",
        ),
    )


def _formulas(r: Resistance, length: float) -> dict[Check, str]:
    """Words each check of a downward load as a formula, with its numbers filled in."""
    beam, span = BEAMS[_SPANS], number(length)
    moment, shear = f"M/{plain(r.m_c)}", f"V/{plain(r.v_w)}"
    reaction = f"(R/{plain(r.r_0)})²" if r.epsilon == 2 else f"R/{plain(r.r_0)}"
    return {
        Check.FIELD_MOMENT: f"{plain(r.m_f)} / (γ · {number(beam.field_moment, 4)} · {span}²)",
        Check.END_REACTION: f"{plain(r.r_a)} / (γ · {plain(beam.end_reaction)} · {span})",
        Check.SUPPORT_MOMENT: f"{plain(r.m_c)} / (γ · {plain(beam.support_moment)} · {span}²)",
        Check.INNER_REACTION: f"{plain(r.r_w)} / (γ · {plain(beam.inner_reaction)} · {span})",
        Check.SHEAR: f"{plain(r.v_w)} / (γ · {plain(beam.shear)} · {span})",
        Check.MOMENT_REACTION: f"M/{plain(r.m_0)} + {reaction} ≤ 1",
        Check.MOMENT_SHEAR: f"{moment} + {shear} ≤ {plain(r.mv_limit)}"
        if r.mv_limit
        else f"{moment} + (2 · {shear} − 1)² ≤ 1, wenn {shear} > 0,5",
    }
