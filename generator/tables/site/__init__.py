"""Where the building stands: places, pressures, snow, and the inputs that all questions share."""

from generator.tables.site.finder import site_data
from generator.tables.site.lookup import (
    Site,
    read_exposure,
    read_site,
    refuse_excluded,
    refuse_open,
)
from generator.tables.site.names import municipality_stems, spelt
from generator.tables.site.pressures import case_grids, pressure_dataset, pressure_sheet
from generator.tables.site.snow import Snow, read_snow, snow_data, snow_dataset, snow_sheet

__all__ = [
    "Site",
    "Snow",
    "case_grids",
    "municipality_stems",
    "pressure_dataset",
    "pressure_sheet",
    "read_exposure",
    "read_site",
    "read_snow",
    "refuse_excluded",
    "refuse_open",
    "site_data",
    "snow_data",
    "snow_dataset",
    "snow_sheet",
    "spelt",
]
