"""The Eurocodes' formulas for the pull-out of a screw, without their ranges of validity.

A design goes through fasteners.py, which enforces the ranges. Outside them, the formulas only serve
to recognise an operator's value that is far too high.
"""

from generator.catalog.records._constants import CONSTANTS
from generator.catalog.records._domes import ApprovedResistance, Fastener
from generator.catalog.records._names import Substrate
from generator.reading._quantities import Kilonewtons, Millimetres

TIMES_THE_FORMULA = 3  # an approval's value above this multiple is doubtful
# If a fastener's row has no diameter, the thickest screw of each formula's range is assumed.
_THICKEST = {Substrate.STEEL: 8, Substrate.TIMBER: 12}
# If it has no thread, twice the least length of the formula for timber is assumed.
_THREAD_IN_DIAMETERS = 12


def in_steel(diameter: Millimetres, thickness: Millimetres) -> Kilonewtons:
    """F_o,Rd = 0.45 · d · t_core · f_u / γ_M2 (EN 1993-1-3, table 8.2)."""
    core = thickness - CONSTANTS.steel_coating
    return 0.45 * diameter * core * CONSTANTS.steel_f_u / CONSTANTS.gamma_m_screw / 1000


def in_timber(diameter: Millimetres, thread: Millimetres) -> Kilonewtons:
    """F_ax,Rd = f_ax,k · d · l_ef · k_d · k_mod / γ_M, across the grain (EN 1995-1-1, 8.7.2)."""
    f_ax_k: float = 0.52 * diameter**-0.5 * thread**-0.1 * CONSTANTS.timber_density**0.8
    k_d = min(diameter / 8, 1)
    characteristic = f_ax_k * diameter * thread * k_d
    return characteristic * CONSTANTS.timber_k_mod / CONSTANTS.gamma_m_timber / 1000


def yardstick(fastener: Fastener, thickness: Millimetres | None) -> Kilonewtons | None:
    """Estimates a screw's pull-out for a comparison, never for a design. Plugs have no formula."""
    if fastener.substrate not in _THICKEST:
        return None
    diameter = fastener.diameter_mm or _THICKEST[fastener.substrate]
    if fastener.substrate is Substrate.STEEL and thickness:
        return in_steel(diameter, thickness)
    return in_timber(diameter, fastener.thread_mm or _THREAD_IN_DIAMETERS * diameter)


def is_doubtful(row: ApprovedResistance, fastener: Fastener) -> bool:
    """Tells whether a value is far above the formula's, and the operator has not confirmed it."""
    usual = yardstick(fastener, row.thickness_mm)
    return bool(usual and row.design_kn > TIMES_THE_FORMULA * usual and not row.confirmed)
