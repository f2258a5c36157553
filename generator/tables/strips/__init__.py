"""Rooflight strips."""

from generator.tables.strips.sheets import (
    SHOT_NOTE,
    strip_dataset,
    strip_fastener_table,
    strip_sheet,
)

__all__ = ["SHOT_NOTE", "strip_dataset", "strip_fastener_table", "strip_sheet"]
