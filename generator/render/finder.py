"""Writes what the finder looks up."""

import json
from pathlib import Path

from generator.catalog.load import Catalog
from generator.render.drawings import to_svg
from generator.render.exports import write
from generator.tables.domes.finder import finder_data, finder_drawings


def write_finder_data(catalog: Catalog, site: Path) -> None:
    drawings = {name: str(to_svg(drawing)) for name, drawing in finder_drawings().items()}
    data = finder_data(catalog) | {"drawings": drawings}
    write(site / "assets/finder.json", json.dumps(data, ensure_ascii=False, separators=(",", ":")))
