"""Loads the whole catalog, which holds all the data that an edition is made from."""

import hashlib
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path

from generator import __version__
from generator._resources import DATA, MKDOCS_YML, SITE_SRC, TEMPLATES
from generator.catalog.loading._domes import read_domes
from generator.catalog.loading._folder import Folder
from generator.catalog.loading._profiles import read_profiles
from generator.catalog.loading._publisher import read_publisher
from generator.catalog.records._domes import DomeCatalog
from generator.catalog.records._profiles import DiaphragmFactors, DiaphragmValues, Profile
from generator.catalog.records._publisher import Publisher
from generator.catalog.records._strips import StripFastener
from generator.catalog.records._wind import Beaufort, District, ZoneException

_CODE = Path(__file__).resolve().parent.parent
# The kinds of file that we ship. Others, such as an editor's backups, are not hashed.
_SHIPPED = {".py", ".csv", ".md", ".j2", ".html", ".xml", ".toml", ".txt", ".css", ".js"}
_SHIPPED |= {".png", ".svg", ".webmanifest"}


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
        """The edition mark: the version, and a hash of our own files and of the values read.

        It does not depend on how an operator's file was saved.
        """
        digest = hashlib.sha256(_shipped_digest() + repr(self).encode())
        return f"{__version__}-{digest.hexdigest()[:8]}"


@cache
def _shipped_digest() -> bytes:
    """Hashes the code, data, templates and pages.

    The hash is the same in a wheel and in a checkout, and does not depend on line ends.
    """
    files = {MKDOCS_YML.name: MKDOCS_YML}
    for top in (_CODE, DATA, TEMPLATES, SITE_SRC):
        for path in top.rglob("*"):
            parts = path.relative_to(top).parts
            is_other = parts[0] == "_bundled" or any(part.startswith(".") for part in parts)
            if path.suffix in _SHIPPED and not is_other:
                files["/".join((top.name, *parts))] = path
    digest = hashlib.sha256()
    for name, path in sorted(files.items()):
        content = path.read_bytes().replace(b"\r\n", b"\n")
        digest.update(name.encode() + hashlib.sha256(content).digest())
    return digest.digest()


def read_catalog(folder: Folder) -> Catalog:
    """Reads every sound row, and leaves the faults in `folder`."""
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
    """Loads data/ with an operator's folder or workbook. Raises DataError with every fault."""
    folder = Folder(operator)
    catalog = read_catalog(folder)
    folder.raise_faults()
    return catalog
