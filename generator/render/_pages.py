"""Writes the pages for MkDocs: one for each Sheet, the indexes, and those written in site_src/.

Whatever comes from data goes into HTML, escaped, where Markdown leaves it alone.
"""

import json
from collections.abc import Iterable, Sequence
from functools import lru_cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup, escape

from generator._resources import SITE_SRC, TEMPLATES
from generator.catalog.records._constants import COEFFICIENTS, CONSTANTS
from generator.catalog.records._names import ZONES
from generator.catalog.records._site import SITE
from generator.catalog.records._snow import DECK, LAYING, SNOW_ZONES
from generator.render._drawings import to_svg
from generator.render._exports import write
from generator.render._scripts import imported
from generator.render._search import Entry, entry_of, write_index
from generator.render.pdf._binder import Bound
from generator.tables import _indexes as indexes, _wording as wording
from generator.tables._edition import Edition
from generator.tables._paths import HANDBOOK
from generator.tables._sheet import Column, Figure, Marked, Row, Table
from generator.tables.domes import _reference as reference
from generator.tables.guides._binders import binders, extent
from generator.tables.guides._cards import card_pdf
from generator.tables.site import _districts as districts, _pressures as pressures
from generator.tables.strips import _sheets as strips


def front_matter(
    title: str,
    tags: Iterable[str] = (),
    *,
    script: str = "",
    needs: Sequence[str] = (),
    body: str = "",
    ahead: Sequence[str] = (),
) -> Markup:
    """Writes a page's front matter, which templates/theme/main.html reads.

    It is JSON, which is valid YAML.

    The page loads the bundle of its `script`, and preloads the data and styles that it `needs`.
    Unless its address holds inputs, it also fetches the bundles and data in `ahead`.
    A finished `body` of HTML is kept away from Markdown, which would spend most of the build on
    parsing it. The theme prints a title as HTML, so it is escaped here.
    """
    meta: dict[str, object] = {"title": str(escape(title)), "tags": list(tags)}
    if script:
        if "site/gazetteer.js" in imported(script):  # every piece of places waits for this
            needs = [*needs, "places/index.json"]
        meta |= {
            "script": f"js/{script}",
            "ahead": [f"js/{name}" if name.endswith(".js") else name for name in ahead],
            "data": [name for name in needs if name.endswith(".json")],
            "styles": [name for name in needs if name.endswith(".css")],
        }
    if body:
        meta["body"] = str(body)
    return Markup(f"---\n{json.dumps(meta, ensure_ascii=False)}\n---")


def table_rows(rows: Sequence[Row], columns: Sequence[Column], root: str) -> Markup:
    """Writes a table's rows as HTML. A template would be too slow for some 150,000 cells."""
    styles = ["prose" if c.prose else "strong" if c.strong else "" for c in columns]
    lines = []
    for row in rows:
        name = escape(row.cells[0])
        link = f'<a href="{root}{row.link}">{name}</a>' if row.link else name
        anchor = f' id="{row.anchor}"' if row.anchor else ""
        head = f'<th scope="row"{_classes(row.cells[0], styles[0])}>{link}</th>'
        lines.append(f"<tr{anchor}>{head}{''.join(map(_cell, row.cells[1:], styles[1:]))}</tr>")
    return Markup("\n".join(lines))


@lru_cache(maxsize=None, typed=True)
def _cell(text: str, style: str) -> str:
    return f"<td{_classes(text, style)}>{escape(text)}</td>"


def _classes(text: str, style: str) -> str:
    classes = f"{style} marked".strip() if isinstance(text, Marked) else style
    return f' class="{classes}"' if classes else ""


def state_binder_sizes(downloads: Path, bound: Sequence[Bound]) -> None:
    """Fills the binders' sizes into the downloads page. They are known only at the very end."""
    page = downloads.read_text(encoding="utf-8")
    for binder in bound:
        gap = f'<small data-size-of="{binder.path}"></small>'
        page = page.replace(gap, f"<small>{extent(binder.pages, binder.megabytes)}</small>")
    write(downloads, page)


class Pages:
    def __init__(self, edition: Edition, docs: Path) -> None:
        self.edition, self.docs = edition, docs
        self.templates = Environment(
            loader=FileSystemLoader([TEMPLATES, SITE_SRC]),
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
            auto_reload=False,
        )
        self.templates.filters |= {
            "rows": table_rows,
            "svg": to_svg,
            "number": wording.number,
            "plain": wording.plain,
        }
        self.templates.tests |= {
            "table": lambda block: isinstance(block, Table),
            "wide": lambda table: len(table.columns) > 11,
            "figure": lambda block: isinstance(block, Figure),
        }
        self.templates.globals |= {
            "front_matter": front_matter,
            "catalog": edition.catalog,
            "domes": edition.domes,
            "sheets": {sheet.path: sheet for sheet in edition.sheets},
            "binders": binders(edition.sheets),
            "handbook": HANDBOOK,
            "cards": {zone: card_pdf(zone) for zone in ZONES},
            "datasets": edition.datasets,
            "constants": CONSTANTS,
            "site_constants": SITE,
            "deck_constants": DECK,
            "laying_constants": LAYING,
            "snow_zones": list(SNOW_ZONES.values()),
            "coefficients": COEFFICIENTS,
            "reference": reference,
            "districts": districts,
            "pressures": pressures,
            "strips": strips,
            "wording": wording,
        }

    def write_all(self) -> None:
        """Writes all pages and the search index. A written page without tags is not indexed."""
        written = {f"{page.stem}/".removeprefix("index/"): page for page in SITE_SRC.glob("*.md")}
        pages = (self._write(page.name, path) for path, page in written.items())
        entries = [entry for entry in pages if entry.tags]
        for sheet in self.edition.sheets:
            if sheet.path not in written:  # such a page includes its sheet
                entries.append(self._write("sheet.md.j2", sheet.path, sheet=sheet))
        for index in indexes.all_indexes(self.edition):
            entries.append(self._write("index.md.j2", index.path, index=index))
        publisher = self.edition.catalog.publisher
        for name, text in (("impressum", publisher.imprint), ("datenschutz", publisher.privacy)):
            if text:
                entry = self._write("legal.md.j2", f"{name}/", title=name.title(), text=text)
                entries.append(entry)
        write_index(entries, self.docs)

    def _write(self, template: str, path: str, **context: object) -> Entry:
        """Writes a page as an index.md.

        Only there do MkDocs and Zensical resolve HTML links alike.
        """
        page = self.templates.get_template(template).render(root="../" * path.count("/"), **context)
        write(self.docs / path / "index.md", page)
        return entry_of(path, page)
