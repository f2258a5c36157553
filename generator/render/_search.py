"""Builds the search index from the written pages. js/search/ ranks its entries."""

import html
import json
from collections.abc import Iterable
from html.parser import HTMLParser
from pathlib import Path
from typing import NamedTuple

from markdown import markdown  # type: ignore[import-untyped]

from generator.render._exports import write

_EXCLUDED = "data-search-exclude"
_WITHOUT_PROSE = {"h1", "script", "style", "svg", "table"}
_BLOCKS = {"p", "li", "h2", "h3", "div", "figcaption"}


class Entry(NamedTuple):
    """A page in the index. `text` holds its paragraphs, and a result shows the one that matches."""

    path: str
    title: str
    tags: list[str]
    text: list[str]


def entry_of(path: str, page: str) -> Entry:
    """Makes the index entry for a page's Markdown, which starts with its front matter."""
    head, _, body = page.partition("---\n")[2].partition("\n---")
    meta = json.loads(head)
    # A finished body ends with a long section that is not indexed, so it is not parsed either.
    body = meta["body"].partition(f"<section {_EXCLUDED}>")[0] if "body" in meta else _html(body)
    return Entry(path, html.unescape(meta["title"]), meta["tags"], _paragraphs(body))


def write_index(entries: Iterable[Entry], out: Path) -> None:
    pages = [entry._asdict() for entry in sorted(entries)]
    text = json.dumps(pages, ensure_ascii=False, separators=(",", ":"))
    write(out / "assets/search.json", text.replace("<", r"\u003c"))


def _html(body: str) -> str:
    """Turns Markdown into HTML. Tables are left out first, since they are long and not indexed."""
    before, *tables = body.split("<table")
    body = "".join([before, *(table.partition("</table>")[2] for table in tables)])
    return str(markdown(body, extensions=["tables"]))


def _paragraphs(body: str) -> list[str]:
    prose = _Prose()
    prose.feed(body)
    return [text for each in prose.paragraphs if (text := " ".join(each.split()))]


class _Prose(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.paragraphs = [""]
        self.skipped: list[str] = []  # the element that is left out, and open ones of its kind

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if self.skipped:
            self.skipped += [tag] if tag == self.skipped[0] else []
        elif tag in _WITHOUT_PROSE or _EXCLUDED in dict(attrs):
            self.skipped.append(tag)
        elif tag in _BLOCKS:
            self.paragraphs.append("")

    def handle_endtag(self, tag: str) -> None:
        if tag in self.skipped:
            self.skipped.pop()

    def handle_data(self, data: str) -> None:
        if not self.skipped:
            self.paragraphs[-1] += data
