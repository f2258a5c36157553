"""Design pull-out of screws, where a Eurocode formula holds. The sources give no resistance."""

import math

from generator.catalog.constants import CONSTANTS
from generator.catalog.domes import Deck, Fastener
from generator.catalog.errors import InputError
from generator.catalog.names import STEEL_THICKNESSES
from generator.catalog.quantities import Kilonewtons, Millimetres
from generator.design._ranges import within

# No roof deck is thicker. Above this, `75` is a slip for `0,75` and must not pass as thick steel.
THICKEST_PLAUSIBLE: Millimetres = 20
THICKEST_SHEET: Millimetres = 3  # a thickness up to this is a sheet's, and never a board's


def listed_thickness(thickness: Millimetres) -> Millimetres:
    """Steel takes the next thinner listed thickness."""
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
    core = thickness - CONSTANTS.steel_coating
    return 0.45 * diameter * core * CONSTANTS.steel_f_u / CONSTANTS.gamma_m_screw / 1000


def pull_out_of_timber(diameter: Millimetres, thread: Millimetres) -> Kilonewtons:
    """F_ax,Rd = f_ax,k · d · l_ef · k_d · k_mod / γ_M, across the grain (EN 1995-1-1, 8.7.2)."""
    within(6, 12, diameter=diameter)
    within(6 * diameter, math.inf, thread=thread)
    f_ax_k: float = 0.52 * diameter**-0.5 * thread**-0.1 * CONSTANTS.timber_density**0.8
    k_d = min(diameter / 8, 1)
    characteristic = f_ax_k * diameter * thread * k_d
    return characteristic * CONSTANTS.timber_k_mod / CONSTANTS.gamma_m_timber / 1000


def formula_resistance(fastener: Fastener, deck: Deck) -> Kilonewtons | None:
    """None where no formula holds: thin sheet, thin screws and plugs."""
    diameter, thinnest = fastener.diameter_mm, fastener.formula_from_mm
    if diameter and fastener.thread_mm:
        return pull_out_of_timber(diameter, fastener.thread_mm)
    if diameter and thinnest and deck.thickness and deck.thickness >= thinnest:
        return pull_out_of_steel(diameter, deck.thickness)
    return None
