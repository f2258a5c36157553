import pytest
from hypothesis import given, strategies as st

from generator.catalog.records._names import parse_substrate, parse_terrain
from generator.catalog.records._sizes import Size, parse_size
from generator.reading._errors import InputError
from generator.reading._quantities import parse_number
from tests.spellings import BAD_SIZES, SIZES

NOISE = st.text("0123456789.,x×/ -+ecmdØ\u00a0²٣", max_size=14) | st.text(max_size=20)


@pytest.mark.parametrize(("text", "size"), SIZES.items())
def test_size_as_typed(text, size):
    assert str(parse_size(text)) == size


@pytest.mark.parametrize("text", BAD_SIZES)
def test_unclear_size_is_refused(text):
    with pytest.raises(InputError):
        parse_size(text)


@given(
    st.integers(50, 300),
    st.integers(50, 300),
    st.sampled_from([("m", 0.01), ("cm", 1), ("mm", 10)]),
    st.sampled_from(["x", " x ", "X", "×", "/", "*"]),
    st.sampled_from(".,"),
    st.booleans(),
)
def test_any_spelling_gives_the_same_size(a, b, scale, times, mark, with_unit):
    unit, factor = scale
    text = f"{a * factor:g}{times}{b * factor:g}".replace(".", mark) + f" {unit}" * with_unit
    assert parse_size(text) == Size(False, 10 * min(a, b), 10 * max(a, b))


@given(NOISE)
def test_noise_is_a_size_in_range_or_a_one_line_error(text):
    try:
        size = parse_size(text)
    except InputError as error:
        assert len(str(error).splitlines()) == 1
    else:
        assert 300 <= size.short <= size.long <= 3000
        assert parse_size(f"{size} cm") == size


@given(st.decimals(0, 9999, places=2), st.sampled_from(".,"), st.sampled_from(["", "mm", " MM"]))
def test_any_spelling_gives_the_same_number(value, mark, unit):
    assert parse_number(f" {str(value).replace('.', mark)}{unit}\u00a0", "mm") == float(value)


@given(NOISE)
def test_noise_is_a_number_with_its_own_digits_or_a_one_line_error(text):
    try:
        value = parse_number(text, "m")
    except InputError as error:
        assert len(str(error).splitlines()) == 1
    else:
        typed = "".join(c for c in text if c in "0123456789").strip("0")
        assert f"{abs(value):.15g}".partition("e")[0].replace(".", "").strip("0") == typed


@pytest.mark.parametrize("text", ["1.064,58", "1,064.58", "1 064,58", "1'064.58", "1,06458E+03"])
def test_a_spreadsheets_number_formats(text):
    assert parse_number(text) == 1064.58


@pytest.mark.parametrize(
    "text", ["nan", "inf", "1e3", "1_0", "12 cm", "1,2,3", "1 2", "", "-", "5%"]
)
def test_not_a_number(text):
    with pytest.raises(InputError):
        parse_number(text, "m")


@pytest.mark.parametrize(
    "text", ["Küste", "KUESTE", "kuste", "Ku\u0308ste", "Coast", "Ostseeinsel"]
)
def test_coast_in_any_spelling(text):
    assert parse_terrain(text) == "coast"


def test_reinforced_concrete_is_not_steel():
    assert parse_substrate("Stahl-Beton") == "concrete"
