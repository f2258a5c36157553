"""Flags that several commands share."""

from pathlib import Path

import click

data_option = click.option(
    "--data", type=Path, metavar="PATH", help="An operator's own data: a folder or a workbook."
)
