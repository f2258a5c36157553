"""Every sheet and dataset of an edition."""

from dataclasses import dataclass

from generator.catalog.load import Catalog
from generator.tables import strips
from generator.tables.domes import (
    EXPOSURES,
    Domes,
    dome_sheet,
    limit_dataset,
    limit_sheet,
    size_sheet,
)
from generator.tables.guides import fitting_guide, reading_guide, roof_guide
from generator.tables.profiles import profile_tables, related_pages
from generator.tables.sheet import Dataset, Sheet, numbered
from generator.tables.site import pressure_dataset, pressure_sheet, snow_dataset, snow_sheet


@dataclass(frozen=True)
class Edition:
    catalog: Catalog
    domes: Domes
    sheets: tuple[Sheet, ...]
    datasets: tuple[Dataset, ...]


def compute_edition(catalog: Catalog) -> Edition:
    domes, cases = Domes(catalog.domes), catalog.domes.wind_cases
    profile_sheets, profile_datasets = profile_tables(catalog)
    sheets = [
        *(reading_guide(), fitting_guide(), roof_guide()),
        *(
            dome_sheet(domes, case, deck, related_pages(catalog, deck))
            for case in cases
            for deck, fixings in domes.fixings.items()
            if fixings
        ),
        *(size_sheet(domes, size) for size in catalog.domes.sizes),
        pressure_sheet(cases),
        snow_sheet(),
        *(limit_sheet(catalog.domes, exposure) for exposure in EXPOSURES),
        *(strips.strip_sheet(case, catalog.strip_fasteners) for case in cases),
        *profile_sheets,
    ]
    about = Dataset(
        "edition", ("edition", "publisher"), [(catalog.edition, catalog.publisher.publisher)]
    )
    datasets = (
        domes.dataset(),
        strips.strip_dataset(cases),
        *profile_datasets,
        limit_dataset(catalog.domes),
        pressure_dataset(cases),
        snow_dataset(),
        about,
    )
    return Edition(catalog, domes, numbered(sheets), datasets)
