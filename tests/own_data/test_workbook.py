"""The workbook that `init` writes, empty and filled in."""

import pytest
from openpyxl import load_workbook

from generator.answers._fixings import Domes
from generator.build import examine, load
from generator.catalog.loading._domes import load_domes
from generator.catalog.loading._sources import OPEN_TABLES
from generator.catalog.loading._worksheets import TABLES
from generator.catalog.records._domes import Base
from generator.catalog.records._names import Substrate
from generator.own_data._report import report
from generator.own_data._workbook import write_samples
from generator.reading._schema import Schema
from tests.reading.saving import (
    BOTH,
    CONCRETE,
    HEAD,
    STEEL,
    book,
    design_values,
    lines,
    text,
    write,
)


@pytest.fixture(scope="module")
def empty(tmp_path_factory):
    folder = tmp_path_factory.mktemp("init")
    write_samples(folder)
    return folder / "dachtafeln.xlsx"


@pytest.fixture
def form(empty):
    return load_workbook(empty)


def fill(sheet, *rows):
    """Each row gives its values by the heads that a person sees."""
    for row in rows:
        heads = [cell.value for cell in sheet[3]]
        assert set(row) <= set(heads)
        sheet.append([row.get(head) for head in heads])


def test_left_empty_it_publishes_nothing(empty, catalog):
    own, folder = examine(empty)
    assert (own.edition, folder.faults, folder.warnings) == (catalog.edition, [], ())


def test_the_report_passes_over_an_earlier_releases_help_but_not_over_a_note(form, tmp_path):
    for sheet in form:
        if sheet.cell(3, sheet.max_column).value == "bestätigt":
            sheet.delete_cols(sheet.max_column)
    form["Profile"].append(["kommt noch"])
    form["Tragfähigkeiten"].append(STEEL)
    catalog, folder = examine(write(tmp_path, {"dachtafeln.xlsx": form}))
    assert (folder.faults, folder.warnings) == ([], ())
    assert [line for line in report(catalog, folder) if line.startswith("  ")] == [
        "  rows 1-2: skipped: title and help",
        "  row 3: skipped: column heads",
        "  row 4: adds steel, 0.75 mm, drill-4.8x32; design_kn 0.45 kN",
        "  rows 1-2: skipped: title and help",
        "  row 3: skipped: column heads",
        "  row 4: skipped: title or note 'kommt noch'",
    ]


@pytest.mark.parametrize(("entry", "marked"), [(None, True), ("ja", False), (True, False)])
def test_a_row_is_confirmed_in_its_last_column(form, tmp_path, entry, marked):
    form["Tragfähigkeiten"].append([*STEEL[:3], 9.6, "Blatt 1", entry])
    domes = Domes(load_domes(write(tmp_path, {"dachtafeln.xlsx": form})))
    assert domes.fixings[Base(Substrate.STEEL, 0.75)][0].marked is marked


def test_every_column_has_its_help_and_its_unit(form):
    assert form.sheetnames[0] == "Anleitung"
    assert set(TABLES) == set(OPEN_TABLES)
    for table in TABLES.values():
        schema, (_, helps, heads) = Schema(table.kind), form[table.title].values
        assert all(len(line) > 10 for line in helps)
        assert [schema.recognise(head) for head in heads] == [
            (name, schema.units.get(name, "")) for name in schema.columns
        ]


def test_every_choice_of_a_list_is_understood(form):
    offered = []
    for table in TABLES.values():
        schema = Schema(table.kind)
        for rule in form[table.title].data_validations.dataValidation:
            name = list(schema.columns)[next(iter(rule.sqref.ranges)).min_col - 1]
            if rule.type == "list" and rule.formula1.startswith('"'):
                offered += map(schema.parsers[name], rule.formula1.strip('"').split(","))
    assert {"aerated-concrete", "corrugated", "up-second", "False"} <= set(map(str, offered))


def test_the_guides_example_typed_in_is_the_bundled_row(form, tmp_path, catalog):
    rows = [row[1:3] for row in form["Anleitung"].values if row[1]][1:]
    fill(form["Profil-Tragfähigkeiten"], {h: v for h, v in rows if v != "(bleibt leer)"})
    _, folder = examine(write(tmp_path, {"dachtafeln.xlsx": form}))
    [typed] = [entry.record for account in folder.accounts for entry in account.taken.values()]
    bundled = folder.before["profile_resistances"][typed.profile, 1.0, typed.loading]
    assert vars(typed) == vars(bundled) | {"note": None}


def test_filled_in_it_gives_what_the_english_files_give(form, tmp_path):
    name = {"Profil": "TP 135/310", "Dicke [mm]": 0.75, "Quelle": "Test"}
    loads = {"Feldmoment [kNm/m]": 9.9, "Endauflagerkraft [kN/m]": 16.5, "Stützmoment [kNm/m]": 8}
    profile = {"Bezeichnung": "TP 135/310", "Werkstoff": "Stahl", "Form": "Trapez"}
    fill(form["Größen"], {"Größe": "Ø 140"})
    fill(form["Profile"], profile | {"Höhe [mm]": 135, "Rippenbreite [mm]": 310, "Quelle": "Test"})
    fill(form["Querschnitte"], name | {"I unten [cm⁴/m]": 280, "I oben [cm⁴/m]": 270})
    for loading in ("andrückend 40/160", "abhebend jede Rippe"):
        fill(form["Profil-Tragfähigkeiten"], name | loads | {"Lastfall": loading})
    form["Firma"]["B3"], form["Firma"]["B5"] = "Dach GmbH", "Weg 1\n00000 Ort"
    english = {
        "sizes.csv": "size\nd140",
        "profiles.csv": "profile,name,material,shape,height_mm,pitch_mm,source\n"
        "tp135-310,TP 135/310,steel,trapezoid,135,310,Test",
        "profile_sections.csv": "profile,thickness_mm,i_down_cm4_m,i_up_cm4_m,source\n"
        "tp135-310,0.75,280,270,Test",
        "profile_resistances.csv": "profile,thickness_mm,loading,m_f,r_a,m_c,source\n"
        "tp135-310,0.75,down-40-160,9.9,16.5,8,Test\ntp135-310,0.75,up-every,9.9,16.5,8,Test",
        "site.toml": 'publisher = "Dach GmbH"\naddress = "Weg 1\\n00000 Ort"',
    }
    write(tmp_path, {"Unsere Werte.xlsx": form})
    assert load(tmp_path / "Unsere Werte.xlsx")[0] == load(write(tmp_path / "files", english))[0]


def test_a_folder_reads_its_workbook_and_its_files(form, tmp_path):
    form["Tragfähigkeiten"].append(STEEL)
    write(tmp_path, {"dachtafeln.xlsx": form, "resistances.csv": text(HEAD, CONCRETE)})
    assert design_values(load_domes(tmp_path)) == BOTH
    _, alone = examine(tmp_path / "dachtafeln.xlsx")
    assert lines(alone.warnings).startswith("resistances.csv: not read")
    write(tmp_path, {"resistances.csv": text(HEAD, [*STEEL[:3], 0.9, "Blatt 1"])})
    assert "conflicts with resistances.csv, row 2" in lines(examine(tmp_path)[1].faults)


def test_an_address_spread_over_two_rows_is_refused(form, tmp_path):
    form["Firma"].insert_rows(6)
    form["Firma"]["B5"], form["Firma"]["B6"] = "Weg 1", "00000 Ort"
    _, folder = examine(write(tmp_path, {"dachtafeln.xlsx": form}))
    assert "sheet 'Firma', row 6: each entry takes just one cell" in lines(folder.faults)


def test_a_workbook_without_any_table_is_refused(tmp_path):
    write(tmp_path, {"preise.xlsx": book(A=[["Artikel", "Größe"], ["Kuppel", "120x150"]])})
    assert "no visible sheet holds" in lines(examine(tmp_path / "preise.xlsx")[1].faults)
