import pytest

from generator.tables._sheet import Chapter, Sheet, numbered


def sheet(path, number=""):
    return Sheet(path, "", "", "", Chapter.SIZES, (), number=number)


def test_a_new_sheet_moves_no_other_number():
    sheets = numbered([sheet("a"), sheet("new", "G-99"), sheet("b")])
    assert [(s.path, s.number) for s in sheets] == [("a", "G-1"), ("new", "G-99"), ("b", "G-2")]


def test_a_number_is_never_given_twice():
    with pytest.raises(ValueError, match="both sheet G-1"):
        numbered([sheet("a"), sheet("new", "G-1")])
