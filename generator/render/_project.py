"""The rest of the MkDocs project: assets, theme overrides, offline cache and mkdocs.yml."""

import hashlib
import json
from base64 import b64encode
from importlib.metadata import version
from pathlib import Path
from typing import Any

import yaml

from generator._resources import MKDOCS_YML, SITE_SRC, TEMPLATES
from generator.catalog.load import Catalog
from generator.catalog.records._names import ZONES
from generator.render._exports import write
from generator.render._scripts import ASSETS, STYLESHEET, published, without_comments
from generator.tables._edition import Edition
from generator.tables._paths import HANDBOOK
from generator.tables.guides._binders import binders
from generator.tables.guides._cards import card_pdf

FILE_LIST = "build-files.txt"
_WORKER, _MANIFEST = "sw.js", "manifest.webmanifest"


def finish_project(edition: Edition, base_url: str, project: Path) -> None:
    """To be called last, since the build's mark is a hash of all that is there by then.

    Scripts, styles and data move from `assets/` into a folder named after that mark. So a page can
    never run with another build's, whatever a browser has cached.
    """
    docs, overrides = project / "docs", project / "overrides"
    for name in _files(TEMPLATES / "theme"):
        write(overrides / name, (TEMPLATES / "theme" / name).read_bytes())
    for name, text in published():
        write(docs / "assets" / name, text)

    config = _config(edition.catalog, base_url)
    pictures = {path.name: path.read_bytes() for path in sorted(ASSETS.glob("icon*"))}
    if logo := edition.catalog.publisher.logo:
        pictures["logo.png"] = logo
    others = {f"assets/{name}": content for name, content in pictures.items()}
    others[_MANIFEST] = (SITE_SRC / _MANIFEST).read_bytes()
    worker = without_comments((SITE_SRC / _WORKER).read_text(encoding="utf-8"))
    mark = _mark(project, config, others, worker)
    app = f"app-{mark}"
    (docs / "assets").rename(docs / app)
    for name, content in others.items():
        write(docs / name, content)

    files = [*others, *(f"{app}/{name}" for name in _files(docs / app))]
    write(docs / _WORKER, f"self.BUILD = {json.dumps({'mark': mark, 'files': files})};{worker}")
    write(docs / "build.txt", mark)
    config["extra"] |= {"build": mark, "app": app}
    config["extra_css"] = [f"{app}/{STYLESHEET}"]
    write(project / "mkdocs.yml", yaml.safe_dump(config, allow_unicode=True, sort_keys=False))

    # With this list, the next build can tell its own files from anybody else's.
    names = [
        *_files(docs),
        *(sheet.pdf for sheet in edition.sheets),
        *(binder.path for binder in binders(edition.sheets)),
        HANDBOOK,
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
        "icon": (ASSETS / "icon.svg").read_text("utf-8").strip(),  # inline, to spare a request
        "tab_icon": b64encode((ASSETS / "icon-32.png").read_bytes()).decode(),
        "has_logo": bool(publisher.logo),
    }
    return config | ({"site_url": base_url} if base_url else {})


def _files(folder: Path) -> list[str]:
    return sorted(
        path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file()
    )


def _mark(project: Path, *settings: object) -> str:
    """The PDFs are not written yet, so the code that makes them stands in for them."""
    digest = hashlib.sha256(repr((_files(project), settings, version("mkdocs-material"))).encode())
    code = sorted(Path(__file__).parents[1].rglob("*.py"))
    for path in [*(project / name for name in _files(project)), *code]:
        digest.update(path.read_bytes())
    return digest.hexdigest()[:16]
