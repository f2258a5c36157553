"""Refuses a formula's argument that lies outside its range. NaN and infinity always do."""

import math

from generator.reading._errors import InputError


def within(least: float, most: float, /, **arguments: float) -> None:
    """Refuses an argument outside the range. Both limits belong to the range."""
    for name, value in arguments.items():
        if not (math.isfinite(value) and least <= value <= most):
            upper = f" and at most {most:g}" if math.isfinite(most) else ""
            raise InputError(f"{name} must be at least {least:g}{upper}, but is {value:g}.")


def not_negative(**arguments: float) -> None:
    within(0, math.inf, **arguments)


def positive(**arguments: float | None) -> None:
    """Refuses an argument that is not above 0. None means unknown, and passes."""
    for name, value in arguments.items():
        if value is not None and not 0 < value < math.inf:
            raise InputError(f"{name} must be above 0, but is {value:g}.")


def finite(**arguments: float) -> None:
    for name, value in arguments.items():
        if not math.isfinite(value):
            raise InputError(f"{name} must be a finite number, but is {value:g}.")
