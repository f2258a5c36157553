"""The column in which an operator confirms a doubtful value, and the mark shown until then."""

import dataclasses
from typing import Any

from generator.reading._schema import Column

MARK = "Herstellerwert auffällig, nicht bestätigt"
_YES = ("yes", "ja", "true", "wahr")


def parse_confirmed(text: str) -> bool:
    """Reads a yes as true and all else as false.

    No text is refused, since an older file may use this head for notes.
    """
    return text.lower() in _YES


def confirmed_column() -> Any:
    """Declares the column `confirmed`, which an older file may lack."""
    described = Column(parse_confirmed, ("bestätigt",), True, False, unasked=True)
    return dataclasses.field(default=None, metadata={"column": described})
