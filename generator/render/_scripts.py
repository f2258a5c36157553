"""The scripts and stylesheets as they are published: bundled and minified."""

import re
from collections.abc import Iterator
from functools import cache

import rcssmin
import rjsmin
from tree_sitter import QueryCursor

from generator._resources import SITE_SRC
from generator.render._bundles import Bundler
from generator.render._modules import parse, query, read_module

ASSETS = SITE_SRC / "assets"
SCRIPTS = ASSETS / "js"
_ON_EVERY_PAGE = (
    "base.css",
    "site.css",
    "around.css",
    "sheets.css",
    "finder.css",
    "frame.css",
    "print.css",
)
STYLESHEET = "all.css"
_FIRST_SCRIPT = "pages/all.js"
_PAGE_SCRIPT = re.compile(r'front_matter\(.*\bscript="([^"]+)"')
_LITERALS = query("[(template_string) (regex)] @literal")
_MARK = "\ue000"  # a private-use character, which rjsmin takes for part of a name


@cache
def bundler() -> Bundler:
    paths = {path.relative_to(SCRIPTS).as_posix(): path for path in sorted(SCRIPTS.rglob("*.js"))}
    modules = {name: read_module(name, path.read_text("utf-8")) for name, path in paths.items()}
    return Bundler(modules, _FIRST_SCRIPT)


def page_scripts() -> list[str]:
    """The scripts that the written pages name in their front matter."""
    pages = (page.read_text("utf-8") for page in SITE_SRC.glob("*.md"))
    return sorted({script for page in pages for script in _PAGE_SCRIPT.findall(page)})


def imported(script: str) -> tuple[str, ...]:
    """The modules that a script needs to start: its static imports, and theirs in turn."""
    return tuple(sorted(bundler().in_order([script])[:-1]))


def published() -> Iterator[tuple[str, str]]:
    """Each file's name and minified text. The styles that every page needs become one file."""
    styles = {
        path.name: rcssmin.cssmin(path.read_text("utf-8")) for path in sorted(ASSETS.glob("*.css"))
    }
    yield STYLESHEET, "".join(map(styles.pop, _ON_EVERY_PAGE))
    yield from styles.items()
    minified = cache(without_comments)  # most modules are in several bundles
    for name, statements in bundler().bundles(page_scripts()):
        yield f"js/{name}", "".join(map(minified, statements))


def without_comments(code: str) -> str:
    """Minifies a script: its comments and needless blanks go, and all names stay.

    rjsmin misreads nested template literals and some regular expressions. So a parser finds these
    literals first, and each is replaced by its number while rjsmin works.
    """
    source = code.encode()
    found = QueryCursor(_LITERALS).captures(parse(source)).get("literal", [])
    literals: list[str] = []
    pieces, end = [], 0
    for node in sorted(found, key=lambda node: node.start_byte):
        if node.start_byte >= end:  # else it lies inside the last one
            pieces += [source[end : node.start_byte].decode(), f"{_MARK}{len(literals)}{_MARK}"]
            literals.append(source[node.start_byte : node.end_byte].decode())
            end = node.end_byte
    minified = rjsmin.jsmin("".join(pieces) + source[end:].decode())
    return re.sub(rf"{_MARK}(\d+){_MARK}", lambda mark: literals[int(mark[1])], minified)
