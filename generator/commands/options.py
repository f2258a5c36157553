"""Flags that several commands share."""

from pathlib import Path

import click

data_option = click.option(
    "--data", type=Path, metavar="DIR", help="An operator's own data folder."
)
