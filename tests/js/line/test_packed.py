from generator.tables.domes._line import line_data, packed
from tests.support import in_deno


def test_a_capital_stands_for_the_shared_letters():
    assert packed(["dachs", "m 200", "dach"]) == "AdachEsAm 200"


def test_every_list_comes_back_whole(scripts):
    data, long = line_data(), "donaudampfschifffahrtsgesellschaft"
    lists = [[], ["a", "a", "ø"], [long, f"{long}en"], data["towns"], *data["words"].values()]
    unpack = 'async (text) => (await js("line/packed")).unpack(text)'
    assert in_deno(scripts, unpack, map(packed, lists)) == list(map(sorted, lists))
