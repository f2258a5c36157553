"""The scripts and stylesheets as they are published, and what a page needs before it can start."""

import posixpath
import re
from collections.abc import Iterator
from functools import cache

from generator.catalog.resources import SITE_SRC

ASSETS = SITE_SRC / "assets"
SCRIPTS = ASSETS / "js"
_ON_EVERY_PAGE = ("base.css", "site.css", "around.css", "sheets.css", "finder.css", "print.css")
STYLESHEET = "all.css"
_IMPORT = re.compile(r'^(?:import [^"]*|} from )"(\.[^"]+)";', re.MULTILINE)
_COMMENT = re.compile(r"^ *(?://.*|/\*(?:[^*]|\*(?!/))*\*/)$", re.MULTILINE)


@cache
def imported(script: str) -> tuple[str, ...]:
    """All that a module imports, and those in turn. What it loads later, on demand, is left out."""
    names = _IMPORT.findall((SCRIPTS / script).read_text("utf-8"))
    direct = [posixpath.normpath(posixpath.join(posixpath.dirname(script), n)) for n in names]
    return tuple(sorted({*direct, *(deeper for name in direct for deeper in imported(name))}))


def published() -> Iterator[tuple[str, str]]:
    """Each file's name and text. The modules stay as they are, but for their comments."""
    texts = {
        path.relative_to(ASSETS).as_posix(): without_comments(path.read_text("utf-8"))
        for path in sorted([*ASSETS.glob("*.css"), *SCRIPTS.rglob("*.js")])
    }
    yield STYLESHEET, "".join(map(texts.pop, _ON_EVERY_PAGE))
    yield from texts.items()


def without_comments(code: str) -> str:
    """Only comments that fill their lines go. Every line keeps its number, for error messages."""
    return _COMMENT.sub(lambda comment: "\n" * comment[0].count("\n"), code)
