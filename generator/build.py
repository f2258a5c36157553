"""Builds the website: it loads the catalog, computes the tables, renders them and runs MkDocs."""

import os
from collections.abc import Callable
from concurrent.futures import Executor
from dataclasses import replace
from datetime import date
from pathlib import Path

from generator.catalog.load import Catalog, read_catalog
from generator.catalog.loading._folder import Folder
from generator.own_data._fastener_marks import too_high
from generator.own_data._plausibility import doubts
from generator.reading._errors import Message, quoted
from generator.render._exports import write_csv
from generator.render._finder import write_finder_data
from generator.render._output import replacing
from generator.render._pages import Pages, state_binder_sizes
from generator.render._project import finish_project
from generator.render._workers import workers
from generator.render.pdf import _fonts as fonts
from generator.render.pdf._binder import Bound, write_pdfs
from generator.render.pdf._cards import write_card
from generator.render.pdf._handbook import write_handbook
from generator.render.pdf._layout import Imprint
from generator.tables import _wording as wording
from generator.tables._edition import compute_edition
from generator.tables.guides._cards import pocket_cards

Progress = Callable[[str, float], None]  # a stage, and the share of the work that is done


def examine(data: Path | None) -> tuple[Catalog, Folder]:
    """Reads all input without stopping at a fault.

    The Folder holds the faults, the warnings, and an account of each row.
    """
    folder = Folder(data)
    catalog = read_catalog(folder)
    for place, text in folder.texts:
        if missing := "".join(sorted(fonts.missing_characters(text))):
            cause = Message(
                "the PDF font lacks {missing}.",
                "Die Schrift der PDFs kennt {missing} nicht.",
                missing=quoted(missing),
            )
            folder.faults.append(replace(place, cause=cause))
    folder.doubts = [*too_high(folder), *folder.doubts, *doubts(folder, date.today())]
    return catalog, folder


def load(data: Path | None, base_url: str = "") -> tuple[Catalog, Imprint]:
    """Reads and checks all input. Raises DataError with every fault."""
    catalog, folder = examine(data)
    folder.raise_faults()
    publisher = catalog.publisher
    base_url = base_url or publisher.url
    used = fonts.printable("".join([fonts.SYMBOLS, base_url, *(text for _, text in folder.texts)]))
    alphabet = "".join(sorted(character for character in set(used) if not character.isascii()))
    edition = wording.edition(catalog.edition, publisher.publisher)
    return catalog, Imprint(edition, base_url, publisher.logo, publisher.address, alphabet)


def generate(out: Path, base_url: str, data: Path | None, progress: Progress) -> Catalog:
    """Leaves a project in `out` that plain `mkdocs build` builds."""
    catalog, imprint = load(data, base_url)
    with replacing(out) as scratch, workers() as pool:
        project = scratch / "new"
        printing = _write_project(catalog, imprint, project, scratch, pool, progress)
        progress("Finishing PDFs", 0.6)
        state_binder_sizes(project / "docs/downloads/index.md", printing())
        (scratch / "pdf").rename(project / "docs/pdf")
    return catalog


def build(out: Path, base_url: str, data: Path | None, progress: Progress) -> Catalog:
    """Writes the finished website to `out`. A worker process writes the PDFs while MkDocs runs."""
    catalog, imprint = load(data, base_url)
    with replacing(out) as scratch, workers() as pool:
        project, website = scratch / "project", scratch / "new"
        printing = _write_project(catalog, imprint, project, scratch, pool, progress)
        progress("Running MkDocs, and writing PDFs", 0.3)
        _run_mkdocs(project, website)
        progress("Finishing PDFs", 0.95)
        state_binder_sizes(website / "downloads/index.html", printing())
        (scratch / "pdf").rename(website / "pdf")
    return catalog


def _write_project(
    catalog: Catalog,
    imprint: Imprint,
    project: Path,
    scratch: Path,
    pool: Executor,
    progress: Progress,
) -> Callable[[], list[Bound]]:
    """Writes the MkDocs project, and starts the workers on the PDFs.

    They are still writing them into `scratch` when this returns. The result waits for them.
    """
    docs = project / "docs"
    progress("Computing tables", 0)
    finder = pool.submit(write_finder_data, catalog, docs)
    edition = compute_edition(catalog)
    printing = pool.submit(write_pdfs, edition.sheets, imprint, scratch)
    handbook = pool.submit(write_handbook, catalog, imprint, scratch)
    progress("Writing pages and CSVs", 0.1)
    Pages(edition, docs).write_all()
    for dataset in edition.datasets:
        write_csv(dataset, docs)
    for card in pocket_cards(edition.domes):
        write_card(card, imprint, scratch)
    finder.result()
    finish_project(edition, imprint.base_url, project)
    return lambda: [*handbook.result(), *printing.result()]


def _run_mkdocs(project: Path, website: Path) -> None:
    # MkDocs would put today's date into sitemap.xml.gz, and two builds would differ.
    os.environ.setdefault("SOURCE_DATE_EPOCH", "946684800")
    # The theme's end-of-life notice is for whoever maintains this, and the manual has it.
    os.environ.setdefault("NO_MKDOCS_2_WARNING", "1")
    from mkdocs.commands.build import build as mkdocs_build
    from mkdocs.config import load_config

    mkdocs_build(load_config(str(project / "mkdocs.yml"), site_dir=str(website), strict=True))
