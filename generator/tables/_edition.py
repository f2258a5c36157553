"""Every sheet and dataset of an edition."""

from dataclasses import dataclass

from generator.answers._fixings import Domes
from generator.catalog.load import Catalog
from generator.tables._sheet import Dataset, Sheet, numbered
from generator.tables.domes._limits import EXPOSURES, limit_dataset, limit_sheet
from generator.tables.domes._sheets import dome_dataset, dome_sheet
from generator.tables.domes._size_sheets import size_sheet
from generator.tables.guides._written import fitting_guide, reading_guide, roof_guide
from generator.tables.profiles._chapters import profile_tables, related_pages
from generator.tables.site._pressures import pressure_dataset, pressure_sheet
from generator.tables.site._snow import snow_dataset, snow_sheet
from generator.tables.strips._sheets import strip_dataset, strip_sheet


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
            dome_sheet(domes, case, base, related_pages(catalog, base))
            for case in cases
            for base, fixings in domes.fixings.items()
            if fixings
        ),
        *(size_sheet(domes, size) for size in catalog.domes.sizes),
        pressure_sheet(cases),
        snow_sheet(),
        *(limit_sheet(catalog.domes, exposure) for exposure in EXPOSURES),
        *(strip_sheet(case, catalog.strip_fasteners) for case in cases),
        *profile_sheets,
    ]
    about = Dataset(
        "edition", ("edition", "publisher"), [(catalog.edition, catalog.publisher.publisher)]
    )
    datasets = (
        dome_dataset(domes),
        strip_dataset(cases),
        *profile_datasets,
        limit_dataset(catalog.domes),
        pressure_dataset(cases),
        snow_dataset(),
        about,
    )
    return Edition(catalog, domes, numbered(sheets), datasets)
