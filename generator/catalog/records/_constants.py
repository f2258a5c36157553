"""The single figures that the formulas use. data/constants.csv gives each with its source."""

from dataclasses import dataclass

from generator.catalog.records._bundled import bundled
from generator.catalog.records._names import Area, one_of
from generator.reading._quantities import (
    KilonewtonsPerSquareMetre,
    Metres,
    Millimetres,
    Number,
    parse_number,
)
from generator.reading._table import column


@dataclass(frozen=True)
class Constants:
    gamma_q: float
    air_density: float
    covered_zone: float
    covered_q: KilonewtonsPerSquareMetre
    cross_check_q: KilonewtonsPerSquareMetre
    flange: Millimetres
    edge_distance: Millimetres
    end_distance: Millimetres
    hole_clearance: Millimetres
    steel_f_u: float
    steel_coating: Millimetres
    steel_formula_from: Millimetres
    gamma_m_screw: float
    timber_density: float
    timber_k_mod: float
    gamma_m_timber: float
    gamma_f: float
    gamma_m: float
    gamma_m_pull_through: float
    e_steel: float
    e_aluminium: float
    seam_spacing: Metres
    alpha_4: float


@dataclass(frozen=True)
class Constant:
    name: str = column(str, key=True)
    value: float = column(Number(most=1e6))
    unit: str | None = column(str, optional=True)
    source: str = column(str)


@dataclass(frozen=True)
class PressureCoefficient:
    area: Area = column(one_of(Area), key=True)
    c_pe_10: float = column(parse_number)
    c_pe_1: float = column(parse_number)
    source: str = column(str)


CONSTANTS = Constants(**{row.name: row.value for row in bundled("constants", Constant)})
COEFFICIENTS = {row.area: row for row in bundled("pressure_coefficients", PressureCoefficient)}
