"""The commands for an operator's own data."""

import locale
import os
import re
import sys
from pathlib import Path

import click

from generator.commands._options import data_option


@click.command()
@click.argument("folder", type=Path, metavar="DIR")
def init(folder: Path) -> None:
    """Write a workbook and sample files for an operator's own data."""
    from generator.own_data._workbook import write_samples

    click.echo(f"Wrote {', '.join(write_samples(folder))} to {folder}.")


@click.command()
@data_option
@click.option(
    "--lang",
    type=click.Choice(["en", "de"], case_sensitive=False),
    help="The report's language. German by default on a terminal whose locale is German.",
)
def check(data: Path | None, lang: str | None) -> None:
    """Show what is read of an operator's data, with every fault and warning."""
    from generator.build import examine
    from generator.own_data._report import report
    from generator.reading._errors import InputError, in_german

    german = lang == "de" if lang else sys.stdout.isatty() and _locale_is_german()
    word = in_german if german else str
    try:
        catalog, folder = examine(data)
        for line in report(catalog, folder):
            click.echo(word(line))
        folder.raise_faults()
    except InputError as error:
        raise InputError(word(error.cause)) from error


def _locale_is_german() -> bool:
    """Reads the locale from POSIX's variables, or else from Windows, as in `German_…`."""
    names = (os.environ.get(variable) for variable in ("LC_ALL", "LC_MESSAGES", "LANG"))
    name = next(filter(None, names), None) or locale.setlocale(locale.LC_CTYPE)
    return bool(re.match(r"de(?![a-z])|german", name, re.IGNORECASE))
