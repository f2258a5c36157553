"""Sheets on paper: the pen, the layout, the files and the binders."""

from generator.render.pdf.files import document, draw_logo, paste, write_sheet

__all__ = ["document", "draw_logo", "paste", "write_sheet"]
