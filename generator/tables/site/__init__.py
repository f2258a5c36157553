"""Where the building stands: places, pressures, and the inputs that all questions share."""

from generator.tables.site.finder import site_data
from generator.tables.site.lookup import Site, read_exposure, read_site, refuse_excluded
from generator.tables.site.names import municipality_stems, spelt
from generator.tables.site.pressures import pressure_dataset, pressure_sheet

__all__ = [
    "Site",
    "municipality_stems",
    "pressure_dataset",
    "pressure_sheet",
    "read_exposure",
    "read_site",
    "refuse_excluded",
    "site_data",
    "spelt",
]
