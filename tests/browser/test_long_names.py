"""An operator's names may hold a word that is wider than a phone, or than a sheet of paper."""

import shutil

import pypdfium2
from playwright.sync_api import expect

from tests.browser.steps import WORKED, open_finder, scrolls_sideways
from tests.support import OPERATOR, run

WORD = "Hochleistungsflachdachbefestigungsschraubenwerkstattbedarfs"
DRAWN_BY_SCRIPT = {"zettel": "#slip .tape", "auftraege": ".project .card"}
RIGHT_MARGIN = 206 * 72 / 25.4


def test_a_long_word_stays_on_every_page_and_sheet(page, server, tmp_path):
    data = shutil.copytree(OPERATOR, tmp_path / "data")
    for name, old in [
        ("fasteners.csv", b"Scheibe 30 mm"),
        ("fasteners.csv", b"<i>"),
        ("fasteners.csv", b"Testblatt 4"),
        ("profiles.csv", b"<u>"),
        ("profiles.csv", b"Erfundene"),
        ("resistances.csv", b"<b>"),
        ("site.toml", b"<script>"),
        ("site.toml", b"Beispielweg"),
    ]:
        (data / name).write_bytes((data / name).read_bytes().replace(old, WORD.encode()))
    (data / "strip_fasteners.csv").write_text(
        f"support,name,shot,source\n{WORD},{WORD},no,{WORD}\n"
    )
    built = run("build", "--data", data, "--out", tmp_path / "site")
    assert built.returncode == 0, built.stderr
    server.site = tmp_path / "site"

    timber = WORKED.replace("steel&thickness=0.75", "timber&fastener=test-6x80")
    strip = f"lichtbaender/?zone=1&height=8&width=2&length=9&support={WORD}&fastener={WORD}"
    for search in (WORKED, timber, strip):
        open_finder(page, search).click("#job-add")
        page.evaluate("document.querySelectorAll('details').forEach((d) => d.open = true)")
        assert WORD in page.inner_text("#answer")
        assert not scrolls_sideways(page), search
    paths = [f"zettel/{timber}", "auftraege/", "befestigungsmittel/", "profile/", "quellen/"]
    paths += [
        "profile/tp135-310/",
        "profile/tp135-310/up-every/",
        "groessen/120x150/",
        "impressum/",
    ]
    paths += ["kuppeln/wz2-binnenland-18/holz/", "lichtbaender/wz2-binnenland-18/", "trapezblech/"]
    too_wide = []
    for path in paths:
        page.goto(path)
        page.locator(DRAWN_BY_SCRIPT.get(path.split("/")[0], "h1")).first.wait_for()
        expect(page.locator("#answer", has_text="lädt")).to_have_count(0)
        too_wide += [path] * scrolls_sideways(page)
    assert too_wide == []

    for name in ("ordner-wz2", "karte-wz2"):
        with pypdfium2.PdfDocument(server.site / f"pdf/{name}.pdf") as document:
            for number, sheet in enumerate(document, start=1):
                right = max(text.get_bounds()[2] for text in sheet.get_objects([1]))
                too_wide += [(name, number)] * (right > RIGHT_MARGIN)
    assert too_wide == []
