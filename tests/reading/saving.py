"""Saves an operator's files as the tests need them, and reads them back."""

import io
import tempfile
import zipfile
from pathlib import Path

from openpyxl import Workbook

from generator.catalog.loading._domes import read_domes
from generator.catalog.loading._folder import Folder
from generator.catalog.loading._publisher import read_publisher

HEAD = ["Untergrund", "Dicke", "Befestiger", "Bemessungswert", "Quelle"]
CONCRETE = ["Beton", None, "assy-6x70-plug", 0.05, "Blatt 2"]
STEEL = ["Stahl", 0.75, "drill-4.8x32", 0.45, "Blatt 1"]
BOTH = {("concrete", None, "assy-6x70-plug"): 0.05, ("steel", 0.75, "drill-4.8x32"): 0.45}


def book(**sheets):
    result = Workbook()
    result.remove(result.active)
    for title, rows in sheets.items():
        sheet = result.create_sheet(title)
        for row in rows:
            sheet.append(row)
    return result


def text(*rows):
    """As German Excel writes a CSV file."""

    def cell(value):
        return str(value).replace(".", ",") if isinstance(value, float) else str(value or "")

    return "".join(";".join(map(cell, row)) + "\r\n" for row in rows)


def saved(content):
    if isinstance(content, Workbook):
        file = io.BytesIO()
        content.save(file)
        return file.getvalue()
    return content.encode() if isinstance(content, str) else content


def patched(workbook, old, new):
    """With XML that Excel writes and openpyxl does not."""
    file = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(saved(workbook))) as source,
        zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as target,
    ):
        parts = {name: source.read(name).decode() for name in source.namelist()}
        assert any(old in part for part in parts.values())
        for name, part in parts.items():
            target.writestr(name, part.replace(old, new))
    return file.getvalue()


def write(directory, files):
    for name, content in files.items():
        (directory / name).parent.mkdir(parents=True, exist_ok=True)
        (directory / name).write_bytes(saved(content))
    return directory


def resistances(content, name=None):
    """The resistances that one file gives, and the Folder that read it."""
    name = name or f"resistances.{'csv' if isinstance(content, str) else 'xlsx'}"
    with tempfile.TemporaryDirectory() as directory:
        folder = Folder(write(Path(directory), {name: content}))
        read_publisher(folder)
        return design_values(read_domes(folder)), folder


def design_values(domes):
    return {(*deck, name): row.design_kn for (deck, name), row in domes.resistances.items()}


def sound(content, name=None):
    values, folder = resistances(content, name)
    assert folder.faults == []
    return values


def lines(faults):
    return "\n".join(map(str, faults))


def only_fault(content, name=None):
    [fault] = resistances(content, name)[1].faults
    return str(fault)


PROFILE = {
    "profiles.csv": "Bezeichnung;Werkstoff;Form;Höhe;Rippenbreite;Quelle\n"
    "TP 135/310;Stahl;Trapez;135;310;Test\n",
    "profile_sections.csv": "Profil;Dicke;I unten;I oben;Quelle\nTP 135/310;0,75;280;270;Test\n",
}
LOAD_HEAD = ["Profil", "Dicke", "Lastfall", "m_f", "r_a", "m_c", "r_w", "v_w", "Quelle"]
LOADS = [
    ["TP 135/310", 0.75, "andrückend 40/160", 9.9, 16.5, 8.25, 12, None, "Test"],
    ["TP 135/310", 0.75, "andrückend 60/160", 9.9, 18.5, 8.25, None, None, "Test"],
    ["TP 135/310", 0.75, "abhebend jede Rippe", 8, 20, 9, None, 20, "Test"],
]
