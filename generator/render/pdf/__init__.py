"""Sheets on paper: the pen, the layout, the files and the binders."""
