"""The order of the folders, and which Python names are public. docs/architecture.md has both."""

import ast
import re
from functools import cache
from graphlib import CycleError, TopologicalSorter

import pytest
import tree_sitter_javascript
from tree_sitter import Language, Parser, Query, QueryCursor

from generator import released
from tests.support import RELEASES, ROOT
from tools.release_record import python_names

# A file may import from its own entry, and from those before it.
PYTHON_ORDER = [
    "released",
    "__init__",
    "_resources",
    "reading",
    "catalog/records",
    "catalog/loading",
    "catalog",
    "design",
    "answers",
    "tables",
    "render",
    "own_data",
    "build",
    "commands",
    "cli",
    "__main__",
]
SCRIPT_ORDER = [
    "design",
    "shared",
    "site",
    "line",
    "domes",
    "strips",
    "profiles",
    "finder",
    "slip",
    "roof",
    "jobs",
    "project",
    "search",
    "offline",
    "pages",
]
SCRIPTS = ROOT / "site_src/assets/js"
PACKAGE = ROOT / "generator"
JAVASCRIPT = Language(tree_sitter_javascript.language())
SOURCES = Query(
    JAVASCRIPT,
    """(import_statement source: (_) @path) (export_statement source: (_) @path)
    (call_expression function: (import) arguments: (arguments . (_) @path))""",
)


@cache
def imports(path):
    """Each imported name in full, also those inside functions."""
    names = []
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            names += (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, f"{path} has a relative import"
            names += (f"{node.module}.{alias.name}" for alias in node.names)
    return names


def own_imports(path):
    """Each import from the package, as the file that it names and the name taken from that."""
    for package, *parts in (name.split(".") for name in imports(path)):
        if package != "generator" or not parts:
            continue
        file, name = "/".join(parts), ""
        if not (PACKAGE / f"{file}.py").is_file():
            file, name = "/".join(parts[:-1]) or "__init__", parts[-1]
        yield file, name


def python_graph():
    return {
        path.relative_to(PACKAGE).with_suffix("").as_posix(): {f for f, _ in own_imports(path)}
        for path in PACKAGE.rglob("*.py")
    }


def specifiers(code):
    """The paths that a script imports or re-exports, also on demand. Comments do not count."""
    found = QueryCursor(SOURCES).captures(Parser(JAVASCRIPT).parse(code.encode()).root_node)
    for node in found.get("path", []):
        assert node.type == "string", f"{node.text} is computed, so its order cannot be checked"
        yield node.text.decode()[1:-1]


def script_graph():
    return {
        path.relative_to(SCRIPTS).as_posix(): {
            (path.parent / name).resolve(strict=True).relative_to(SCRIPTS.resolve()).as_posix()
            for name in specifiers(path.read_text("utf-8"))
        }
        for path in SCRIPTS.rglob("*.js")
    }


def breaches(graph, order):
    """The imports that run against the order, and a circle if there is one."""

    def rank(file):
        entries = [entry for entry in order if f"{file}/".startswith(f"{entry}/")]
        assert entries, f"{file} has no place in the order"
        return order.index(max(entries, key=len))

    found = [f"{a} imports {b}" for a in graph for b in graph[a] if rank(b) > rank(a)]
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as error:
        found.append(f"a circle: {sorted(set(error.args[1]))}")
    return found


@pytest.mark.parametrize(
    ("graph", "order"),
    [(python_graph, PYTHON_ORDER), (script_graph, SCRIPT_ORDER)],
    ids=["python", "javascript"],
)
def test_imports_follow_the_order_and_form_no_circle(graph, order):
    files = graph()
    assert sum(map(len, files.values())) > len(files)
    assert breaches(files, order) == []


def test_what_counts_as_an_import_of_a_script():
    code = """/** @import { T } from "./type.js" */ /** @type {import("./type.js").T} */
    import { a } from "./a.js"; import "./b.js"; export * from "./c.js";
    const later = () => import("./d.js");"""
    assert sorted(specifiers(code)) == ["./a.js", "./b.js", "./c.js", "./d.js"]


def test_what_counts_as_a_breach():
    assert breaches({"a/x": {"b/y"}, "b/y": set()}, ["a", "b"]) == ["a/x imports b/y"]
    assert breaches({"a/x": {"a/y"}, "a/y": {"a/x"}}, ["a"]) == ["a circle: ['a/x', 'a/y']"]


def test_design_is_pure_and_render_has_no_engineering():
    pure = "generator collections dataclasses enum functools itertools math numpy typing"
    design = [name for path in PACKAGE.glob("design/*.py") for name in imports(path)]
    assert {name.split(".")[0] for name in design} <= set(pure.split())
    assert not [name for name in design if re.match(r"generator\.catalog\.load", name)]
    render = [name for path in PACKAGE.glob("render/**/*.py") for name in imports(path)]
    assert not [name for name in render if name.startswith("generator.design")]


def test_the_shared_parts_of_the_tables_use_no_subject_and_no_subject_uses_the_whole():
    for file, used in python_graph().items():
        if file in ("tables/_sheet", "tables/_drawing", "tables/_paths", "tables/_wording"):
            assert not [each for each in used if re.match(r"tables/\w+/", each)], file
        if re.match(r"tables/\w+/", file):
            assert not used & {"tables/_edition", "tables/_indexes"}, file


def test_no_import_is_forwarded():
    """A forwarded name has no file, or its file does not hold it."""
    for path in (p for top in ("generator", "tools", "tests") for p in ROOT.glob(f"{top}/**/*.py")):
        for file, name in own_imports(path):
            assert (PACKAGE / f"{file}.py").is_file(), f"{path} imports {name} from {file}"
            if name and file.replace("/", ".") in released._HOMES:
                source = (PACKAGE / f"{file}.py").read_text("utf-8")
                assert re.search(rf"(?m)^(def |class )?{name}\b", source), f"{path}: {name}"
    assert [file for file, used in python_graph().items() if "released" in used] == ["__init__"]


def test_no_module_imports_a_private_name_of_another():
    names = [(path, name) for path in PACKAGE.rglob("*.py") for _, name in own_imports(path)]
    assert not [(path, name) for path, name in names if re.match(r"_[^_]", name)]


def test_a_public_name_is_released_or_meant_for_programs():
    """Give any other name an underscore, or put it into a module that has one."""
    manual = (ROOT / "docs/architecture.md").read_text("utf-8")
    listed = {
        (f"generator.{module}", name)
        for module, names in re.findall(r"(?m)^\| `([\w.]+)` \| (.*) \|$", manual)
        for name in re.findall(r"`(\w+)`", names)
    }
    public = {(module, name) for module, names in python_names().items() for name in names}
    old = {
        (m, name) for r in RELEASES.values() for m, names in r["python"].items() for name in names
    }
    assert {(m, name) for m, name in public - old if (m, name.split(".")[0]) not in listed} == set()
