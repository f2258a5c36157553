"""Puts the handbook's sheets in order."""

from generator.answers._fixings import Domes
from generator.catalog.load import Catalog
from generator.tables._sheet import Sheet
from generator.tables.domes._limits import EXPOSURES
from generator.tables.handbook._counts import count_sheet, weak_screws
from generator.tables.handbook._fitting import fitting_sheet
from generator.tables.handbook._record import record_sheet
from generator.tables.handbook._start import start_sheet
from generator.tables.handbook._strips import strip_sheet
from generator.tables.handbook._wind import coast_sheet, inland_sheet


def handbook(catalog: Catalog) -> list[Sheet]:
    domes = Domes(catalog.domes)
    weak = weak_screws(domes)
    return [
        start_sheet(catalog),
        inland_sheet(catalog),
        coast_sheet(catalog),
        *(count_sheet(catalog.domes, exposure, weak) for exposure in EXPOSURES),
        fitting_sheet(domes, weak),
        strip_sheet(catalog),
        record_sheet(),
    ]
