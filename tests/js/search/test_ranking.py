import re
import shutil
from urllib.parse import unquote

import pytest

from generator.render._scripts import SCRIPTS
from tests.support import app, in_deno

FIND = """async (query) => {
  const [{ Search }, { load }] = await Promise.all([js("search/ranking"), js("shared/data")]);
  globalThis.search ??= new Search(await load("search"), await load("finder"));
  return (await search.find(query)).map((hit) => hit.path);
}"""
FIRST = {
    **dict.fromkeys(
        ["120x150", "150x120", "120/150", "1,20x1,50", "1200 x 1500 mm"], "groessen/120x150/"
    ),
    "Ø 120": "groessen/d120/",
    "Windzone 3 Küste 20 m": "kuppeln/wz3-kueste-25/",
    "wz1 8m Holz": "kuppeln/wz1-binnenland-10/holz/",
    "120x150 wz2 binnenland 12m trapezblech 0,75": "kuppeln/wz2-binnenland-18/stahl-075/#120x150",
    **dict.fromkeys(["Aufsetzkranz", "Randabstand"], "montage/"),
    **dict.fromkeys(["Lichtkuppel", "Lichtkupel", "Liku", "Oberlicht", "Schraubenanzahl"], ""),
    **dict.fromkeys(["Dübel", "duebel", "Befestigungsmittel"], "befestigungsmittel/"),
    **dict.fromkeys(["Taschenkarte", "Excel"], "downloads/"),
    **dict.fromkeys(["Trapezblech", "Trapezbleche"], "trapezblech/"),
    "Schneelast": "schneelast/",
    "Attika": "lesehilfe/",
    "m200": "profile/m200-420/",
    "M 200/420 0,88": "profile/m200-420/down-10-100/#t088",
    **dict.fromkeys(["SP 45", "SP 45/150"], "profile/sp45-150-neg/"),
    "SP 45 Positivlage wz3": "profile/sp45-150-pos/wind-wz3/",
    **dict.fromkeys(["Lichtband", "Lichtbänder", "Lichtband Kassel"], "lichtbaender/"),
    "Lichtband wz4 Küste 8 m hoch": "lichtbaender/wz4-kueste-10/",
    "Stützweite": "profile/",
    "Fassade": "fassade/",
    "Schubfeld": "profile/m200-420/schubfeld-s320/",
    **dict.fromkeys(["Windzone", "Windzonenkarte", "Beaufort", "Windsog"], "windzonen/"),
}
FOR_THE_FINDER = [
    *("Sylt", "Kassel", "34117", "Halle", "110x110", "Porenbeton", "120x150 Holz", "Küste"),
    *("Windzone 3", "wz2 Porenbeton", "wz2 Binnenland Holz", "wz2 12m Holz", "Binnenland 12m Holz"),
    # A whole wind case, but the tables do not hold for the rest.
    *(
        f"wz2 Binnenland {rest}"
        for rest in (
            *("30m Holz", "12m Holz Rand", "12m Holz offen", "12m OSB", "12m Holz 900 m NN"),
            *("12m Holz Carport", "Traufhöhe 9,5m Holz", "8m Holz Borkum"),
        )
    ),
]


@pytest.fixture(scope="module")
def modules(site, tmp_path_factory):
    """The built website's data, with the single modules in place of their bundles."""
    folder = tmp_path_factory.mktemp("search")
    shutil.copytree(app(site), app(folder), ignore=shutil.ignore_patterns("js"))
    shutil.copytree(SCRIPTS, app(folder) / "js")
    return folder


def find(modules, queries):
    found = in_deno(modules, FIND, queries)
    return {q: list(map(unquote, paths)) for q, paths in zip(queries, found, strict=True)}


def test_the_right_page_comes_first(modules):
    assert {query: paths[0] for query, paths in find(modules, list(FIRST)).items()} == FIRST


def test_without_a_wind_case_the_finder_leads_and_no_table_of_one_is_offered(modules):
    for query, paths in find(modules, FOR_THE_FINDER).items():
        assert paths[0] == f"?line={query}"
        assert not [path for path in paths if re.search(r"wz\d-", path)], query


def test_no_word_of_the_index_alone_leads_to_a_zones_table(modules):
    index = (app(modules) / "search.json").read_text("utf-8")
    words = sorted(set(re.findall(r"[A-ZÄÖÜ][a-zäöüß]{3,}", index)))
    assert {"Porenbeton", "Windsog", "Nordseeinsel"} <= set(words)
    for word, paths in find(modules, words).items():
        assert not [path for path in paths if re.search(r"wz\d", path)], word
