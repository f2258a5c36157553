from generator.design.roof import edge_strip
from tests.support import in_deno


def test_edge_strip(scripts):
    cases = [(side, height) for side in (0.5, 4, 13.37, 25, 50, 300) for height in (2.5, 7, 25, 90)]
    found = in_deno(scripts, 'async (c) => (await js("design/roof")).edgeStrip(...c)', cases)
    assert found == [vars(edge_strip(*case)) for case in cases]
