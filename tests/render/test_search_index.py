import json

from generator.render._pages import front_matter
from generator.render._search import Entry, entry_of
from tests.support import app

BODY = """
# Titel

Erster **Satz** mit [Link](orte.md).

<section data-search-exclude><section>innen</section>danach<input></section>
<table><tr><td>0,75</td></tr></table>
<script>code</script>

- Ein &amp; Punkt
"""


def test_a_written_page_gives_its_title_tags_and_prose():
    entry = entry_of("fassade/", f"\n{front_matter('Wand & <Co>', ['Fassade'])}\n{BODY}")
    prose = ["Erster Satz mit Link.", "Ein & Punkt"]
    assert entry == Entry("fassade/", "Wand & <Co>", ["Fassade"], prose)


def test_every_entry_has_a_page_and_every_table_an_entry(site):
    paths = [entry["path"] for entry in json.loads((app(site) / "search.json").read_bytes())]
    assert len(paths) == len(set(paths))
    assert all((site / path / "index.html").is_file() for path in paths)
    nested = {f"{page.parent.relative_to(site).as_posix()}/" for page in site.glob("*/*/**/*.html")}
    assert nested | {"", "montage/", "kuppeln/", "staudruck/", "downloads/"} <= set(paths)
