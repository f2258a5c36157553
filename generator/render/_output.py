"""Replaces an output folder as a whole, and only if it holds nothing but an earlier build."""

import ctypes
import re
import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from generator.reading._errors import InputError
from generator.render._project import FILE_LIST

# What MkDocs adds to a website, or added to one of release 1.0.0, which a build must replace too.
_FROM_MKDOCS = re.compile(
    r"404\.html|sitemap\.xml(\.gz)?|search/search_index\.json|assets/images/favicon\.png"
    r"|assets/stylesheets/(main|palette)\.\w+\.min\.css(\.map)?"
    r"|assets/javascripts/(bundle\.\w+\.min|workers/search\.\w+\.min|lunr/.+)\.js(\.map)?"
)
_LITTER = {".DS_Store", "Thumbs.db", "desktop.ini"}


@contextmanager
def replacing(out: Path) -> Iterator[Path]:
    """Yields a scratch folder. If all goes well, its subfolder `new` takes the place of `out`."""
    out = out.resolve()
    _refuse_foreign(out)
    work = out.with_name(f".{out.name}.dachtafeln")
    work.mkdir(parents=True, exist_ok=True)
    try:
        with FileLock(work / "lock", timeout=0):
            _recover(work, out)
            scratch = Path(tempfile.mkdtemp(dir=work))
            try:
                yield scratch
                _refuse_foreign(out)
                _swap(scratch / "new", out, work / "previous")
            finally:
                _recover(work, out)
                shutil.rmtree(work, ignore_errors=True)
    except Timeout as error:
        raise InputError(f"--out: another build is writing {out}.") from error


def _recover(work: Path, out: Path) -> None:
    """Puts back a website that was moved aside, and deletes what any earlier build left behind."""
    if (work / "previous").exists() and not out.exists():
        (work / "previous").rename(out)
    for leftover in work.iterdir():
        if leftover.is_dir():
            shutil.rmtree(leftover, ignore_errors=True)


def _swap(new: Path, out: Path, previous: Path) -> None:
    """Puts `new` in the place of `out`, in one step where the system can.

    Elsewhere it takes two renames, and `_recover` repairs a crash between them.
    """
    if out.exists():
        if _exchange(new, out):
            return
        out.rename(previous)
    new.rename(out)


def _exchange(one: Path, other: Path) -> bool:
    with suppress(AttributeError, OSError):
        if sys.platform == "linux":
            here, exchange = -100, 2  # AT_FDCWD and RENAME_EXCHANGE
            return not ctypes.CDLL(None).renameat2(here, bytes(one), here, bytes(other), exchange)
    return False


def _refuse_foreign(out: Path) -> None:
    if Path.cwd().is_relative_to(out):
        raise InputError(f"--out: {out} holds the working folder; name a new subfolder.")
    if out.exists() and not out.is_dir():
        raise InputError(f"--out: {out} is a file, not a folder.")
    if foreign := next(_foreign_files(out), None):
        raise InputError(
            f"--out: {out} holds {foreign}, which no earlier build wrote; "
            "move that away, or name an empty folder."
        )


def _foreign_files(out: Path) -> Iterator[str]:
    """Yields the files in `out` that no build wrote.

    `out` may be a website, or a project with the website that MkDocs built inside it.
    """
    own = {out / "mkdocs.yml"} if (out / "docs" / FILE_LIST).is_file() else set()
    own |= {(out / "docs" / name).resolve() for name in _listed(out / "docs")}
    websites = [website for website in (out, out / "site") if (website / FILE_LIST).is_file()]
    for website in websites:
        own |= {
            website / re.sub(r"(^|/)index\.md$|\.md$", "/index.html", n).lstrip("/")
            for n in _listed(website)
        }
    for path in out.rglob("*"):
        has_content = path.is_dir() and not path.is_symlink() and any(path.iterdir())
        if path in own or path.name in _LITTER or has_content:
            continue
        inside = (path.relative_to(s).as_posix() for s in websites if path.is_relative_to(s))
        if not any(map(_FROM_MKDOCS.fullmatch, inside)):
            yield path.relative_to(out).as_posix()


def _listed(folder: Path) -> list[str]:
    file = folder / FILE_LIST
    return file.read_text("utf-8", errors="replace").splitlines() if file.is_file() else []
