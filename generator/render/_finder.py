"""Writes the finders' data as JSON files."""

import json
from pathlib import Path

from generator.catalog.load import Catalog
from generator.render._drawings import to_svg
from generator.render._exports import write
from generator.tables.domes._finder import dome_files, kerb_data
from generator.tables.profiles._finder import deck_data, wall_data
from generator.tables.site._finder import place_data, zone_data
from generator.tables.strips._finder import strip_data


def write_finder_data(catalog: Catalog, out: Path) -> None:
    files = {
        **dome_files(catalog),
        "strip": strip_data(catalog, kerb_data()),
        "deck": deck_data(catalog),
        "wall": wall_data(catalog),
        "zones": zone_data(catalog.domes.wind_cases),
        **{f"places/{name}": piece for name, piece in place_data().items()},
    }
    for name, data in files.items():
        if "drawings" in data:
            data["drawings"] = {key: str(to_svg(each)) for key, each in data["drawings"].items()}
        text = json.dumps(data, ensure_ascii=False, separators=(",", ":"))
        write(out / f"assets/{name}.json", text)
