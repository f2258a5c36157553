"""Reads a JavaScript module: what it imports and exports, and the code that is left.

Only the forms that mean the same inside a bundle are taken. Any other is refused with its line.
"""

import posixpath
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple, NoReturn

import tree_sitter_javascript
from tree_sitter import Language, Node, Parser, Query, QueryCursor

REGISTRY = "$modules"  # under this name, a bundle keeps the exports of the modules that have run
_JAVASCRIPT = Language(tree_sitter_javascript.language())
_FUNCTIONS = (
    *("arrow_function", "function_declaration", "function_expression"),
    *("generator_function", "generator_function_declaration", "method_definition"),
)
_NAMED = ("function_declaration", "generator_function_declaration", "class_declaration")
_NOTABLE = Query(
    _JAVASCRIPT,
    """(call_expression function: (import) arguments: (_) @import) (meta_property) @meta
    "await" @await (ERROR) @error (MISSING) @error""",
)


class BundleError(Exception):
    """A script that cannot be bundled."""


class Import(NamedTuple):
    """`names` are those that `module` must export, and `pattern` binds them. Both may be empty."""

    module: str
    names: tuple[str, ...]
    pattern: str


class OnDemand(NamedTuple):
    """The path in an `import()`."""

    module: str


class OwnAddress(NamedTuple):
    """An `import.meta.url`."""


@dataclass(frozen=True)
class Module:
    """`code` lacks the imports and the word `export`. It is cut wherever a path depends on it."""

    imports: tuple[Import, ...]
    exports: tuple[str, ...]
    code: tuple[str | OnDemand | OwnAddress, ...]

    @property
    def on_demand(self) -> list[str]:
        return [part.module for part in self.code if isinstance(part, OnDemand)]


class _Cut(NamedTuple):
    start: int
    end: int
    replacement: str | OnDemand | OwnAddress = ""


def parse(source: bytes) -> Node:
    return Parser(_JAVASCRIPT).parse(source).root_node


def query(pattern: str) -> Query:
    return Query(_JAVASCRIPT, pattern)


def read_module(name: str, text: str) -> Module:
    """`name` is the module's path below the scripts' folder, and so are the names in the result."""
    if REGISTRY in text:
        raise BundleError(f"{name}: the name {REGISTRY} is the bundle's own.")
    source = text.encode()
    root = parse(source)
    cuts = list(_inner_cuts(name, root))
    imports, exports = [], []
    for node in root.named_children:
        if node.type == "import_statement":
            imports.append(_import(name, node))
            cuts.append(_Cut(node.start_byte, node.end_byte))
        elif node.type == "export_statement":
            exports += _exported(name, node)
            kept = node.child_by_field_name("declaration")
            cuts.append(_Cut(node.start_byte, kept.start_byte if kept else node.end_byte))
    code: list[str | OnDemand | OwnAddress] = []
    end = 0
    for cut in sorted(cuts, key=lambda cut: cut.start):
        code += [source[end : cut.start].decode(), cut.replacement]
        end = cut.end
    return Module(tuple(imports), tuple(exports), (*code, source[end:].decode()))


def _text(node: Node) -> str:
    return (node.text or b"").decode()


def _parts(node: Node) -> list[Node]:
    return [child for child in node.named_children if child.type != "comment"]


def _refuse(name: str, node: Node, what: str) -> NoReturn:
    raise BundleError(f"{name}, line {node.start_point[0] + 1}: cannot bundle {what}.")


def _target(name: str, path: Node) -> str:
    if path.type != "string" or not _text(path)[1:].startswith(("./", "../")):
        _refuse(name, path, "a path that is not a relative one in quotes")
    return posixpath.normpath(posixpath.join(posixpath.dirname(name), _text(path)[1:-1]))


def _import(name: str, statement: Node) -> Import:
    match _parts(statement):
        case [path]:
            return Import(_target(name, path), (), "")
        case [clause, path] if clause.type == "import_clause":
            bound = _parts(clause)[0]
        case _:
            _refuse(name, statement, "an import with attributes")
    if bound.type == "namespace_import":
        return Import(_target(name, path), (), _text(_parts(bound)[0]))
    if bound.type != "named_imports":
        _refuse(name, statement, "a default import")
    pairs = [list(map(_text, _parts(specifier))) for specifier in _parts(bound)]
    pattern = ",".join(map(":".join, pairs))
    return Import(_target(name, path), tuple(pair[0] for pair in pairs), f"{{{pattern}}}")


def _exported(name: str, statement: Node) -> list[str]:
    """An importer gets each value once, so nothing that can be assigned anew may be exported."""
    if _text(statement) == "export {};":  # a module of types
        return []
    declaration = statement.child_by_field_name("declaration")
    if not declaration or any(child.type == "default" for child in statement.children):
        _refuse(name, statement, "an export other than a named const, function or class")
    if declaration.type not in _NAMED and declaration.children[0].type != "const":
        _refuse(name, statement, "an exported variable")
    declared = [declaration] if declaration.type in _NAMED else _parts(declaration)
    return [each for node in declared for each in _bound(name, _parts(node)[0])]


def _bound(name: str, target: Node) -> list[str]:
    """The names in `a`, `[a, b]` or `{ a, b }`."""
    names = _parts(target) if target.type.endswith("_pattern") else [target]
    if any(n.type not in ("identifier", "shorthand_property_identifier_pattern") for n in names):
        _refuse(name, target, "an exported pattern of more than plain names")
    return list(map(_text, names))


def _inner_cuts(name: str, root: Node) -> Iterator[_Cut]:
    found = QueryCursor(_NOTABLE).captures(root)
    for node in found.get("error", []):
        _refuse(name, node, "a syntax error")
    for node in found.get("await", []):
        if not _is_in_function(node):
            _refuse(name, node, "an await outside a function")
    for node in found.get("import", []):
        if len(_parts(node)) != 1:
            _refuse(name, node, "an import with attributes")
        [path] = _parts(node)
        yield _Cut(path.start_byte, path.end_byte, OnDemand(_target(name, path)))
    for node in found.get("meta", []):
        if node.parent and _text(node.parent) == "import.meta.url":
            yield _Cut(node.start_byte, node.parent.end_byte, OwnAddress())
        elif _text(node) != "new.target":
            _refuse(name, node, "import.meta without .url")


def _is_in_function(node: Node) -> bool:
    return node.type in _FUNCTIONS or bool(node.parent and _is_in_function(node.parent))
