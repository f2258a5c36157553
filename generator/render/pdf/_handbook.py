"""Writes the handbook, with a bookmark and a thumb index for each of its sheets."""

from pathlib import Path

from generator.catalog.load import Catalog
from generator.render.pdf._binder import Bound, tab
from generator.render.pdf._files import document, paste
from generator.render.pdf._flow import FITTED
from generator.render.pdf._layout import Imprint, lay_out
from generator.tables import _paths as paths
from generator.tables.handbook._book import handbook
from generator.tables.handbook._leaves import TITLE


def write_handbook(catalog: Catalog, imprint: Imprint, out: Path) -> list[Bound]:
    sheets, path = handbook(catalog), out / paths.HANDBOOK
    with document(path, f"Dachtafeln: {TITLE}", imprint) as canvas:
        for index, sheet in enumerate(sheets):
            canvas.bookmarkPage(sheet.number)
            canvas.addOutlineEntry(f"{sheet.number} {sheet.title}", sheet.number)
            label = f"{sheet.number} {sheet.entry}"
            for page in lay_out(sheet, imprint, FITTED):
                paste(canvas, page, imprint)
                canvas.addLiteral(tab(label, index, len(sheets), imprint.alphabet))
                canvas.showPage()
        count = canvas.getPageNumber() - 1
    return [Bound(paths.HANDBOOK, count, path.stat().st_size / 1e6)]
