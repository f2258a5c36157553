"""Recognises what `init` wrote, in this release or an earlier one, and nobody has changed."""

import tomllib
from functools import cache
from pathlib import Path

from generator._resources import TEMPLATES
from generator.reading._account import Account

# Up to release 1.1.0, the sample of sizes.csv had two sizes, and no sample had this last column.
_SAMPLE_SIZES = b"\xef\xbb\xbfsize\r\n125x250\r\nd140\r\n"
_NEWER_COLUMN = b";confirmed"


def _holds(path: Path, *contents: bytes) -> bool:
    try:
        return path.stat().st_size in map(len, contents) and path.read_bytes() in contents
    except OSError:  # which the file's reader reports
        return False


def has_sample_sizes(path: Path) -> bool:
    return _holds(path, _SAMPLE_SIZES)


def is_sample(path: Path) -> bool:
    sample = TEMPLATES / "operator" / path.name
    if not sample.exists():
        return False
    content = sample.read_bytes()
    return _holds(path, content, content.replace(_NEWER_COLUMN, b""), _SAMPLE_SIZES)


@cache
def skipped_help() -> frozenset[str]:
    """The reasons with which the workbook's titles and lines of help are skipped.

    A reason quotes only the start of a row, so help for a column added at its end is no matter.
    """
    words = tomllib.loads((TEMPLATES / "workbook.toml").read_text("utf-8"))
    rows = [[words["settings"]["title"]]]
    for table in words["tables"].values():
        rows += [[table["title"]], list(table["help"].values())]
    account = Account("")
    for cells in rows:
        account.skip_title(0, cells)
    return frozenset(skipped.reason for skipped in account.skipped)
