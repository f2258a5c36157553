import re
from itertools import pairwise

import pypdfium2
import pytest
import zxingcpp
from pypdf import PdfReader

from generator import __version__
from generator.build import load
from generator.render.pdf import _fonts as fonts
from generator.render.pdf._files import write_sheet
from generator.render.pdf._pen import Pen
from generator.tables.guides._written import fitting_guide
from tests.support import BASE_URL, dataset, html, pdf_pages, pdf_text

BINDERS = ["ordner", "ordner-wz1", "ordner-wz2", "ordner-wz3", "ordner-wz4"]
CARDS = [f"karte-wz{zone}" for zone in range(1, 5)]
MM = 72 / 25.4


def sheet_numbers(path):
    """By page, from 1: the sheet that starts on it."""
    found = (re.search(r"Blatt (\w+-\d+)(?! \((?!1 ))\b", text) for text in pdf_pages(path))
    return {page: match[1] for page, match in enumerate(found, start=1) if match}


def test_the_font_has_every_character_that_a_pen_accepts():
    assert not fonts.missing_characters(fonts.SYMBOLS + "".join(map(chr, range(32, 127))))
    with pytest.raises(ValueError, match="SYMBOLS"):
        Pen(fonts.SYMBOLS).text(0, 0, "∑", 8)


def test_every_sheet_is_a4_with_embedded_fonts_and_the_edition(site):
    edition = dataset(site, "edition")[0]["edition"]
    for path in [*site.glob("pdf/*/*.pdf"), *site.glob("pdf/karte-*.pdf")]:
        for page in PdfReader(path).pages:
            assert [round(side / MM) for side in page.mediabox[2:]] == [210, 297]
            assert all(
                "/FontFile2" in f["/FontDescriptor"] for f in page["/Resources"]["/Font"].values()
            )
        assert all(edition in text and "Bedingungen:" in text for text in pdf_pages(path))
        assert not path.name.startswith("sp") or "07.02.2024" in pdf_text(path)


@pytest.mark.parametrize("name", ["ordner-wz4", "handbuch", *CARDS])
@pytest.mark.parametrize("which", ["site", "own_site"])
def test_no_text_is_small_clipped_or_overprinted(which, name, request):
    path = request.getfixturevalue(which) / f"pdf/{name}.pdf"
    for page in PdfReader(path).pages:
        assert min(map(float, re.findall(rb" ([\d.]+) Tf", page.get_contents().get_data()))) >= 8
    with pypdfium2.PdfDocument(path) as document:
        for number, page in enumerate(document, start=1):
            boxes = sorted((o.get_bounds() for o in page.get_objects([1])), key=lambda b: b[1])
            for index, (left, bottom, right, top) in enumerate(boxes):
                assert 20 * MM <= left < right <= 206 * MM, number
                assert 8 * MM <= bottom < top <= 290 * MM, number
                for other in boxes[index + 1 :]:
                    if other[1] >= top - 0.3:
                        break
                    assert other[0] >= right - 0.3 or other[2] <= left + 0.3, (number, other)


def test_the_qr_code_leads_to_the_page(site):
    with pypdfium2.PdfDocument(site / "pdf/kuppeln/wz4-nordseeinsel-10-porenbeton.pdf") as document:
        [code] = zxingcpp.read_barcodes(document[0].render(scale=2).to_pil())
    assert code.text == f"{BASE_URL}kuppeln/wz4-nordseeinsel-10/porenbeton/"


@pytest.mark.parametrize("name", BINDERS)
def test_contents_links_and_bookmarks_land_on_their_sheets(site, name):
    path = site / f"pdf/{name}.pdf"
    reader, starts = PdfReader(path), sheet_numbers(path)
    contents = " ".join(" ".join(pdf_pages(path)[1 : min(starts) - 1]).split())
    bookmarks = [mark for level in reader.outline if isinstance(level, list) for mark in level]
    assert [reader.get_destination_page_number(mark) + 1 for mark in bookmarks] == list(starts)
    for mark, (page, number) in zip(bookmarks, starts.items(), strict=True):
        assert mark.title.startswith(f"{number} ")
        assert f" {mark.title} {page} " in contents
        assert f"Seite {page}" in pdf_pages(path)[page - 1]
    links = [a.get_object()["/Dest"][0] for page in reader.pages for a in page.get("/Annots", [])]
    assert [reader.get_page_number(link.get_object()) + 1 for link in links] == list(starts)


@pytest.mark.parametrize("name", [*BINDERS, "handbuch"])
def test_downloads_state_pages_and_size(site, name):
    path = site / f"pdf/{name}.pdf"
    megabytes = path.stat().st_size / 1e6
    stated = html(site, "downloads").css_first(f'a[href$="/{name}.pdf"]').text()
    assert f"{len(pdf_pages(path))} Seiten, {megabytes:.1f} MB".replace(".", ",") in stated
    assert megabytes < 15


def test_binders_hold_the_sheets_as_they_are_under_the_same_numbers(site):
    sheets = (p for p in site.glob("pdf/**/*.pdf") if p.stem not in [*BINDERS, *CARDS, "handbuch"])
    singles = [page for path in sheets for page in pdf_pages(path)]
    for zone, name in enumerate(BINDERS):
        path = site / f"pdf/{name}.pdf"
        pages = pdf_pages(path)[min(sheet_numbers(path)) - 1 :]
        bound = [re.split(r"\sSeite \d+\s", page)[0] for page in pages]
        others = rf"Windzone [^{zone}](, \w+, bis \d+ m)?$"
        wanted = [p for p in singles if not zone or not re.search(others, p.splitlines()[1])]
        assert sorted(bound) == sorted(wanted)


def test_the_thumb_index_steps_down_with_each_chapter(site):
    path = site / "pdf/ordner.pdf"
    firsts = [page for page, number in sheet_numbers(path).items() if number.endswith("-1")]
    with pypdfium2.PdfDocument(path) as document:
        edges = [document[page - 1].render(grayscale=True).to_numpy()[:, 563] for page in firsts]
    tops = [int((edge < 100).argmax()) for edge in edges]
    assert len(tops) == 11
    assert all(0 < a < b for a, b in pairwise(tops))


@pytest.mark.parametrize("base_url", ["https://a.de/", BASE_URL, f"{BASE_URL}{'lang/' * 12}"])
def test_the_qr_code_has_four_free_modules_on_every_side(base_url, tmp_path):
    imprint = load(None, base_url)[1]
    write_sheet(fitting_guide(), imprint, tmp_path)
    with pypdfium2.PdfDocument(tmp_path / "pdf/montage.pdf") as document:
        picture = document[0].render(scale=8, grayscale=True).to_pil().convert("L")
    [code] = zxingcpp.read_barcodes(picture)
    first, last = code.position.top_left, code.position.bottom_right
    margin = 4 * (last.x - first.x) // (17 + 4 * int(code.extra["Version"])) - 1
    picture.paste(255, (first.x - 2, first.y - 2, last.x + 2, last.y + 2))
    around = picture.crop((first.x - margin, first.y - margin, last.x + margin, last.y + margin))
    assert around.getextrema() == (255, 255)


def test_a_pdf_names_its_creator(site):
    for name in ("montage", "ordner-wz1", "karte-wz1"):
        assert PdfReader(site / f"pdf/{name}.pdf").metadata.creator == f"Dachtafeln {__version__}"
