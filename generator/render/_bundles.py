"""Joins modules into one file for each page, and one for each module that is imported on demand.

A bundle keeps the path of its last module. In it, each module is a function that returns its
exports. They are stored in one registry for the whole page, and a module that is already there
does not run again. So two bundles may hold the same module, and still share its state.
"""

import json
import posixpath
from collections.abc import Iterable, Iterator, Mapping

from generator.render._modules import REGISTRY, BundleError, Module, OnDemand, OwnAddress


class Bundler:
    """The module `first` runs on every page, before the page's own script."""

    def __init__(self, modules: Mapping[str, Module], first: str) -> None:
        self.modules, self.first = modules, first
        for name in modules:
            self._check_imports(name)
        self.in_order(modules)  # refuses a circle, wherever it is

    def _check_imports(self, name: str) -> None:
        module = self.modules[name]
        for other in (*(each.module for each in module.imports), *module.on_demand):
            if other not in self.modules:
                raise BundleError(f"{name} imports {other}, which does not exist.")
        for other, names, _ in module.imports:
            if missing := sorted(set(names) - set(self.modules[other].exports)):
                raise BundleError(f"{name} imports {missing[0]}, which {other} does not export.")

    def in_order(self, names: Iterable[str]) -> list[str]:
        """These modules and their static imports, in the order in which a browser runs them."""
        order: dict[str, None] = {}

        def visit(name: str, importers: tuple[str, ...]) -> None:
            if name in importers:
                raise BundleError(f"The imports run in a circle: {', '.join((*importers, name))}.")
            if name not in order:
                for each in self.modules[name].imports:
                    visit(each.module, (*importers, name))
                order[name] = None

        for name in names:
            visit(name, ())
        return list(order)

    def contents(self, pages: Iterable[str]) -> dict[str, list[str]]:
        """The modules of each bundle.

        A bundle that is loaded on demand leaves out what all pages that can ask for it have.
        """
        starts = {page: self.in_order([self.first, page]) for page in (self.first, *pages)}
        present: dict[str, set[str]] = {}
        for start in starts.values():
            for name in self._on_demand(start):
                present[name] = present.get(name, set(start)) & set(start)
        if both := sorted(present.keys() & starts.keys()):
            raise BundleError(f"{both[0]} starts a page, and cannot be imported on demand too.")
        return starts | {
            name: [each for each in self.in_order([name]) if each not in present[name]]
            for name in sorted(present)
        }

    def _on_demand(self, start: list[str]) -> set[str]:
        """The modules that a page can ask for, and those that they can ask for in turn."""
        found: set[str] = set()
        names = start
        while new := {each for name in names for each in self.modules[name].on_demand} - found:
            found |= new
            names = self.in_order(new)
        return found

    def bundles(self, pages: Iterable[str]) -> Iterator[tuple[str, list[str]]]:
        """Each bundle's name and statements. It exports what the module of that name does."""
        for bundle, names in self.contents(pages).items():
            lines = [f"const {REGISTRY} = globalThis.{REGISTRY} ??= {{}};"]
            lines += (self._wrapped(name, bundle) for name in names)
            if exports := self.modules[bundle].exports:
                # A name of the bundle's own would hide a global of that name from its modules.
                own = {name: f"{REGISTRY}{number}" for number, name in enumerate(exports)}
                pattern = ",".join(f"{name}:{alias}" for name, alias in own.items())
                listed = ",".join(f"{alias} as {name}" for name, alias in own.items())
                lines.append(f"const {{{pattern}}} = {_entry(bundle)}; export {{{listed}}};")
            yield bundle, lines

    def _wrapped(self, name: str, bundle: str) -> str:
        module = self.modules[name]

        def path_to(other: str) -> str:
            return json.dumps(f"./{posixpath.relpath(other, posixpath.dirname(bundle))}")

        def written(part: str | OnDemand | OwnAddress) -> str:
            if isinstance(part, OwnAddress):
                return f"(new URL({path_to(name)}, import.meta.url).href)"
            return path_to(part.module) if isinstance(part, OnDemand) else part

        imports = "".join(
            f"const {pattern} = {_entry(other)};" for other, _, pattern in module.imports if pattern
        )
        code = "".join(map(written, module.code))
        exports = ",".join(module.exports)
        return f"{_entry(name)} ??= (() => {{{imports}\n{code}\nreturn {{{exports}}};}})();"


def _entry(name: str) -> str:
    return f"{REGISTRY}[{json.dumps(name.removesuffix('.js'))}]"
