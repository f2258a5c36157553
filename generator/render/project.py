"""The rest of the MkDocs project: assets, theme overrides, offline cache and mkdocs.yml."""

import base64
import hashlib
import json
from importlib.metadata import version
from pathlib import Path
from typing import Any

import yaml

from generator.catalog.load import Catalog
from generator.catalog.names import ZONES
from generator.catalog.resources import MKDOCS_YML, SITE_SRC, TEMPLATES
from generator.render.exports import write
from generator.tables.edition import Edition
from generator.tables.guides.binders import binders
from generator.tables.guides.cards import card_pdf

FILE_LIST = "build-files.txt"
_WORKER = "sw.js"


def finish_project(edition: Edition, base_url: str, project: Path) -> None:
    """To be called last, since the build's mark is a hash of all that is there by then."""
    docs, overrides = project / "docs", project / "overrides"
    for source, target in (
        (SITE_SRC / "assets", docs / "assets"),
        (TEMPLATES / "theme", overrides),
    ):
        for name in _files(source):
            write(target / name, (source / name).read_bytes())
    write(docs / "manifest.webmanifest", (SITE_SRC / "manifest.webmanifest").read_bytes())
    if logo := edition.catalog.publisher.logo:
        write(docs / "assets/logo.png", logo)

    config = _config(edition.catalog, base_url)
    worker = (SITE_SRC / _WORKER).read_text(encoding="utf-8")
    digests = {name: _digest((project / name).read_bytes()) for name in _files(project)}
    # The PDFs are not written yet, so the code that makes them stands in for them.
    code = [path.read_bytes() for path in sorted(Path(__file__).parents[1].rglob("*.py"))]
    everything = repr((digests, config, worker, code, version("mkdocs-material")))
    mark = config["extra"]["build"] = hashlib.sha256(everything.encode()).hexdigest()[:16]
    assets = {f"assets/{name}": digests[f"docs/assets/{name}"] for name in _files(docs / "assets")}
    write(
        docs / _WORKER, f"self.BUILD = {json.dumps({'mark': mark, 'assets': assets})};\n\n{worker}"
    )
    write(docs / "build.txt", mark)
    write(project / "mkdocs.yml", yaml.safe_dump(config, allow_unicode=True, sort_keys=False))

    # With this list, the next build can tell its own files from anybody else's.
    names = [
        *_files(docs),
        *(sheet.pdf for sheet in edition.sheets),
        *(binder.path for binder in binders(edition.sheets)),
        *map(card_pdf, ZONES),
        *(f"../overrides/{name}" for name in _files(overrides)),
    ]
    write(docs / FILE_LIST, "\n".join([*names, FILE_LIST, ""]))


def _config(catalog: Catalog, base_url: str) -> dict[str, Any]:
    publisher = catalog.publisher
    config: dict[str, Any] = yaml.safe_load(MKDOCS_YML.read_text(encoding="utf-8"))
    del config["INHERIT"]
    config["docs_dir"], config["theme"]["custom_dir"] = "docs", "overrides"
    config["extra"] |= {
        "edition": catalog.edition,
        "publisher": publisher.publisher,
        "address": publisher.address,
        "has_imprint": bool(publisher.imprint),
        "has_privacy": bool(publisher.privacy),
        "has_logo": bool(publisher.logo),
    }
    return config | ({"site_url": base_url} if base_url else {})


def _files(folder: Path) -> list[str]:
    return sorted(
        path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file()
    )


def _digest(content: bytes) -> str:
    """In the form of subresource integrity, which the browser checks."""
    return "sha256-" + base64.b64encode(hashlib.sha256(content).digest()).decode()
