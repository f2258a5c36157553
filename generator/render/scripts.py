"""The scripts and stylesheets as they are published, and what a page needs before it can start."""

import posixpath
import re
from collections.abc import Iterator
from functools import cache

import rcssmin
import rjsmin
import tree_sitter_javascript
from tree_sitter import Language, Node, Parser

from generator._resources import SITE_SRC

ASSETS = SITE_SRC / "assets"
SCRIPTS = ASSETS / "js"
_ON_EVERY_PAGE = ("base.css", "site.css", "around.css", "sheets.css", "finder.css", "print.css")
STYLESHEET = "all.css"
_IMPORT = re.compile(r'^(?:import [^"]*|} from )"(\.[^"]+)";', re.MULTILINE)
_JAVASCRIPT = Language(tree_sitter_javascript.language())
_MARK = "\ue000"  # a private-use character, which rjsmin takes for part of a name


@cache
def imported(script: str) -> tuple[str, ...]:
    """The modules that a script needs to start: its static imports, and theirs in turn."""
    names = _IMPORT.findall((SCRIPTS / script).read_text("utf-8"))
    direct = [posixpath.normpath(posixpath.join(posixpath.dirname(script), n)) for n in names]
    return tuple(sorted({*direct, *(deeper for name in direct for deeper in imported(name))}))


def published() -> Iterator[tuple[str, str]]:
    """Each file's name and minified text. The styles that every page needs become one file."""
    styles = {
        path.name: rcssmin.cssmin(path.read_text("utf-8")) for path in sorted(ASSETS.glob("*.css"))
    }
    yield STYLESHEET, "".join(map(styles.pop, _ON_EVERY_PAGE))
    yield from styles.items()
    for path in sorted(SCRIPTS.rglob("*.js")):
        yield path.relative_to(ASSETS).as_posix(), without_comments(path.read_text("utf-8"))


def without_comments(code: str) -> str:
    """Minifies a script: its comments and needless blanks go, and all names stay.

    rjsmin misreads nested template literals and some regular expressions. So a parser finds these
    literals first, and each is replaced by its number while rjsmin works.
    """
    source = code.encode()
    literals, pieces, end = [], [], 0
    for number, node in enumerate(_literals(Parser(_JAVASCRIPT).parse(source).root_node)):
        literals.append(source[node.start_byte : node.end_byte].decode())
        pieces += [source[end : node.start_byte].decode(), f"{_MARK}{number}{_MARK}"]
        end = node.end_byte
    minified = rjsmin.jsmin("".join(pieces) + source[end:].decode())
    return re.sub(rf"{_MARK}(\d+){_MARK}", lambda mark: literals[int(mark[1])], minified)


def _literals(node: Node) -> Iterator[Node]:
    """The outermost template literals and regular expressions, in the order of the source."""
    if node.type in ("template_string", "regex"):
        yield node
    else:
        for child in node.named_children:
            yield from _literals(child)
