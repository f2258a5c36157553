"""Writes what the finders look up."""

import json
from pathlib import Path

from generator.catalog.load import Catalog
from generator.render.drawings import to_svg
from generator.render.exports import write
from generator.tables.domes.finder import finder_data, finder_drawings
from generator.tables.domes.line import line_data
from generator.tables.site.finder import place_data


def write_finder_data(catalog: Catalog, site: Path) -> None:
    drawings = {name: str(to_svg(drawing)) for name, drawing in finder_drawings().items()}
    files = {
        "finder": finder_data(catalog) | {"drawings": drawings},
        "line": line_data(),
        **{f"places/{name}": piece for name, piece in place_data().items()},
    }
    for name, data in files.items():
        text = json.dumps(data, ensure_ascii=False, separators=(",", ":"))
        write(site / f"assets/{name}.json", text)
