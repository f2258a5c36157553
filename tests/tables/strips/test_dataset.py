from itertools import pairwise

from tests.support import dataset, grouped, only


def test_strips(site):
    rows = dataset(site, "strips")
    assert len(rows) == 22 * 11 * 5
    case = {"zone": "2", "terrain": "inland", "height_m": "10"}
    assert only(rows, **case, width_m="2.00", spacing_mm="300")["force_kn"] == "0.31"
    for same in grouped(rows, "zone", "terrain", "height_m", "spacing_mm").values():
        assert all(float(a["force_kn"]) <= float(b["force_kn"]) for a, b in pairwise(same))
