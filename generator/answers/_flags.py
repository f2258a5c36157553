"""Reads a question's values as people type them. A message names the flag."""

from collections.abc import Callable
from typing import TypeVar

from generator.reading._errors import InputError

Value = TypeVar("Value")


def optional(flag: str, text: str | None, parse: Callable[[str], Value]) -> Value | None:
    if text is None or not text.strip():
        return None
    try:
        return parse(text)
    except InputError as error:
        raise InputError(f"--{flag}: {error}") from error


def required(flag: str, text: str | None, parse: Callable[[str], Value], valid: str) -> Value:
    """Parses a value that must be given. `valid` tells the user what the flag takes."""
    value = optional(flag, text, parse)
    if value is None:
        raise missing(flag, valid)
    return value


def missing(flag: str, valid: str) -> InputError:
    return InputError(f"--{flag} is missing ({valid}).")
