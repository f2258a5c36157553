"""The `dachtafeln` command: gathers the commands, and turns errors into one line and a status."""

import signal
import sys
from concurrent.futures import BrokenExecutor
from io import TextIOWrapper
from typing import NoReturn

import click

from generator import __version__
from generator.commands._own_data import check, init
from generator.commands._questions import deck, lookup, strip, wall
from generator.commands._website import build, generate, serve
from generator.reading._errors import InputError


@click.group(
    commands=[build, generate, serve, lookup, strip, deck, wall, init, check],
    invoke_without_command=True,
    context_settings={"show_default": True},
)
@click.version_option(__version__)
@click.pass_context
def cli(context: click.Context) -> None:
    """Printable design tables for German roofers."""
    if context.invoked_subcommand is None:
        click.echo(context.get_help())


def _fail(message: object, status: int) -> NoReturn:
    click.echo(message, err=True)
    sys.exit(status)


def main() -> None:
    if isinstance(sys.stdout, TextIOWrapper):  # a console's code page may lack „×“ or „Ø“
        sys.stdout.reconfigure(errors="replace")
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that it cleans up, like Ctrl-C
    try:
        sys.exit(cli(prog_name="dachtafeln", standalone_mode=False))
    except InputError as error:
        _fail(error, 2)
    except click.ClickException as error:
        _fail(f"{' '.join(error.format_message().split())} See `dachtafeln --help`.", 2)
    except click.Abort:
        _fail("Stopped.", 130)
    except BrokenExecutor:
        _fail("A worker process was killed. Any earlier build is unchanged.", 1)
    except OSError as error:
        _fail(f"Stopped by the file system: {error}. Any earlier build is unchanged.", 2)
