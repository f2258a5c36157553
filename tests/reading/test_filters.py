"""A hidden row is read only if a filter explains why it is hidden."""

import pytest

from tests.reading.saving import BOTH, CONCRETE, HEAD, STEEL, book, lines, patched, resistances

SUBSTRATE, THICKNESS, FASTENER, FORCE = range(4)


def auto_filter(column, criteria):
    rule = f'<filterColumn colId="{column}" hiddenButton="1">{criteria}</filterColumn>'
    return f'<autoFilter ref="A1:E3">{rule}</autoFilter>'


def listing(*values):
    return "<filters>" + "".join(f'<filter val="{value}"/>' for value in values) + "</filters>"


def custom(*conditions, both=0):
    each = "".join(f'<customFilter operator="{how}" val="{value}"/>' for how, value in conditions)
    return f'<customFilters and="{both}">{each}</customFilters>'


def filtered_rows(xml):
    """Hides both rows in turn. Returns those that are read; the others must be refused."""
    read = []
    for number, row in ((2, CONCRETE), (3, STEEL)):
        content = book(A=[HEAD, CONCRETE, STEEL])
        content.active.row_dimensions[number].hidden = True
        values, folder = resistances(patched(content, "</sheetData>", f"</sheetData>{xml}"))
        if folder.faults:
            assert f"row {number}: this row is hidden" in lines(folder.faults)
        else:
            assert values == BOTH
            assert f"a filter hides them: row {number}" in lines(folder.warnings)
            read.append(row)
    return read


@pytest.mark.parametrize(
    ("column", "criteria", "expected"),
    [
        (SUBSTRATE, "", []),
        (THICKNESS, '<filters blank="1"/>', [STEEL]),
        (THICKNESS, '<filters blank="1"><filter val="0.75"/></filters>', []),
        (THICKNESS, listing("0,75"), [CONCRETE]),
        (FORCE, listing("0,450"), [CONCRETE]),
        (FORCE, listing("0,5"), [CONCRETE]),  # as a format with one decimal shows 0.45
        (SUBSTRATE, listing("STAHL "), [CONCRETE]),
        (THICKNESS, custom(("notEqual", " ")), [CONCRETE]),
        (FASTENER, custom(("equal", "*plug")), [STEEL]),
        (FASTENER, custom(("notEqual", "drill*")), [STEEL]),
        (FORCE, custom(("greaterThan", 0.1)), [CONCRETE]),
        (FORCE, custom(("greaterThan", 0.1), ("lessThan", 0.06)), []),
        (FORCE, custom(("greaterThan", 0), ("lessThan", 0.06), both=1), [STEEL]),
        (FORCE, '<top10 val="1" filterVal="0.45"/>', [CONCRETE]),
        (FORCE, '<dynamicFilter type="belowAverage" val="0.25"/>', [STEEL]),
        (FORCE, '<colorFilter dxfId="0"/>', sorted([STEEL, CONCRETE])),
    ],
)
def test_only_a_row_that_fails_the_criteria_counts_as_filtered(column, criteria, expected):
    assert filtered_rows(auto_filter(column, criteria)) == expected


@pytest.mark.parametrize(
    ("own", "expected"), [("", []), (auto_filter(SUBSTRATE, listing("Stahl")), [CONCRETE])]
)
def test_a_custom_views_filter_is_not_the_sheets(own, expected):
    view = f"<customSheetView>{auto_filter(SUBSTRATE, listing('Beton'))}</customSheetView>"
    assert filtered_rows(f"{own}<customSheetViews>{view * 2}</customSheetViews>") == expected
