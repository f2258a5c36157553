"""Which scripts a page needs before it can start, so that all are asked for at once."""

import posixpath
import re
from functools import cache

from markupsafe import Markup

from generator.catalog.resources import SITE_SRC

SCRIPTS = SITE_SRC / "assets/js"
_IMPORT = re.compile(r'^(?:import [^"]*|} from )"(\.[^"]+)";', re.MULTILINE)


@cache
def imported(script: str) -> tuple[str, ...]:
    """All that a module imports, and those in turn. What it loads later, on demand, is left out."""
    names = _IMPORT.findall((SCRIPTS / script).read_text("utf-8"))
    direct = [posixpath.normpath(posixpath.join(posixpath.dirname(script), n)) for n in names]
    return tuple(sorted({*direct, *(deeper for name in direct for deeper in imported(name))}))


def preloads(script: str, root: str) -> Markup:
    link = Markup('<link rel="modulepreload" href="{}assets/js/{}">')
    return Markup("").join(link.format(root, name) for name in imported(script))
