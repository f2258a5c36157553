"""Refuses spans for which the formulas of sheets do not hold."""

import numpy as np
from numpy.typing import NDArray

from generator.design._ranges import positive
from generator.reading._errors import InputError
from generator.reading._quantities import Metres


def check_spans(spans: int, length: NDArray[np.float64] | Metres) -> None:
    """Refuses a number of spans that has no coefficients, and any length that is not above 0."""
    if spans not in (1, 2, 3):
        raise InputError(f"spans must be 1, 2 or 3, but is {spans}.")
    for extreme in (np.min(length, initial=1), np.max(length, initial=1)):
        positive(length=float(extreme))
