"""What a page looks like when it is printed."""

from typing import NamedTuple

import pypdfium2
import zxingcpp

A4 = (595, 842)


class Printed(NamedTuple):
    text: str
    codes: list[str]


def printed(page):
    """Each A4 page, with its QR codes as they decode from a grey print at 200 dpi."""
    pages = []
    with pypdfium2.PdfDocument(page.pdf(prefer_css_page_size=True)) as document:
        for sheet in document:
            assert tuple(map(round, sheet.get_size())) == A4
            picture = sheet.render(scale=200 / 72, grayscale=True).to_pil()
            codes = zxingcpp.read_barcodes(picture, formats=zxingcpp.BarcodeFormat.QRCode)
            text = " ".join(sheet.get_textpage().get_text_bounded().split())
            pages.append(Printed(text, [code.text for code in codes]))
    return pages
