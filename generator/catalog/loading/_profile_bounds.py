"""Estimates the range of each value for a sheet of a given height, pitch, thickness and weight.

The bounds are generous, and no load is computed from them. They decide only whether a value is
marked. Lengths are in mm, and all else is for each metre of width. docs/own-data.md lists them.
"""

import math
from typing import NamedTuple

from generator.catalog.records._constants import CONSTANTS
from generator.catalog.records._profiles import Material, ProfileType, Resistance, Section


class _Metal(NamedTuple):
    unit_weight: float  # kN/m³
    strength: float  # f_y in N/mm², chosen above that of the usual grades for profiles
    modulus: float  # N/mm²


_METALS = {
    Material.STEEL: _Metal(78.5, 550, CONSTANTS.e_steel),
    Material.ALUMINIUM: _Metal(27, 300, CONSTANTS.e_aluminium),
}
_FOLDS = 1.25  # stiffeners, undercuts and overlaps add to a sheet with upright webs
_PERFORATED = 0.5  # of a flat sheet's metal, which is left at least
_LEAST_INERTIA = 1 / 20  # of the most; perforated corrugated sheet has about 1/12
_LEAST_MOMENT = 1 / 50  # of the most; perforated sheet fixed in every second rib has about 1/22
_INTERCEPT = 2  # M0 is where a curve meets its axis, and may lie above any real moment
_STIFFENED_WEB = 1.5  # times a plain web's resistance to crippling
_WASHER = 25  # mm, wider than a sealing washer


class Range(NamedTuple):
    least: float
    most: float

    def holds(self, value: float) -> bool:
        return self.least <= value <= self.most


def weight_range(kind: ProfileType, section: Section) -> Range:
    """Bounds the weight in kN/m², from half a flat sheet to one with stiffened upright webs."""
    flat = _METALS[kind.material].unit_weight * section.thickness_mm / 1000
    folded = _FOLDS * flat * (1 + 2 * kind.height_mm / kind.pitch_mm)
    return Range(_PERFORATED * flat, folded)


def _area(kind: ProfileType, section: Section) -> float:
    """Derives the area A in mm²/m from the weight.

    Without a plausible weight, it takes the greatest possible one.
    """
    possible, weight = weight_range(kind, section), section.weight_kn_m2
    if not weight or not possible.holds(weight):
        weight = possible.most
    return weight / _METALS[kind.material].unit_weight * 1e6


def section_ranges(kind: ProfileType, section: Section) -> dict[str, Range]:
    """Bounds each column of a section. I ≤ A · h²/4, as if all the metal lay in the two flanges."""
    most = _area(kind, section) * kind.height_mm**2 / 4 / 1e4
    inertia = Range(_LEAST_INERTIA * most, most)
    weight = weight_range(kind, section)
    return {"weight_kn_m2": weight, "i_down_cm4_m": inertia, "i_up_cm4_m": inertia}


def resistance_ranges(kind: ProfileType, section: Section, row: Resistance) -> dict[str, Range]:
    """Bounds each column of a resistance. R0 has no bound, since approvals give it as high as ∞.

    M ≤ f_y · A · h/2, as if all the metal yielded in the two flanges.
    V ≤ n · h · t · f_y/√3, as if all n webs yielded in shear. No reaction exceeds that on each of
    its sides, and under downward load none exceeds what cripples the webs.
    """
    metal, t = _METALS[kind.material], section.thickness_mm
    webs = 2 * 1000 / kind.pitch_mm
    moment = metal.strength * _area(kind, section) * kind.height_mm / 2 / 1e6
    shear = webs * kind.height_mm * t * metal.strength / math.sqrt(3) / 1000
    end, inner = shear, 2 * shear
    if not row.loading.upward:
        end = min(end, webs * _crippling(metal, t, row.loading.end_bearing))
        inner = min(inner, webs * _crippling(metal, t, row.loading.inner_bearing))
    return {
        "m_f": Range(_LEAST_MOMENT * moment, moment),
        "m_c": Range(_LEAST_MOMENT * moment, moment),
        "m_0": Range(_LEAST_MOMENT * moment, _INTERCEPT * moment),
        "v_w": Range(0, shear),
        "r_a": Range(0, end),
        "r_w": Range(0, inner),
    }


def _crippling(metal: _Metal, t: float, bearing: float) -> float:
    """Estimates the force in kN that cripples one web.

    The formula is 0.15 · t² · √(f_y · E) · (0.5 + √(0.02 · l_a/t)) · 3.4, raised for stiffeners. It
    is EN 1993-1-3, (6.18), for an inner support, with upright webs and sharp corners.
    """
    plain = 0.15 * t**2 * math.sqrt(metal.strength * metal.modulus) * 3.4
    return _STIFFENED_WEB * plain * (0.5 + math.sqrt(0.02 * bearing / t)) / 1000


def pull_through_range(kind: ProfileType, section: Section) -> Range:
    """Bounds the pull-through in kN by N ≤ d_w · t · f_y, under a wide washer."""
    return Range(0, _WASHER * section.thickness_mm * _METALS[kind.material].strength / 1000)
