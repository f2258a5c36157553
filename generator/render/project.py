"""The rest of the MkDocs project: assets, theme overrides, offline cache and mkdocs.yml."""

import base64
import hashlib
import json
from importlib.metadata import version
from pathlib import Path

import yaml

from generator import __version__
from generator.catalog.load import Catalog
from generator.catalog.resources import MKDOCS_YML, SITE_SRC, TEMPLATES
from generator.render.exports import write

FILE_LIST = "build-files.txt"
_WORKER = "sw.js"


def finish_project(catalog: Catalog, base_url: str, project: Path) -> None:
    """To be called last, since the build's mark is a hash of everything else."""
    docs, publisher = project / "docs", catalog.publisher
    for source, target in (
        (SITE_SRC / "assets", docs / "assets"),
        (TEMPLATES / "theme", project / "overrides"),
    ):
        for name in _files(source):
            write(target / name, (source / name).read_bytes())
    write(docs / "manifest.webmanifest", (SITE_SRC / "manifest.webmanifest").read_bytes())

    config = yaml.safe_load(MKDOCS_YML.read_text(encoding="utf-8"))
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
    if publisher.logo:
        write(docs / "assets/logo.png", publisher.logo)
    if base_url:
        config["site_url"] = base_url

    worker = (SITE_SRC / _WORKER).read_text(encoding="utf-8")
    digests = {name: _digest((project / name).read_bytes()) for name in _files(project)}
    theme = version("mkdocs-material")
    mark = hashlib.sha256(repr((__version__, theme, digests, config, worker)).encode()).hexdigest()[
        :16
    ]
    config["extra"]["build"] = mark
    assets = {f"assets/{name}": digests[f"docs/assets/{name}"] for name in _files(docs / "assets")}
    build = json.dumps({"mark": mark, "assets": assets})
    write(docs / _WORKER, f"const BUILD = {build};\n\n{worker}")
    write(docs / "build.txt", mark)
    write(project / "mkdocs.yml", yaml.safe_dump(config, allow_unicode=True, sort_keys=False))
    # With this list, the next build can tell its own files from anybody else's.
    names = [*_files(docs), *(f"../overrides/{name}" for name in _files(project / "overrides"))]
    write(docs / FILE_LIST, "\n".join([*names, FILE_LIST, ""]))


def _files(folder: Path) -> list[str]:
    return sorted(
        path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file()
    )


def _digest(content: bytes) -> str:
    """In the form of subresource integrity, which the browser checks."""
    return "sha256-" + base64.b64encode(hashlib.sha256(content).digest()).decode()
