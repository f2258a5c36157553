"""The column in which an operator confirms a doubtful value, and the mark shown until then."""

import dataclasses
from typing import Any

from generator.reading._schema import Column

MARK = "Herstellerwert auffällig, nicht bestätigt"
_YES = ("yes", "ja", "true", "wahr")


def parse_confirmed(text: str) -> bool:
    """Only a yes confirms. No text is refused, since an older file may use this head for notes."""
    return text.lower() in _YES


def confirmed_column() -> Any:
    """The last field of a record whose doubtful values are marked until the operator confirms."""
    described = Column(parse_confirmed, ("bestätigt",), True, False, unasked=True)
    return dataclasses.field(default=None, metadata={"column": described})
