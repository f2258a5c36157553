"""Shear diaphragms after Bryan and Davies (T13-175, footnotes 13 to 18)."""

from typing import NamedTuple

import numpy as np

from generator.catalog.records._constants import CONSTANTS
from generator.catalog.records._profiles import DiaphragmFactors, DiaphragmValues
from generator.design._span_ranges import check_spans
from generator.design.spans import Array


class Diaphragm(NamedTuple):
    """Shear flows and stiffness in kN/m, for each length."""

    t_rd: Array
    t_ser: Array
    t_bitumen: Array
    stiffness: Array


def buckling_flow(values: DiaphragmValues, spans: int, length: Array) -> Array:
    """Calculates the buckling flow T2,Rk (footnotes 13 and 14). One span may double T_crit,g."""
    check_spans(spans, length)
    t_global = values.t_crit_g * (values.l_r_m / length) ** 2 * (2 if spans == 1 else 1)
    return 0.7 * t_global * values.t_crit_l / (t_global + values.t_crit_l)


def diaphragm(values: DiaphragmValues, factors: DiaphragmFactors, length: Array) -> Diaphragm:
    """Calculates a diaphragm that runs over all its spans without cross joints. γ_M,ser is 1."""
    total = factors.spans * length
    t_2 = buckling_flow(values, factors.spans, length)
    sheet = values.k_1 * factors.alpha_2 + values.k_2 * factors.alpha_1 * CONSTANTS.alpha_4 / total
    joints = values.k_1_star * CONSTANTS.seam_spacing + values.k_2_star * factors.alpha_3 / total
    t_4 = 1e4 / 750 / sheet  # footnote 15: a shear angle of 1/750
    return Diaphragm(
        t_rd=np.minimum(values.t_1, t_2) / CONSTANTS.gamma_m,  # footnote 17
        t_ser=t_4,  # footnote 18
        t_bitumen=np.minimum(t_4, values.t_3_n),  # footnote 18
        stiffness=1e4 / (sheet + joints),  # footnote 16
    )
