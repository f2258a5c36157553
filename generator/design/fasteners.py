"""The design pull-out of screws, where a Eurocode formula holds. FVLR 03 gives no resistances."""

import math

from generator.catalog.records._constants import CONSTANTS
from generator.catalog.records._names import STEEL_THICKNESSES
from generator.design._pull_out import in_steel, in_timber
from generator.design._ranges import within
from generator.reading._errors import InputError
from generator.reading._quantities import Kilonewtons, Millimetres

# No roof deck is thicker. Above this, `75` is a slip for `0,75` and must not pass as thick steel.
THICKEST_PLAUSIBLE: Millimetres = 20
THICKEST_SHEET: Millimetres = 3  # a thickness up to this is a sheet's, and never a board's


def listed_thickness(thickness: Millimetres) -> Millimetres:
    """Rounds a steel thickness down to the next listed one."""
    if not STEEL_THICKNESSES[0] <= thickness <= THICKEST_PLAUSIBLE:
        raise InputError(
            f"steel of {thickness:.10g} mm has no answer; the thickness must be from "
            f"{STEEL_THICKNESSES[0]} to {THICKEST_PLAUSIBLE} mm."
        )
    return max(listed for listed in STEEL_THICKNESSES if listed <= thickness)


def pull_out_of_steel(diameter: Millimetres, thickness: Millimetres) -> Kilonewtons:
    """F_o,Rd = 0.45 · d · t_core · f_u / γ_M2, from t = 0.9 mm (EN 1993-1-3, table 8.2)."""
    within(3, 8, diameter=diameter)
    within(CONSTANTS.steel_formula_from, THICKEST_PLAUSIBLE, thickness=thickness)
    return in_steel(diameter, thickness)


def pull_out_of_timber(diameter: Millimetres, thread: Millimetres) -> Kilonewtons:
    """F_ax,Rd = f_ax,k · d · l_ef · k_d · k_mod / γ_M, across the grain (EN 1995-1-1, 8.7.2)."""
    within(6, 12, diameter=diameter)
    within(6 * diameter, math.inf, thread=thread)
    return in_timber(diameter, thread)
