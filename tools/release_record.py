"""Records what a release promises, for tests/test_release.py.

Run it with that release's `generator` first on the path, on sites that the release has built:

    python tools/release_record.py SITE OPERATOR_SITE > tests/fixtures/release-VERSION.json
"""

import csv
import hashlib
import inspect
import json
import pkgutil
import re
import sys
from ast import AnnAssign, Assign, ClassDef, FunctionDef, Name, parse, walk
from enum import Enum
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import Any

import click

import generator
from generator.cli import cli


def shape(thing: object) -> list[str]:
    """How it is called: its parameters, with `=` after an optional one and `*` before a keyword."""
    if isinstance(thing, type) and issubclass(thing, Enum):
        return sorted(f"{member.name}:{member.value}".replace(" ", "") for member in thing)
    if isinstance(thing, click.Command) or not callable(thing):
        return []
    try:
        parameters = inspect.signature(thing).parameters.values()
    except ValueError:  # a built-in type under another name
        return []
    return [
        f"{'*' * (p.kind > p.POSITIONAL_OR_KEYWORD)}{p.name}{'=' * (p.default is not p.empty)}"
        for p in parameters
    ]


def _defined(module: ModuleType) -> list[str]:
    """Lists the public names that a module defines or exports, and methods as `Class.method`."""
    names = []
    for node in parse(Path(str(module.__file__)).read_text("utf-8")).body:
        if isinstance(node, FunctionDef | ClassDef):
            names.append(node.name)
        if isinstance(node, ClassDef):
            names += [f"{node.name}.{n.name}" for n in node.body if isinstance(n, FunctionDef)]
        if isinstance(node, Assign | AnnAssign):
            target = node.targets[0] if isinstance(node, Assign) else node.target
            names += [n.id for n in walk(target) if isinstance(n, Name)]
    names += vars(module).get("__all__", [])
    return [name for name in dict.fromkeys(names) if not re.search(r"(^|\.)_", name)]


def resolve(module: str, name: str) -> object:
    thing: object = import_module(module)
    for part in name.split("."):
        thing = getattr(thing, part)
    return thing


def python_names() -> dict[str, dict[str, str]]:
    modules = (found.name for found in pkgutil.walk_packages(generator.__path__, "generator."))
    return {
        module: {name: " ".join(shape(resolve(module, name))) for name in names}
        for module in modules
        if "._" not in module and (names := _defined(import_module(module)))
    }


def flags() -> dict[str, str]:
    return {
        name: " ".join(f"{p.opts[0]}{'!' * p.required}" for p in command.params)
        for name, command in cli.commands.items()
    }


def addresses(site: Path) -> dict[str, str]:
    """For each folder: its pages, PDFs and CSVs."""
    folders: dict[str, list[str]] = {}
    for path in sorted(site.rglob("*")):
        if path.suffix in (".pdf", ".csv") or (path / "index.html").is_file():
            folders.setdefault(path.parent.relative_to(site).as_posix(), []).append(path.name)
    return {folder: " ".join(names) for folder, names in folders.items()}


def sheet_numbers(site: Path) -> dict[str, str]:
    """Each number with the name of its PDF, as the sheet's page offers it."""
    link = re.compile(r'pdf/([^"]+)\.pdf">PDF-Blatt ([\w-]+)')
    found = (link.search(page.read_text("utf-8")) for page in sorted(site.rglob("index.html")))
    return {match[2]: match[1] for match in found if match}


def digest(pieces: object) -> str:
    return hashlib.sha256(json.dumps(pieces, sort_keys=True).encode()).hexdigest()[:16]


def csv_rows(site: Path, name: str) -> list[list[str]]:
    with (site / "daten" / name).open(encoding="utf-8", newline="") as file:
        return list(csv.reader(file))


def csvs(site: Path) -> dict[str, dict[str, Any]]:
    """The edition's mark changes with every release, so only its columns are promised."""
    record = {}
    for path in sorted(site.glob("daten/*.csv")):
        columns, *rows = csv_rows(site, path.name)
        rows = [] if path.stem == "edition" else rows
        record[path.name] = {"columns": " ".join(columns), "rows": len(rows), "hash": digest(rows)}
    return record


if __name__ == "__main__":
    plain, own = map(Path, sys.argv[1:])
    whole = {
        "python": python_names(),
        "flags": flags(),
        "addresses": addresses(plain),
        "site": {"sheets": sheet_numbers(plain), "csvs": csvs(plain)},
        "own_site": {"sheets": sheet_numbers(own), "csvs": csvs(own)},
    }
    print(json.dumps(whole, indent=1, ensure_ascii=False))
