"""However rows are laid out, each is taken, refused, or skipped for a reason."""

import pytest
from hypothesis import given, settings, strategies as st
from openpyxl.styles import Font

from generator.answers.dome import DomeQuestion, look_up_dome
from generator.build import examine
from generator.catalog.loading._domes import load_domes
from tests.reading.saving import (
    BOTH,
    CONCRETE,
    HEAD,
    STEEL,
    book,
    lines,
    only_fault,
    patched,
    resistances,
    sound,
    text,
    write,
)

SHORT_HEAD = ["Untergrund", "Befestiger", "Bemessungswert", "Quelle"]
SHORT_CONCRETE = [cell for cell in CONCRETE if cell]


def test_a_repeated_header_loses_no_row(tmp_path):
    write(tmp_path, {"resistances.csv": text(HEAD, CONCRETE, [None] * 5, HEAD, STEEL)})
    question = DomeQuestion("3", "inland", "10", "120x150", "concrete", None)
    counts = {
        row["fastener"]: row["count"] for row in look_up_dome(load_domes(tmp_path), question).rows
    }
    assert counts == {"assy-6x70-plug": 48, "spengler-4.5x65-plug": 26}


@pytest.mark.parametrize(
    "rows",
    [
        [HEAD, STEEL, ["Werte für Beton"], SHORT_HEAD[::-1], SHORT_CONCRETE[::-1]],
        [HEAD, ["Stahl"], STEEL, ["Beton"], CONCRETE, ["1) laut Zulassung"], ["Stand:", 2026]],
        [HEAD, [None, "[mm]", "-", "kN", None], STEEL, ["-"] * 5, CONCRETE],
        [["Untergrund", "Alle", "Quelle", "Hersteller"], ["Entwurf"], HEAD, STEEL, CONCRETE],
        [*[["Vorwort"]] * 30, HEAD, STEEL, CONCRETE],
        [[*SHORT_HEAD, "Bemerkung"], [*SHORT_CONCRETE, "2026"], HEAD, STEEL],
    ],
    ids=["other columns", "subheadings", "units", "heads in a title", "long title", "remarks"],
)
def test_layout(rows):
    assert sound(text(*rows)) == sound(book(A=rows)) == BOTH


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ([CONCRETE, HEAD, STEEL], "row 1: this looks like a row of the table"),
        ([HEAD, STEEL, ["Beton,,assy-6x70-plug,0.05,Blatt 2"]], "row 3: this looks like a row"),
        ([HEAD, [None, "mm", None, "kg"], STEEL], "row 2, column design_kn: the unit must be kN"),
        ([HEAD, STEEL, SHORT_HEAD[1:], SHORT_CONCRETE[1:]], "row 3, column substrate: this col"),
        ([HEAD, STEEL, [None, None, None, 0.05], HEAD], "row 3, column fastener: a value is req"),
        ([HEAD, STEEL, ["Beton"]], "row 3, column design_kn: a value is required"),
        ([HEAD, [*STEEL, None, *HEAD]], "row 2: heads and values share this row"),
        ([[*SHORT_HEAD, "Blech"], [*SHORT_CONCRETE, 0.75]], "column 'Blech': unknown column"),
        ([HEAD, [*STEEL, 0.05]], "has no column head"),
    ],
)
def test_refused_layout(rows, expected):
    for content in (text(*rows), book(A=rows)):
        assert expected in lines(resistances(content)[1].faults)


@pytest.mark.parametrize("row", [["Betn", *CONCRETE[1:]], ["Beton assy-6x70-plug 0,05 kN"]])
def test_a_title_with_figures_gets_a_warning(row):
    _, folder = resistances(text(row, HEAD, STEEL))
    assert "row 1: skipped as a note, although it has figures" in lines(folder.warnings)


def test_two_ditto_marks_do_not_swallow_a_row():
    content = text(HEAD, [*STEEL[:4], "Blatt 1"], ["Holz", None, "assy-6x70", 1.5, '"'])
    content += text([*CONCRETE[:4], '" 2'])
    assert "row 3: a quotation mark swallows the next row" in only_fault(content)


@pytest.mark.parametrize("name", ["resistances.xlsx", "dachtafeln.xlsx"])
class TestSheets:
    def test_each_is_read(self, name):
        assert sound(book(Stahl=[HEAD, STEEL], Beton=[SHORT_HEAD, SHORT_CONCRETE]), name) == BOTH

    def test_a_conflict_names_both(self, name):
        fault = only_fault(book(A=[HEAD, STEEL], B=[HEAD, [*STEEL[:3], 0.9, "Blatt 1"]]), name)
        assert f"sheet 'B', row 2, column design_kn: conflicts with {name}, sheet 'A'" in fault

    def test_a_hidden_one_is_listed_and_not_read(self, name):
        content = book(alt=[HEAD, [*CONCRETE[:3], 1.25, "alt"]], neu=[HEAD, CONCRETE, STEEL])
        content["alt"].sheet_state, content.active = "hidden", 1
        values, folder = resistances(content, name)
        assert (values, folder.faults) == (BOTH, [])
        assert (
            lines(folder.warnings) == f"{name}, sheet 'alt': not read, since the sheet is hidden."
        )

    @pytest.mark.parametrize("rows", [[CONCRETE], [SHORT_HEAD[1:], SHORT_CONCRETE[1:]]])
    def test_one_that_lacks_heads_is_refused(self, name, rows):
        assert "sheet 'Beton', row 1" in only_fault(book(A=[HEAD, STEEL], Beton=rows), name)

    def test_the_row_limit_is_for_the_tables_that_are_read(self, name):
        prices = [[f"Artikel {number}", number] for number in range(2100)]
        values, folder = resistances(book(A=[HEAD, STEEL, CONCRETE], Preise=prices), name)
        assert (values, folder.faults) == (BOTH, [])
        assert "sheet 'Preise': not read" in lines(folder.warnings)


def test_the_row_limit_counts_all_sheets_of_a_table():
    rows = [["Größe"], *[["125x250"]] * 1001]
    assert "more than 2,000 rows" in only_fault(book(A=rows, B=rows), "sizes.xlsx")


def test_the_size_limit_is_for_the_tables_that_are_read():
    content = book(A=[HEAD, STEEL, CONCRETE], Preise=[["Artikel", 77]])
    ballast = " " * 5_000_001
    assert sound(patched(content, "<v>77</v>", f"<v>77</v>{ballast}")) == BOTH
    assert "when unpacked" in only_fault(patched(content, "<v>0.45</v>", f"<v>0.45</v>{ballast}"))


def test_a_price_list_beside_the_fasteners_does_not_stop_a_build(tmp_path):
    own = [["Untergrund", "Bezeichnung", "Scheibe", "Quelle"], ["Holz", "Schraube", "Scheibe", "Q"]]
    prices = [["Bezeichnung", "Werkstoff", "Hersteller", "Preis"], ["Nagel", "Stahl", "X", 0.1]]
    catalog, folder = examine(write(tmp_path, {"fasteners.xlsx": book(A=own, Preise=prices)}))
    assert (catalog.domes.fasteners[-1].fastener, folder.faults) == ("schraube", [])


KEYS = [
    ("timber", None, "assy-6x70"),
    ("timber", None, "spengler-4.5x45"),
    ("concrete", None, "assy-6x70-plug"),
    ("aerated-concrete", None, "assy-6x70-plug"),
    *(("steel", t, f) for t in (0.75, 0.88, 1.0) for f in ("drill-4.8x32", "jt3-5.5x30")),
]
TITLES = [[], ["Stahl"], ["Tragfähigkeiten 2026"], ["Stand:", "Mai"], ["Quelle", "Hersteller"]]
UNITS = {"Dicke": "[mm]", "Bemessungswert": "in kN"}


def lay_out_block(draw, sheet, rows):
    """Returns the row number of each of `rows`."""
    needed = [h for h in HEAD if h != "Dicke" or any(row["Dicke"] for row in rows)]
    heads = [None] * draw(st.integers(0, 2))
    heads += draw(st.permutations(needed + draw(st.sampled_from([[], ["Bemerkung"]]))))
    for title in draw(st.lists(st.sampled_from(TITLES), max_size=2)):
        sheet.append(title)
    sheet.append(heads)
    if draw(st.booleans()):
        sheet.append([UNITS.get(head) for head in heads])
    numbers = []
    for index, row in enumerate(rows):
        sheet.append([row.get(head) for head in heads])
        numbers.append(number := sheet.max_row)
        for column, head in enumerate(heads, start=1):
            same = index % 2 and row.get(head) and row[head] == rows[index - 1][head]
            if same and draw(st.booleans()):
                sheet.merge_cells(None, number - 1, column, number, column)
    return numbers


@st.composite
def layouts(draw):
    """Known values, a workbook with them, and the sheet and row of each."""
    keys = draw(st.lists(st.sampled_from(KEYS), min_size=1, unique=True))
    known = {key: draw(st.sampled_from([0.05, 0.45, 1.064, 2])) for key in keys}
    content, places = book(A=[], B=[], C=[]), []
    while keys:
        size, sheet = draw(st.integers(1, 4)), draw(st.sampled_from(content.worksheets))
        block, keys = keys[:size], keys[size:]
        cells = ([*key, known[key], "Blatt 1", "geprüft"] for key in block)
        rows = [dict(zip([*HEAD, "Bemerkung"], row, strict=True)) for row in cells]
        places += [(sheet.title, number) for number in lay_out_block(draw, sheet, rows)]
    return known, content, places


@settings(max_examples=80)
@given(
    layouts(),
    st.sampled_from(["resistances.xlsx", "dachtafeln.xlsx"]),
    st.sampled_from([None, None, "hidden", "struck", "headless"]),
    st.integers(0, 9),
)
@pytest.mark.sweep
def test_any_layout_gives_exactly_its_rows_or_a_fault_at_the_place(layout, name, harm, which):
    known, content, places = layout
    title, number = places[which % len(places)]
    sheet = content[title]
    if harm == "hidden":
        sheet.row_dimensions[number].hidden = True
    elif harm == "struck":
        for cell in sheet[number]:
            cell.font = Font(strike=True)
    elif harm == "headless":
        number = min(row for place, row in places if place == title)
        for row in sheet.iter_rows(max_row=number - 1):
            for cell in row:
                cell.value = None
    values, folder = resistances(content, name)
    if harm:
        named = {(fault.sheet, fault.row) for fault in folder.faults}
        assert (title, number) in named or (harm == "headless" and (title, None) in named)
        assert values.items() < known.items()
        return
    assert (values, folder.faults) == (known, [])
    assert {(a.sheet, row) for a in folder.accounts for row in a.taken} == set(places)
    for account in folder.accounts:
        rows = content[account.sheet].iter_rows()
        filled = [row[0].row for row in rows if any(cell.value for cell in row)]
        skipped = [row for each in account.skipped for row in each.rows]
        assert sorted([*account.taken, *skipped]) == filled
