"""Everything that an edition is made from."""

import hashlib
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from generator import __version__
from generator.catalog.constants import COEFFICIENTS, CONSTANTS
from generator.catalog.domes import DomeCatalog, read_domes
from generator.catalog.folder import Folder
from generator.catalog.profile_reader import read_profiles
from generator.catalog.profiles import DiaphragmFactors, DiaphragmValues, Profile
from generator.catalog.publisher import Publisher, read_publisher
from generator.catalog.resources import DATA
from generator.catalog.site import SITE, WIND_PROFILES
from generator.catalog.snow import DECK, SNOW_ZONES
from generator.catalog.strips import StripFastener
from generator.catalog.wind import Beaufort, District, ZoneException


@dataclass(frozen=True)
class Catalog:
    domes: DomeCatalog
    strip_fasteners: tuple[StripFastener, ...]
    profiles: tuple[Profile, ...]
    diaphragm_values: tuple[DiaphragmValues, ...]
    diaphragm_factors: tuple[DiaphragmFactors, ...]
    beaufort: tuple[Beaufort, ...]
    districts: tuple[District, ...]
    zone_exceptions: tuple[ZoneException, ...]
    publisher: Publisher

    @cached_property
    def edition(self) -> str:
        """The version and a hash of the values read, so the way a file was saved is no matter."""
        figures = (self, CONSTANTS, COEFFICIENTS, SITE, WIND_PROFILES, SNOW_ZONES, DECK)
        digest = hashlib.sha256(repr(figures).encode())
        for name in ("municipalities", "postcodes", "localities", "boroughs"):
            digest.update((DATA / f"{name}.csv").read_text("utf-8").encode())
        return f"{__version__}-{digest.hexdigest()[:8]}"


def read_catalog(folder: Folder) -> Catalog:
    """Reads what it can, and leaves the faults in `folder`."""
    return Catalog(
        domes=read_domes(folder),
        strip_fasteners=folder.records("strip_fasteners", StripFastener),
        profiles=read_profiles(folder),
        diaphragm_values=folder.records("diaphragm_values", DiaphragmValues),
        diaphragm_factors=folder.records("diaphragm_factors", DiaphragmFactors),
        beaufort=folder.records("beaufort", Beaufort),
        districts=folder.records("wind_districts", District),
        zone_exceptions=folder.records("wind_exceptions", ZoneException),
        publisher=read_publisher(folder),
    )


def load_catalog(operator: Path | None = None) -> Catalog:
    """Raises DataError with every fault."""
    folder = Folder(operator)
    catalog = read_catalog(folder)
    folder.raise_faults()
    return catalog
