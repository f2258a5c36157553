"""Files as people save them give the clean file's result, or a fault that says where and why."""

import csv
import datetime
import io
import shutil
import tempfile
import zipfile
from pathlib import Path

import pytest
from hypothesis import given, strategies as st
from openpyxl import Workbook

from generator._resources import DATA
from generator.build import load
from generator.catalog.loading._domes import load_domes
from generator.reading._errors import DataError
from tests.support import OPERATOR

HEAD = "substrate;thickness_mm;fastener;design_kn;source\n"
GERMAN = ["Untergrund", "Dicke [mm]", "Befestiger", "Bemessungswert in kN", "Quelle"]
SOURCE = 'Prüfblatt "7", Anlage 2; Größe'


def workbook(rows):
    book, file = Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(file)
    return file.getvalue()


def read(content, name="resistances.csv", reader=load_domes):
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, name).write_bytes(content.encode() if isinstance(content, str) else content)
        return reader(Path(folder))


def values(catalog):
    return [(*deck, f, r.design_kn, r.source) for (deck, f), r in catalog.resistances.items()]


def faults(*arguments):
    with pytest.raises(DataError) as caught:
        read(*arguments)
    return str(caught.value)


@pytest.mark.sweep
@given(
    newtons=st.integers(10, 9999),
    delimiter=st.sampled_from(";,\t"),
    mark=st.sampled_from(".,"),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "cp1252", "utf-16", "utf-16-le", "xlsx"]),
    line_end=st.sampled_from(["\n", "\r\n", "\r"]),
    head=st.sampled_from([HEAD.strip().split(";"), HEAD.upper().strip().split(";"), GERMAN]),
    order=st.permutations(range(5)),
    unit=st.sampled_from(["", " kN", "kN"]),
    pad=st.sampled_from(["", " ", "\u00a0"]),
    above=st.sampled_from([[], [["Tragfähigkeiten, Stand 2026"], []], [[""] * 5]]),
)
def test_however_it_was_saved(
    newtons, delimiter, mark, encoding, line_end, head, order, unit, pad, above
):
    force = f"{newtons / 1000}".replace(".", mark) + unit
    body = [["steel", f"0{mark}75", "drill-4.8x32", force, SOURCE], [""] * 5]
    rows = above + [[f"{pad}{row[i]}{pad}" for i in order] for row in [head, *body]]
    if encoding == "xlsx":
        catalog = read(workbook(rows), "Resistances.XLSX")
    else:
        text = io.StringIO()
        csv.writer(text, delimiter=delimiter, lineterminator=line_end).writerows(rows)
        catalog = read(text.getvalue().encode(encoding))
    assert values(catalog) == [("steel", 0.75, "drill-4.8x32", newtons / 1000, SOURCE)]


@given(st.data())
@pytest.mark.sweep
def test_a_damaged_file_is_read_or_refused_but_never_crashes(data):
    row = ["steel", 0.75, "drill-4.8x32", 0.5, "Test"]
    name, whole = data.draw(
        st.sampled_from(
            [
                ("resistances.csv", (HEAD + ";".join(map(str, row))).encode()),
                ("resistances.xlsx", WORKBOOK),
            ]
        )
    )
    at, cut = data.draw(st.integers(0, 999)) * len(whole) // 1000, data.draw(st.integers(0, 9))
    try:
        catalog = read(whole[:at] + data.draw(st.binary(max_size=6)) + whole[at + cut :], name)
    except DataError as error:
        assert all(str(fault).startswith(name) for fault in error.faults)
    else:
        assert all(0.01 <= r.design_kn <= 30 for r in catalog.resistances.values())


WORKBOOK = workbook([GERMAN, ["Stahl", 0.75, "drill-4.8x32", 1.064, "Test"]])


def test_numbers_in_a_workbook_are_never_ambiguous():
    assert values(read(WORKBOOK, "resistances.xlsx"))[0][3] == 1.064


def test_a_decimal_comma_in_a_single_column_is_no_delimiter():
    assert "125x250" in map(str, read("size\n1,25x2,50\n", "sizes.csv").sizes)


def test_a_unit_in_the_head_holds_for_the_column():
    sizes = set(map(str, read("Größe (mm)\n300x300\n", "sizes.csv").sizes))
    assert "30x30" in sizes
    assert "300x300" not in sizes


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("steel;01. Mai;drill-4.8x32;0,5;T", "row 2, column thickness_mm: '01. Mai' is a date"),
        ("steel;Jan 13;drill-4.8x32;0,5;T", "row 2, column thickness_mm: 'Jan 13' is a date"),
        ("steel;46143;drill-4.8x32;0,5;T", "column thickness_mm: '46143' is not listed"),
        ("steel;0,8;drill-4.8x32;0,5;", "row 2, column thickness_mm: '0,8' is not listed"),
        ("steel;;drill-4.8x32;0,5;T", "row 2, column thickness_mm: steel takes one of"),
        ("steel;0,75;dril-4.8x32;0,5;T", "Did you mean drill-4.8x32?"),
        ("timber;;drill-4.8x32;0,5;T", "row 2, column fastener: timber takes assy-6x70"),
        ("steel;0,75;drill-4.8x32;0;T", "row 2, column design_kn: '0' must be above zero"),
        ("steel;0,75;drill-4.8x32;650;T", "row 2, column design_kn: '650' looks like newtons"),
        ("steel;0,75;drill-4.8x32;9 N;T", "row 2, column design_kn: '9 N' looks like newtons"),
        ("steel;0,75;drill-4.8x32;1.200;T", "row 2, column design_kn: '1.200' is ambiguous"),
        ("steel;0,75;drill-4.8x32;#NV;T", "row 2, column design_kn: a formula without a result"),
        ("steel;0,75;drill-4.8x32;0,5;ETA, t ? 1 mm", "column source: 'ETA, t ? 1 mm' lost a char"),
        ("steel;0,75;drill-4.8x32;0,5;", "row 2, column source: a value is required"),
        ("steel;0,75;drill-4.8x32;0,5;T;U", "row 2: 'U' has no column head"),
        (
            "timber;;assy-6x70;1;T\n\ntimber;;assy-6x70;2;T",
            "row 4, column design_kn: conflicts with row 2",
        ),
        ('timber;;assy-6x70;1;"T\nsteel;0,75;drill-4.8x32;0,5;T', "quotation mark is never closed"),
    ],
)
def test_fault_names_its_place_and_cause(rows, expected):
    message = faults(HEAD + rows)
    assert message.startswith("resistances.csv")
    assert expected in message


def test_an_unquoted_decimal_comma_never_shifts_the_columns():
    assert "decimal comma" in faults(HEAD.replace(";", ",") + "timber,,assy-6x70,1,5,")
    head = "substrate,thickness_mm,fastener,design_kn,source,remarks\n"
    assert "decimal comma" in faults(head + "timber,,assy-6x70,1,25,ETA")


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
def test_empty_rows_count_whatever_the_line_end(line_end):
    assert "row 4," in faults((HEAD + "\n\ntimber;;assy-6x70;0;T").replace("\n", line_end))


def test_the_same_row_twice_counts_once():
    assert len(read(HEAD + "timber;;assy-6x70;1;T\n" * 2).resistances) == 1


@pytest.mark.parametrize(
    ("cell", "expected"), [(datetime.datetime(2026, 5, 1), "is a date"), ("=1+1", "a formula")]
)
def test_workbook_cell_that_is_no_number(cell, expected):
    message = faults(workbook([GERMAN, ["Holz", None, "assy-6x70", cell, "T"]]), "resistances.xlsx")
    assert "resistances.xlsx, row 2, column design_kn" in message
    assert expected in message


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("resistence.csv", "Did you mean resistances.csv?"),
        ("sizes.csv.txt", "Did you mean sizes.csv?"),
        ("sizes.xls", "unknown file name"),
        ("wind_pressures.csv", "cannot be overridden"),
        ("Anlage5.xlsx", "cannot be overridden"),
    ],
)
def test_file_name(name, expected):
    assert expected in faults("size\n", name)


def test_limits():
    assert len(read("size\n" + "125x250\n" * 2000, "sizes.csv").sizes) == 54
    assert "more than 2,000 rows" in faults("size\n" + "125x250\n" * 2001, "sizes.csv")
    assert "larger than 5 MB" in faults(" " * 5_000_001, "sizes.csv")
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", " " * 5_000_001)
    assert "when unpacked" in faults(packed.getvalue(), "sizes.xlsx")


def test_a_misspelt_optional_column_does_not_drop_a_check():
    text = (DATA / "profile_resistances.csv").read_text("utf-8").replace("v_w", "v_ww")
    assert "Did you mean v_w?" in faults(text, "profile_resistances.csv", load)


@pytest.mark.parametrize("value", ["", "0", "-1"])
@pytest.mark.parametrize(
    ("table", "column"),
    [
        ("profile_sections", "i_down_cm4_m"),
        *(("profile_resistances", c) for c in ("m_f", "r_a", "m_c")),
    ],
)
def test_a_profile_row_without_what_a_check_needs(table, column, value):
    head, row, *_ = csv.reader(io.StringIO((DATA / f"{table}.csv").read_text("utf-8")))
    row[head.index(column)] = value
    message = faults(workbook([head, row]), f"{table}.xlsx", load)
    assert message.startswith(f"{table}.xlsx, row 2, column {column}: ")


def test_the_edition_depends_on_the_values_and_not_on_the_saving(tmp_path, catalog):
    folder = shutil.copytree(OPERATOR, tmp_path / "data")
    for path in folder.glob("*.csv"):
        rows = csv.reader(io.StringIO(path.read_text("cp1252")), delimiter=";")
        texts = ([f" {cell}" for cell in row] for row in rows)  # or `=Test` would be a formula
        path.with_suffix(".xlsx").write_bytes(workbook(texts))
        path.unlink()
    assert load(folder)[0].edition == load(OPERATOR)[0].edition != catalog.edition


def test_only_an_unchanged_fastener_of_anlage_3_is_the_guidelines():
    text = (DATA / "fasteners.csv").read_text("utf-8").replace("Linsenkopf", "Sechskant")
    fasteners = read(text, "fasteners.csv").fasteners
    assert [f.fastener for f in fasteners if not f.in_guideline] == ["drill-4.8x32"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ('publsher = "X"', "Did you mean publisher?"),
        ("publisher = 7", "must be text"),
        ("publisher = X", "line 1, column 13). Write each line as"),
        ('logo = "../logo.png"', "not the name of a file beside"),
        ('logo = "site.toml"', "not a readable PNG or JPEG"),
        ('url = "javascript:alert(1)"', "is not an address"),
        ('publisher = "Dach 屋"', "the PDF font lacks '屋'"),
    ],
)
def test_site_settings(text, expected):
    assert expected in faults(text, "site.toml", load)


def test_an_identifier_never_becomes_a_path():
    text = (OPERATOR / "profiles.csv").read_bytes().replace(b"tp135-310", b"../x")
    assert "column profile: '../x' is not an identifier" in faults(text, "profiles.csv", load)
