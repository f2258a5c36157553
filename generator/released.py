"""Keeps every Python name of releases 1.0.0 and 1.1.0 importable from where it was released.

This is the only place that knows the old names. The project's own code never uses them.
All module paths here are below `generator`.
"""

import inspect
import sys
from collections.abc import Callable, Sequence
from functools import partial, wraps
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from types import ModuleType
from typing import Any

# These modules kept their name, with an underscore before it. The key is the old package and the
# new one.
_MADE_PRIVATE = {
    ("", "render"): "output workers",
    ("catalog", ""): "resources",
    ("catalog", "reading"): "errors quantities table text",
    ("catalog", "catalog.records"): "constants names profiles site sizes snow strips wind",
    ("catalog.own", "catalog.loading"): "logo settings sources",
    ("catalog.own", "own_data"): "plausibility report workbook",
    ("catalog.reading", "reading"): "account blocks cells heads schema xlsx",
    ("commands", "commands"): "dome_report options own_data",
    ("render", "render"): "drawings exports finder pages project scripts search",
    ("render", "render.pdf"): "binder flow fonts layout pen table_layout",
    ("render.pdf", "render.pdf"): "binder cards files flow fonts layout pen table_layout",
    ("tables", "answers"): "flags",
    ("tables", "tables"): "drawing edition indexes paths sheet wording",
    ("tables", "tables.domes"): "finder size_sheets",
    ("tables", "tables.guides"): "binders",
    ("tables", "tables.profiles"): "diaphragms load_tables wind_spans",
    (
        "tables.domes",
        "tables.domes",
    ): "figures finder limits line reference sheets size_sheets slip",
    ("tables.guides", "tables.guides"): "binders cards written",
    ("tables.profiles", "tables.profiles"): "chapters diaphragms figures load_tables sheets "
    "wind_spans wording",
    ("tables.site", "tables.site"): "districts finder pressures",
    ("tables.strips", "tables.strips"): "finder sheets",
}
# Each old module, with the modules that now hold its names. The first that has a name wins.
_HOMES = {
    f"{old}.{name}".lstrip("."): f"{new}._{name}".lstrip(".")
    for (old, new), names in _MADE_PRIVATE.items()
    for name in names.split()
} | {
    "catalog.domes": "catalog.records._domes catalog.loading._domes",
    "catalog.files": "reading._files reading._grids",
    "catalog.folder": "catalog.loading._folder catalog.loading._sources catalog.records._bundled",
    "catalog.own": "",
    "catalog.own.sheets": "catalog.loading._worksheets",
    "catalog.places": "catalog.records._places catalog.loading._places",
    "catalog.profile_reader": "catalog.loading._profiles",
    "catalog.publisher": "catalog.records._publisher catalog.loading._publisher",
    "catalog.reading": "",
    "catalog.samples": "own_data._workbook",
    "commands.answers": "commands._questions",
    "commands.reports": "commands._reports commands._deck_report",
    "commands.site": "commands._website",
    "design.fasteners": "answers._fixings",
    "render.pdf": "render.pdf._files",
    "report": "commands._dome_report",
    "serve": "commands._server",
    "tables.dome_figures": "tables.domes._figures",
    "tables.dome_sheets": "tables.domes._sheets",
    "tables.domes": "answers._fixings tables.domes._figures tables.domes._limits "
    "tables.domes._sheets tables.domes._size_sheets",
    "tables.domes.lookup": "answers.dome",
    "tables.domes.results": "answers._fixings",
    "tables.guides": "tables.guides._written",
    "tables.lookup": "answers.dome answers._flags",
    "tables.profile_figures": "tables.profiles._figures",
    "tables.profile_sheets": "tables.profiles._sheets",
    "tables.profile_wording": "tables.profiles._wording",
    "tables.profiles": "tables.profiles._chapters",
    "tables.profiles.answers": "",
    "tables.profiles.answers.decks": "answers.deck",
    "tables.profiles.answers.finder": "tables.profiles._finder",
    "tables.profiles.answers.questions": "answers._profiles",
    "tables.profiles.answers.walls": "answers.wall",
    "tables.reference": "tables.domes._reference tables.site._districts tables.site._pressures "
    "catalog.records._wind",
    "tables.site": "answers._site answers._snow answers._place_names tables.site._finder "
    "tables.site._pressures tables.site._snow",
    "tables.site.districts": "tables.site._districts catalog.records._wind",
    "tables.site.lookup": "answers._site",
    "tables.site.names": "answers._place_names",
    "tables.site.places": "answers._places",
    "tables.site.snow": "tables.site._snow answers._snow",
    "tables.strips": "tables.strips._sheets",
    "tables.strips.lookup": "answers.strip",
}
# By the module that holds them now: each old name, with the new one.
_RENAMED = {
    "answers.deck": {"Supports": "_Supports"},
    "answers.dome": {"Answer": "DomeAnswer", "Question": "DomeQuestion", "look_up": "look_up_dome"},
    "catalog.records._domes": {"DECKS": "BASES", "Deck": "Base"},
    "reading._heads": {"Place": "Position"},
    "tables._paths": {"deck_slug": "base_slug"},
    "tables._wording": {"deck": "base_name"},
}
# These functions were released with another name for one parameter: the old name, and the new.
_PARAMETERS = dict.fromkeys(
    ("deck_slug", "dome_sheet", "dome_table", "formula_resistance", "related_pages"),
    ("deck", "base"),
) | dict.fromkeys(
    (
        *("open_server", "write_card", "write_csv", "write_finder_data"),
        *("write_index", "write_pdfs", "write_sheet"),
    ),
    ("site", "out"),
)


def _with_parameter(function: Callable[..., Any], old: str, new: str) -> Any:
    """Wraps a function so that it takes its parameter `new` under the name `old` too."""

    @wraps(function)
    def forward(*arguments: Any, **keywords: Any) -> Any:
        return function(*arguments, **{new if k == old else k: v for k, v in keywords.items()})

    signature = inspect.signature(function)
    parameters = [
        p.replace(name=old) if p.name == new else p for p in signature.parameters.values()
    ]
    forward.__signature__ = signature.replace(parameters=parameters)  # type: ignore[attr-defined]
    return forward


def _restore_members() -> None:
    """Gives the classes that are loaded by now the members that they were released with."""
    fixings = sys.modules.get("generator.answers._fixings")
    if fixings and not hasattr(fixings.Fixing, "deck"):
        fixings.Fixing.deck = fixings.Fixing.base
        fixings.Fixing.__new__ = _with_parameter(fixings.Fixing.__new__, "deck", "base")
        fixings.Fixing._replace = _with_parameter(fixings.Fixing._replace, "deck", "base")
        fixings.Domes.rows = _with_parameter(fixings.Domes.rows, "deck", "base")
        fixings.Domes.dataset = lambda self: _find("tables.domes", "dome_dataset")(self)
    if heads := sys.modules.get("generator.reading._heads"):
        heads.Heads.places = property(lambda self: self.positions)


def _names(old: str) -> dict[str, Any]:
    """Collects the public names of the modules that have replaced an old one."""
    names: dict[str, Any] = {}
    for home in reversed(_HOMES[old].split()):
        found = vars(import_module(f"generator.{home}"))
        names |= {name: value for name, value in found.items() if not name.startswith("_")}
        names |= {name: found[new] for name, new in _RENAMED.get(home, {}).items()}
    _restore_members()
    return names


def _find(old: str, name: str) -> Any:
    """Looks up a name that an old module lacks. This is that module's `__getattr__`."""
    module = sys.modules.get(f"generator.{old}") or import_module(f"generator.{old}")
    if name == "__all__":
        return [each for each in {*vars(module), *_names(old)} if not each.startswith("_")]
    # The import system asks a package for each submodule before it imports it.
    names = {} if name.startswith("_") or f"{old}.{name}" in _HOMES else _names(old)
    if name not in names:
        raise AttributeError(f"module 'generator.{old}' has no attribute {name!r}")
    value = _with_parameter(names[name], *_PARAMETERS[name]) if name in _PARAMETERS else names[name]
    setattr(module, name, value)
    return value


class _Loader(SourceFileLoader):
    """Loads what is left of an old module, if anything, and adds the forwarding."""

    def exec_module(self, module: ModuleType) -> None:
        vars(module)["__getattr__"] = partial(_find, self.name.removeprefix("generator."))
        if self.path:
            super().exec_module(module)


class _Finder:
    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        package, _, old = name.partition(".")
        if package != "generator" or old not in _HOMES:
            return None
        spec = PathFinder.find_spec(name, path)
        if not (spec and spec.origin):
            spec = ModuleSpec(name, None, is_package=not _HOMES[old])
        spec.loader = _Loader(name, spec.origin or "")
        return spec


def install() -> None:
    """Makes the old paths importable. Nothing is loaded until one of them is used."""
    sys.meta_path.insert(0, _Finder())
