"""The order of the handbook's sheets, which refer to each other by their numbers.

A sheet takes one page, unless an operator's rows make it longer. Its number then stays the same.
"""

from dataclasses import replace
from enum import IntEnum

from generator.design.wind import Exposure
from generator.tables._sheet import Chapter, Figure, Sheet, Table, Text
from generator.tables.domes._limits import EXPOSURES

TITLE = "Handbuch für ganz Deutschland"


class Leaf(IntEnum):
    START = 1
    INLAND = 2
    COAST = 3
    COUNTS = 4  # the first of those for the exposures
    FITTING = COUNTS + len(EXPOSURES)
    STRIPS = FITTING + 1
    RECORD = STRIPS + 1


def leaf_of(exposure: Exposure) -> int:
    return Leaf.COUNTS + EXPOSURES.index(exposure)


def leaf(number: int, tab: str, title: str, *blocks: Table | Text | Figure) -> Sheet:
    """Makes a sheet of the handbook. `tab` is its word in the thumb index."""
    sheet = Sheet("", f"Dachtafeln: {TITLE}", title, "", Chapter.GUIDES, blocks)
    return replace(sheet, number=str(number), entry=tab)
