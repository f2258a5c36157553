"""Sample files for an operator's own data."""

from pathlib import Path

from generator.catalog.errors import InputError
from generator.catalog.own.sources import WORKBOOK
from generator.catalog.own.workbook import write_workbook
from generator.catalog.resources import TEMPLATES


def write_samples(folder: Path) -> list[str]:
    """Writes the workbook and the samples into a new or empty folder, and returns their names."""
    if folder.exists() and (not folder.is_dir() or any(p.name[0] != "." for p in folder.iterdir())):
        raise InputError(f"{folder} already exists and is not an empty folder; name a new one.")
    folder.mkdir(parents=True, exist_ok=True)
    samples = sorted((TEMPLATES / "operator").iterdir())
    for sample in samples:
        (folder / sample.name).write_bytes(sample.read_bytes())
    write_workbook(folder / WORKBOOK)
    return [WORKBOOK, *(sample.name for sample in samples)]
