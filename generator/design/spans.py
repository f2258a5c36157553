"""The uniform load that a profiled sheet carries over 1, 2 or 3 equal, fully loaded spans.

Each check is solved for the load that just uses it up, for a whole array of lengths at once.
Lengths are in m. Loads are characteristic, in kN/m². Resistances are for each metre of width.
"""

from dataclasses import replace
from enum import StrEnum
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from generator.catalog.records._constants import CONSTANTS
from generator.catalog.records._profiles import UP_EVERY, Gauge, Loading, Material, Resistance
from generator.design._ranges import not_negative, positive
from generator.design._span_ranges import check_spans
from generator.design.rounding import NOISE
from generator.reading._quantities import Kilonewtons, KilonewtonsPerSquareMetre, Metres

Array = NDArray[np.float64]


class Beam(NamedTuple):
    """Factors on w·L² for moments, on w·L for forces, and on w·L⁴/EI for the deflection."""

    field_moment: float
    end_reaction: float
    deflection: float
    support_moment: float = 0
    inner_reaction: float = 0
    shear: float = 0


BEAMS = {
    1: Beam(1 / 8, 0.5, 5 / 384),
    2: Beam(9 / 128, 0.375, 0.005416, support_moment=0.125, inner_reaction=1.25, shear=0.625),
    3: Beam(0.08, 0.4, 0.006884, support_moment=0.1, inner_reaction=1.1, shear=0.6),
}


class Check(StrEnum):
    FIELD_MOMENT = "field-moment"
    END_REACTION = "end-reaction"
    SUPPORT_MOMENT = "support-moment"
    INNER_REACTION = "inner-reaction"
    SHEAR = "shear"
    MOMENT_REACTION = "moment-reaction"
    MOMENT_SHEAR = "moment-shear"
    PULL_THROUGH = "pull-through"


class Limit(StrEnum):
    STRENGTH = "strength"
    L150 = "L150"
    L200 = "L200"
    L300 = "L300"


SPAN_OVER_DEFLECTION = {Limit.L150: 150, Limit.L200: 200, Limit.L300: 300}
MODULI = {Material.STEEL: CONSTANTS.e_steel, Material.ALUMINIUM: CONSTANTS.e_aluminium}


def resistance(gauge: Gauge, loading: Loading) -> Resistance:
    """Returns a sheet's resistances under a loading.

    Corrugated sheet that is fixed in every second rib has half of each support value, but the whole
    field moment (Z-14.1-621, Anlagen 1.2 to 6.2, footnote 5).
    """
    factor = gauge.type.second_rib_factor
    if loading in gauge.resistances or factor is None:
        return gauge.resistances[loading]
    full = gauge.resistances[UP_EVERY]
    return replace(
        full,
        loading=loading,
        r_a=full.r_a * factor,
        m_c=full.m_c * factor,
        m_0=full.m_0 and full.m_0 * factor,
        r_0=full.r_0 and full.r_0 * factor,
        r_w=full.r_w and full.r_w * factor,
        v_w=full.v_w and full.v_w * factor,
    )


def lacks_pull_through(gauge: Gauge, loading: Loading) -> bool:
    """Tells whether aluminium under uplift lacks the pull-through value that an answer needs."""
    return loading.upward and gauge.type.material is Material.ALUMINIUM and not gauge.pull_through


def fastener_force(
    gauge: Gauge, loading: Loading, spans: int, length: Metres, load: KilonewtonsPerSquareMetre
) -> Kilonewtons:
    """The design force on a fastener: the largest reaction, over the width that it holds."""
    check_spans(spans, length)
    not_negative(load=load)
    beam = BEAMS[spans]
    reaction = CONSTANTS.gamma_f * load * max(beam.end_reaction, beam.inner_reaction) * length
    return reaction * loading.ribs_per_fastener * gauge.type.pitch_mm / 1000


def _positive_root(a: Array, b: Array) -> Array:
    """Solves a·w + (b·w)² = 1 for w > 0."""
    return 2 / (a + np.sqrt(a**2 + 4 * b**2))


def _steel_moment_shear(m: Array, v: Array) -> Array:
    """Solves m·w + (2·v·w − 1)² = 1 for the load w (T13-175, footnote 1).

    The rule applies above half the shear resistance. If the moment is used up before that, it alone
    governs.
    """
    return np.where(v / m > 0.5, (4 * v - m) / (4 * v**2), 1 / m)


def strength_loads(gauge: Gauge, loading: Loading, spans: int, length: Array) -> dict[Check, Array]:
    """The allowable load by each check for which the source has values."""
    check_spans(spans, length)
    beam, r = BEAMS[spans], resistance(gauge, loading)
    # Effects of a load of 1 kN/m², with γ_F and γ_M, to set against characteristic resistances.
    force = CONSTANTS.gamma_f * CONSTANTS.gamma_m * length
    moment = force * length
    loads = {
        Check.FIELD_MOMENT: r.m_f / (beam.field_moment * moment),
        Check.END_REACTION: r.r_a / (beam.end_reaction * force),
    }
    if spans > 1:
        m_b, r_b, v_b = (
            beam.support_moment * moment,
            beam.inner_reaction * force,
            beam.shear * force,
        )
        loads[Check.SUPPORT_MOMENT] = r.m_c / m_b
        if r.r_w:
            loads[Check.INNER_REACTION] = r.r_w / r_b
        if r.m_0 and r.r_0:  # M/M0 + (R/R0)^ε ≤ 1
            m, f = m_b / r.m_0, r_b / r.r_0
            loads[Check.MOMENT_REACTION] = _positive_root(m, f) if r.epsilon == 2 else 1 / (m + f)
        if r.v_w:
            loads[Check.SHEAR] = r.v_w / v_b
            m, v = m_b / r.m_c, v_b / r.v_w
            # M/M_c + V/V_w ≤ mv_limit (Z-14.1-621, Anlage 7.2, footnote 6), or else steel's rule
            mixed = r.mv_limit / (m + v) if r.mv_limit else _steel_moment_shear(m, v)
            loads[Check.MOMENT_SHEAR] = mixed
    if loading.upward and gauge.pull_through:  # Z-14.1-621, Anlage 8
        holds = gauge.pull_through.n_rk_kn / CONSTANTS.gamma_m_pull_through
        loads[Check.PULL_THROUGH] = holds / (fastener_force(gauge, loading, spans, 1, 1) * length)
    return loads


def deflection_load(
    gauge: Gauge, loading: Loading, spans: int, length: Array, limit: Limit
) -> Array:
    """The load that bends the sheet to the limit, with I+ downward and I− upward."""
    check_spans(spans, length)
    inertia = gauge.section.i_up_cm4_m if loading.upward else gauge.section.i_down_cm4_m
    stiffness = MODULI[gauge.type.material] * inertia * 1e-5  # N/mm² · cm⁴ to kNm²
    return stiffness / (SPAN_OVER_DEFLECTION[limit] * BEAMS[spans].deflection * length**3)


def allowable_loads(
    gauge: Gauge, loading: Loading, spans: int, length: Array
) -> dict[Limit, Array] | None:
    """The allowable loads by strength alone, and by strength and each deflection limit."""
    if lacks_pull_through(gauge, loading):
        return None
    strength = np.min(list(strength_loads(gauge, loading, spans, length).values()), axis=0)
    return {Limit.STRENGTH: strength} | {
        limit: np.minimum(strength, deflection_load(gauge, loading, spans, length, limit))
        for limit in SPAN_OVER_DEFLECTION
    }


def walking_span(gauge: Gauge, spans: int) -> Metres | None:
    """L_gr, up to which one may walk on the sheet without spreading the load (footnote 10)."""
    positive(spans=spans)
    return gauge.section.l_gr_single_m if spans == 1 else gauge.section.l_gr_multi_m


def is_walkable(gauge: Gauge, spans: int, length: Metres) -> bool:
    """Tells whether one may walk on a span. Without an L_gr, no span is walkable."""
    positive(length=length)
    return length <= (walking_span(gauge, spans) or 0)


def carries(allowable: Array, load: KilonewtonsPerSquareMetre) -> NDArray[np.bool_]:
    """Tells, for each allowable load, whether it is at least `load`. A tie passes."""
    not_negative(load=load)
    return load <= allowable * (1 + NOISE)
