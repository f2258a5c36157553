"""Rooflight domes: results, sheets, drawings, and what the finder looks up."""

from generator.tables.domes.figures import drill_plan, flange_detail, roof_plan
from generator.tables.domes.limits import EXPOSURES, limit_dataset, limit_sheet
from generator.tables.domes.results import COLUMNS, Domes, Fixing
from generator.tables.domes.sheets import dome_sheet
from generator.tables.domes.size_sheets import deviations, size_sheet

__all__ = [
    "COLUMNS",
    "EXPOSURES",
    "Domes",
    "Fixing",
    "deviations",
    "dome_sheet",
    "drill_plan",
    "flange_detail",
    "limit_dataset",
    "limit_sheet",
    "roof_plan",
    "size_sheet",
]
