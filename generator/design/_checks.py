"""The checks of a profiled sheet, each solved for the uniform load that just uses it up.

They serve the load tables, where an array runs over the table's lengths, and a sheet over any
bays, where it runs over the sheet's fields or supports. Loads are characteristic, in kN/m².
js/design/checks.js is the twin.
"""

from enum import StrEnum

import numpy as np

from generator.catalog.records._constants import CONSTANTS
from generator.catalog.records._profiles import Gauge, Loading, Material, Resistance
from generator.design._beam import Array, Effects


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


def moment_reaction(m: Array, r: Array, epsilon: float | None) -> Array:
    """Solves m·w + (r·w)^ε = 1 for the load w, with ε = 1 or 2 (T13-175, footnote 2)."""
    return 2 / (m + np.sqrt(m**2 + 4 * r**2)) if epsilon == 2 else 1 / (m + r)


def moment_shear(m: Array, v: Array, limit: float | None) -> Array:
    """Solves the interaction of moment and shear for the load w.

    With a limit, it is m·w + v·w = limit (Z-14.1-621, Anlage 7.2, footnote 6). Without one, it is
    m·w + (2·v·w − 1)² = 1 (T13-175, footnote 1). That rule applies above half the shear
    resistance. If the moment is used up before that, it alone governs.
    """
    if limit:
        return limit / (m + v)
    return np.where(v / m > 0.5, (4 * v - m) / (4 * v**2), 1 / m)


def resisted_loads(effects: Effects, r: Resistance) -> dict[Check, Array]:
    """The allowable load by each check for which the source has values: γ_F · E ≤ R / γ_M."""
    gamma = CONSTANTS.gamma_f * CONSTANTS.gamma_m
    with np.errstate(divide="ignore"):  # where an effect is 0, any load passes
        loads = {
            Check.FIELD_MOMENT: r.m_f / (gamma * effects.field_moments),
            Check.END_REACTION: r.r_a / (gamma * effects.end_reactions),
        }
    if not effects.support_moments.size:
        return loads
    moment, reaction = gamma * effects.support_moments, gamma * effects.inner_reactions
    shear = gamma * effects.shears
    loads[Check.SUPPORT_MOMENT] = r.m_c / moment
    if r.r_w:
        loads[Check.INNER_REACTION] = r.r_w / reaction
    if r.m_0 and r.r_0:
        loads[Check.MOMENT_REACTION] = moment_reaction(moment / r.m_0, reaction / r.r_0, r.epsilon)
    if r.v_w:
        loads[Check.SHEAR] = r.v_w / shear
        loads[Check.MOMENT_SHEAR] = moment_shear(moment / r.m_c, shear / r.v_w, r.mv_limit)
    return loads


def pull_through_reaction(gauge: Gauge, loading: Loading) -> float | None:
    """The design reaction in kN/m that pulls the fasteners through (Z-14.1-621, Anlage 8)."""
    if not (loading.upward and gauge.pull_through):
        return None
    width = loading.ribs_per_fastener * gauge.type.pitch_mm / 1000
    return gauge.pull_through.n_rk_kn / CONSTANTS.gamma_m_pull_through / width


def pull_through_loads(reactions: Array, holds: float) -> Array:
    """The allowable load at which γ_F · R reaches what the fasteners hold."""
    return holds / (CONSTANTS.gamma_f * reactions)


def stiffness(gauge: Gauge, loading: Loading) -> float:
    """EI in kNm²/m, with I+ downward and I− upward (T13-175, footnote 8)."""
    inertia = gauge.section.i_up_cm4_m if loading.upward else gauge.section.i_down_cm4_m
    return MODULI[gauge.type.material] * inertia * 1e-5  # from N/mm² · cm⁴


def deflection_loads(effects: Effects, stiffness: float, ratio: float) -> Array:
    """The load that bends each bay by its length over `ratio`."""
    return stiffness * effects.bays / (ratio * effects.deflections)
