"""A workbook's cell counts as a person sees it."""

import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Font, PatternFill
from openpyxl.styles.colors import Color
from openpyxl.worksheet.filters import AutoFilter
from openpyxl.worksheet.table import Table

from generator.build import examine, load
from generator.reading._xlsx import read_worksheets
from tests.reading.saving import (
    BOTH,
    CONCRETE,
    HEAD,
    LOAD_HEAD,
    LOADS,
    PROFILE,
    STEEL,
    book,
    lines,
    only_fault,
    patched,
    resistances,
    saved,
    sound,
    write,
)


@pytest.fixture
def sheet():
    return book(A=[HEAD, CONCRETE, STEEL]).active


def raised(text):
    return TextBlock(InlineFont(vertAlign="superscript"), text)


def test_a_merged_substrate_counts_in_each_row_that_has_content():
    content = book(A=[HEAD, CONCRETE, STEEL, [None, 0.88, "drill-4.8x32", 0.55, "Blatt 1"]])
    whole_column = '</sheetData><mergeCells><mergeCell ref="A3:A1048576"/></mergeCells>'
    expected = BOTH | {("steel", 0.88, "drill-4.8x32"): 0.55}
    assert sound(patched(content, "</sheetData>", whole_column)) == expected


def test_what_a_merged_cell_covers_does_not_count():
    content = book(A=[HEAD, STEEL, ["Stahl", 0.88, "drill-4.8x32", 9, "Blatt 1"]])
    merged = '</sheetData><mergeCells><mergeCell ref="D2:D3"/></mergeCells>'
    assert set(sound(patched(content, "</sheetData>", merged)).values()) == {0.45}


@pytest.mark.parametrize(
    ("area", "expected"),
    [("G2:G3", [(12, None), (12, None), (None, 20)]), ("G2:H3", [(12, 12), (12, 12), (None, 20)])],
)
def test_a_merged_optional_value_keeps_its_check(tmp_path, area, expected):
    content = book(A=[LOAD_HEAD, *LOADS])
    content.active.merge_cells(area)
    catalog, _ = load(write(tmp_path, PROFILE | {"profile_resistances.xlsx": content}))
    [gauge] = catalog.profiles[-1].gauges
    assert [(row.r_w, row.v_w) for row in gauge.resistances.values()] == expected


def test_a_figure_merged_across_two_units_is_refused(tmp_path):
    content = book(A=[LOAD_HEAD, *LOADS])
    content.active.merge_cells("F3:G3")
    _, folder = examine(write(tmp_path, PROFILE | {"profile_resistances.xlsx": content}))
    assert "row 3, column r_w: this cell is merged with one of another" in lines(folder.faults)


def test_heads_merged_down_beside_a_row_of_units():
    content = book(A=[HEAD, [None, "mm", None, "kN"], CONCRETE, STEEL])
    for area in ("A1:A2", "C1:C2", "E1:E2", "A3:B3"):
        content.active.merge_cells(area)
    assert sound(content) == BOTH


@pytest.mark.parametrize(
    "form",
    [
        "0.00",
        '[$-407]0.00" kN"',
        r"0.00\ \k\N;[Red]\-0.00",
        '_-* #,##0.00_-;-* #,##0.00_-;_-* "-"??_-;_-@_-',
        "0.00E+00",
        'General" kN"',
        "@",
    ],
)
def test_a_format_that_changes_nothing(sheet, form):
    sheet["D2"].number_format, sheet["B3"].number_format = form, '"t = "0.00" mm"'
    values, folder = resistances(sheet.parent)
    assert (values, folder.faults, folder.warnings) == (BOTH, [], ())


@pytest.mark.parametrize(
    ("value", "form", "expected"),
    [
        (25, '[$-407]0" kg"', "'25 kg' is not a number in kN"),
        (25, r"0\ \N", "'25 N' looks like newtons"),
        (25, "0 [$daN-407]", "'25 daN' is not a number in kN"),
        ("25", '@" kg"', "'25 kg' is not a number in kN"),
        (0.25, "0%", "'25%' is not a number"),
        (25, "0.000,", "the cell's format shows another number"),
        (25, '0"."00', "the cell's format shows another number"),
        (25, '[<1]0.00" kN";0" kg"', "the cell's format shows another number"),
        (25, ";;;", "the cell's format makes its content invisible"),
        (CellRichText("1,2", raised("1")), "@", "'1,2¹' has a raised or lowered digit"),
        (CellRichText(raised("1"), "1,2"), "@", "'¹1,2' has a raised or lowered digit"),
        (CellRichText(TextBlock(InlineFont(strike=True), "1"), "0,5"), "@", "this is struck"),
    ],
)
def test_a_cell_that_shows_something_else(sheet, value, form, expected):
    sheet["D2"], sheet["D2"].number_format = value, form
    assert f"row 2, column design_kn: {expected}" in only_fault(sheet.parent)


def test_a_format_that_rounds_much_gets_a_warning(sheet):
    sheet["D2"], sheet["D2"].number_format = 1.4, "0"
    warnings = lines(resistances(sheet.parent)[1].warnings)
    assert "row 2, column design_kn: the cell shows 1, but holds 1.4" in warnings


def test_a_raised_digit_may_stand_in_a_unit_or_a_source(tmp_path):
    head = ["Profil", "Dicke", "I unten", "I oben", "Quelle"]
    inertia, source = (
        CellRichText("280 cm", raised("4"), "/m"),
        CellRichText("Blatt 2", raised("1")),
    )
    content = book(A=[head, ["m200-420", 0.75, inertia, 270, source]])
    catalog, _ = load(write(tmp_path, {"profile_sections.xlsx": content}))
    section = catalog.profiles[0].gauges[0].section
    assert (section.i_down_cm4_m, section.source) == (280, "Blatt 2¹")


@pytest.mark.parametrize(
    ("font", "expected"), [(Font(strike=True), "struck through"), (Font(color="FFFFFF"), "invisib")]
)
def test_a_struck_or_white_value_is_refused(sheet, font, expected):
    sheet["D2"].font = font
    fault = only_fault(sheet.parent)
    assert fault.startswith("resistances.xlsx, row 2, column design_kn")
    assert expected in fault


@pytest.mark.parametrize(
    ("text", "fill", "is_visible"),
    [
        (Color(indexed=9), None, False),
        (Color(indexed=1), None, False),
        (Color(indexed=65), None, False),
        (Color(theme=0, tint=0.5), None, False),
        ("FEFEFE", None, False),
        ("FFFFFF", "FFFFFF", False),
        (Color(theme=0), Color(indexed=9), False),
        (Color(theme=1), "000000", False),
        (Color(theme=4), "4F81BD", False),  # the first accent of openpyxl's theme
        ("FFFFFF", "1F3A4D", True),
        (Color(theme=0, tint=-0.5), None, True),
        (Color(theme=0), Color(theme=0, tint=-0.5), True),
        (Color(indexed=8), "FFFFFF", True),
        (Color(auto=True), "FFFFFF", True),
    ],
)
def test_a_figure_in_the_colour_of_its_background_is_refused(sheet, text, fill, is_visible):
    sheet["D2"].font = Font(color=text)
    if fill:
        sheet["D2"].fill = PatternFill("solid", fgColor=fill)
    if is_visible:
        assert sound(sheet.parent) == BOTH
    else:
        assert "invisible" in only_fault(sheet.parent)


@pytest.mark.parametrize(
    ("value", "form"),
    [(CellRichText(TextBlock(InlineFont(color="FFFFFF"), "1"), "0,5"), "@"), (1, "[White]0.00")],
)
def test_white_from_a_part_of_the_text_or_from_the_format_is_refused(sheet, value, form):
    sheet["D2"], sheet["D2"].number_format = value, form
    assert "invisible" in only_fault(sheet.parent)


@pytest.mark.parametrize(
    ("written", "expected"),
    [
        ("Blatt_x000D_\n2", "Blatt 2"),
        (CellRichText("Blatt_x000d_", TextBlock(InlineFont(b=True), "2")), "Blatt 2"),
        ("Blatt_x0009_2 _xD83D__xDE00_", "Blatt 2 😀"),
        ("Blatt_x2_", "Blatt_x2_"),
    ],
)
def test_excels_escapes_are_undone(written, expected):
    [grid] = read_worksheets(saved(book(A=[[written]])))
    assert grid.rows == [(1, [expected])]


def test_a_strict_workbook_is_read_with_its_formats(sheet):
    def strict():
        content = patched(sheet.parent, "<workbook ", '<workbook conformance="strict" ')
        for name in ("spreadsheetml/%smain", "officeDocument/%srelationships", "drawingml/%smain"):
            usual = f"schemas.openxmlformats.org/{name % '2006/'}"
            content = patched(content, usual, f"purl.oclc.org/ooxml/{name % ''}")
        return content

    assert sound(strict()) == BOTH
    sheet["D2"].font = Font(strike=True)
    assert "struck through" in only_fault(strict())


def test_a_struck_remark_is_no_matter(sheet):
    sheet["F1"], sheet["F2"], sheet["F2"].font = "Notiz", "nachfragen", Font(strike=True)
    assert sound(sheet.parent) == BOTH


def test_a_rule_that_strikes_gets_a_warning(sheet):
    sheet.conditional_formatting.add("A2:E3", FormulaRule(["$D2<0.1"], font=Font(strike=True)))
    assert "conditional formatting" in lines(resistances(sheet.parent)[1].warnings)


def test_a_hidden_row_is_refused(sheet):
    sheet.row_dimensions[2].hidden = True
    sheet.auto_filter.ref = "A1:E3"  # the buttons alone hide nothing
    assert "row 2: this row is hidden" in only_fault(sheet.parent)


@pytest.mark.parametrize("as_table", [False, True])
def test_a_filtered_row_is_read(sheet, as_table):
    shown = AutoFilter("A1:E3")
    shown.add_filter_column(0, ["Stahl"])
    if as_table:
        sheet.add_table(Table(displayName="Werte", ref="A1:E3", autoFilter=shown))
    else:
        sheet.auto_filter = shown
    sheet.row_dimensions[2].hidden = True
    values, folder = resistances(sheet.parent)
    assert (values, folder.faults) == (BOTH, [])
    assert "a filter hides them: row 2" in lines(folder.warnings)
    sheet.row_dimensions[3].hidden = True
    assert "row 3: this row is hidden" in only_fault(sheet.parent)


def test_a_hidden_column_with_values_is_refused(sheet):
    sheet.column_dimensions.group("C", "D", hidden=True)
    assert "column design_kn: this column is hidden" in lines(resistances(sheet.parent)[1].faults)


def test_a_hidden_source_is_read_with_a_warning(sheet):
    sheet.column_dimensions["E"].hidden = True
    values, folder = resistances(sheet.parent)
    assert (values, folder.faults) == (BOTH, [])
    assert "column source: read although it is hidden" in lines(folder.warnings)


def test_a_formula_whose_result_is_empty_is_an_empty_cell(sheet):
    sheet["B2"] = sheet["D5"] = '=""'
    assert sound(patched(sheet.parent, "><f>", ' t="str"><f>')) == BOTH
    assert "row 5, column design_kn: a formula" in lines(resistances(sheet.parent)[1].faults)


def test_a_remark_without_a_head_is_named(sheet):
    sheet["G2"] = "nachfragen"
    values, folder = resistances(sheet.parent)
    assert (values, folder.faults) == (BOTH, [])
    assert "row 2: 'nachfragen' has no column head" in lines(folder.warnings)
