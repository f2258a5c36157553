"""The module paths of release 1.0.0 that have moved. They keep importing, and only from here.

A released module that became a package, such as `tables.domes`, exports its old names itself.
"""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

# Both sides are below `generator`.
_MOVED = {
    "report": ["commands.dome_report"],
    "render.binder": ["render.pdf.binder"],
    "render.flow": ["render.pdf.flow"],
    "render.fonts": ["render.pdf.fonts"],
    "render.layout": ["render.pdf.layout"],
    "render.pen": ["render.pdf.pen"],
    "render.table_layout": ["render.pdf.table_layout"],
    "tables.binders": ["tables.guides.binders"],
    "tables.diaphragms": ["tables.profiles.diaphragms"],
    "tables.dome_figures": ["tables.domes.figures"],
    "tables.dome_sheets": ["tables.domes.sheets"],
    "tables.finder": ["tables.domes.finder"],
    "tables.load_tables": ["tables.profiles.load_tables"],
    "tables.lookup": ["tables.domes.lookup", "tables.flags"],
    "tables.profile_figures": ["tables.profiles.figures"],
    "tables.profile_sheets": ["tables.profiles.sheets"],
    "tables.profile_wording": ["tables.profiles.wording"],
    "tables.reference": [
        "tables.domes.reference",
        "tables.site.districts",
        "tables.site.pressures",
    ],
    "tables.size_sheets": ["tables.domes.size_sheets"],
    "tables.wind_spans": ["tables.profiles.wind_spans"],
}
_HOMES = {f"generator.{old}": [f"generator.{n}" for n in new] for old, new in _MOVED.items()}


class _OldPaths:
    """Finds and loads an old path, as a module with the public names of its new homes."""

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        return ModuleSpec(name, self) if name in _HOMES else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        """The usual empty module will do."""

    def exec_module(self, module: ModuleType) -> None:
        for home in map(import_module, _HOMES[module.__name__]):
            vars(module).update({k: v for k, v in vars(home).items() if not k.startswith("_")})


def install() -> None:
    sys.meta_path.append(_OldPaths())
