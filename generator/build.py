"""The pipeline: catalog, tables, render, MkDocs."""

import os
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from generator.catalog.folder import Folder
from generator.catalog.load import Catalog, read_catalog
from generator.output import replacing
from generator.render import fonts
from generator.render.binder import write_binder
from generator.render.exports import write_csv
from generator.render.finder import write_finder_data
from generator.render.layout import Imprint
from generator.render.pages import Pages
from generator.render.pdf import write_sheets
from generator.render.pen import Page
from generator.render.project import finish_project
from generator.tables import wording
from generator.tables.binders import binders
from generator.tables.edition import compute_edition
from generator.workers import workers

Progress = Callable[[str, float], None]  # a stage, and the share of the work that is done
_BATCH = 12  # sheets for one task


def load(data: Path | None, base_url: str = "") -> tuple[Catalog, Imprint]:
    """Reads and checks all input. Raises DataError with every fault."""
    folder = Folder(data)
    catalog = read_catalog(folder)
    for place, text in folder.texts:
        if missing := "".join(sorted(fonts.missing_characters(text))):
            folder.faults.append(replace(place, cause=f"the PDF font lacks {missing!r}."))
    folder.raise_faults()
    publisher = catalog.publisher
    base_url = base_url or publisher.url
    used = fonts.printable("".join([fonts.SYMBOLS, base_url, *(text for _, text in folder.texts)]))
    alphabet = "".join(sorted(character for character in set(used) if not character.isascii()))
    edition = wording.edition(catalog.edition, publisher.publisher)
    return catalog, Imprint(edition, base_url, publisher.logo, alphabet)


def write_project(catalog: Catalog, imprint: Imprint, project: Path, progress: Progress) -> None:
    docs = project / "docs"
    with workers() as pool:
        progress("Computing tables", 0)
        finder = pool.submit(write_finder_data, catalog, docs)
        edition = compute_edition(catalog)
        batches = [
            pool.submit(write_sheets, edition.sheets[start : start + _BATCH], imprint, docs)
            for start in range(0, len(edition.sheets), _BATCH)
        ]
        progress("Writing pages and CSVs", 0.1)
        pages = Pages(edition, docs)
        pages.write_all_but_downloads()
        for dataset in edition.datasets:
            write_csv(dataset, docs)
        laid_out: dict[str, list[Page]] = {}
        for batch in batches:
            progress("Writing PDF sheets", 0.2 + 0.2 * len(laid_out) / len(edition.sheets))
            laid_out |= batch.result()
        progress("Binding", 0.4)
        address = catalog.publisher.address
        bound = [
            pool.submit(write_binder, binder, laid_out, imprint, address, docs)
            for binder in binders(edition.sheets)
        ]
        pages.write_downloads([binder.result() for binder in bound])
        finder.result()
    finish_project(catalog, imprint.base_url, project)


def generate(out: Path, base_url: str, data: Path | None, progress: Progress) -> Catalog:
    """Leaves a project in `out` that plain `mkdocs build` builds."""
    catalog, imprint = load(data, base_url)
    with replacing(out) as scratch:
        write_project(catalog, imprint, scratch / "new", progress)
    return catalog


def build(out: Path, base_url: str, data: Path | None, progress: Progress) -> Catalog:
    """Leaves the finished site in `out`."""
    catalog, imprint = load(data, base_url)
    with replacing(out) as scratch:
        write_project(catalog, imprint, scratch / "project", progress)
        progress("Running MkDocs", 0.5)
        run_mkdocs(scratch / "project", scratch / "new")
    return catalog


def run_mkdocs(project: Path, site: Path) -> None:
    from mkdocs.commands.build import build as mkdocs_build
    from mkdocs.config import load_config

    # MkDocs would put today's date into sitemap.xml.gz, and two builds would differ.
    os.environ.setdefault("SOURCE_DATE_EPOCH", "946684800")
    mkdocs_build(load_config(str(project / "mkdocs.yml"), site_dir=str(site), strict=True))
