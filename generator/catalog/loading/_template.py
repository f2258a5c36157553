"""Recognises sample files and help texts that `init` wrote, in this release or an earlier one."""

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
    except OSError:  # the file's reader reports this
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
    """Lists the reasons that the reader gives when it skips the workbook's own titles and help.

    A reason quotes only the start of a row, so it stays the same when a column is added at the end.
    """
    words = tomllib.loads((TEMPLATES / "workbook.toml").read_text("utf-8"))
    rows = [[words["settings"]["title"]]]
    for table in words["tables"].values():
        rows += [[table["title"]], list(table["help"].values())]
    account = Account("")
    for cells in rows:
        account.skip_title(0, cells)
    return frozenset(skipped.reason for skipped in account.skipped)
