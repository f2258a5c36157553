"""Comparing and rounding to the safe side, without being misled by float noise."""

import math

NOISE = 1e-9


def at_most(value: float, limit: float) -> bool:
    """Tells whether a value is within a limit. A tie passes."""
    return value <= limit * (1 + NOISE)


def round_up(value: float) -> float:
    """Rounds a force or a utilisation up to 0.01."""
    return math.ceil(value * 100 - NOISE) / 100


def round_down(value: float) -> float:
    """Rounds a resistance, a load or a length down to 0.01."""
    return math.floor(value * 100 + NOISE) / 100
