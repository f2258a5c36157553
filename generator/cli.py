"""Flags and messages. Each command imports what it needs itself, so that `lookup` starts fast."""

import json
import signal
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor
from contextlib import contextmanager
from io import TextIOWrapper
from pathlib import Path
from typing import NoReturn

import click

from generator import __version__
from generator.catalog.errors import InputError

_OUT = "A new folder, or an earlier build."
_data = click.option("--data", type=Path, metavar="DIR", help="An operator's own data folder.")
_base_url = click.option(
    "--base-url", default="", metavar="URL", help="The site's address, for the QR codes."
)


@click.group(invoke_without_command=True, context_settings={"show_default": True})
@click.version_option(__version__)
@click.pass_context
def cli(context: click.Context) -> None:
    """Printable design tables for German roofers."""
    if context.invoked_subcommand is None:
        click.echo(context.get_help())


@cli.command()
@click.option("--out", type=Path, default="site", metavar="DIR", help=_OUT)
@_base_url
@_data
def build(out: Path, base_url: str, data: Path | None) -> None:
    """Build the finished site, with its PDFs and CSVs."""
    from generator.build import build

    with _progress() as progress:
        catalog = build(out, _url(base_url), data, progress)
    click.echo(f"Edition {catalog.edition} is in {out}.")


@cli.command()
@click.option("--out", type=Path, default="build", metavar="DIR", help=_OUT)
@_base_url
@_data
def generate(out: Path, base_url: str, data: Path | None) -> None:
    """Write the project that plain `mkdocs build` builds."""
    from generator.build import generate

    with _progress() as progress:
        catalog = generate(out, _url(base_url), data, progress)
    click.echo(f"The MkDocs project of edition {catalog.edition} is in {out}.")


@cli.command()
@_data
@click.option("--port", type=click.IntRange(0, 65535), default=8000, help="0 takes a free one.")
def serve(data: Path | None, port: int) -> None:
    """Build in a temporary folder, and serve on localhost."""
    from tempfile import TemporaryDirectory

    from generator.build import build
    from generator.serve import open_server

    with TemporaryDirectory() as folder:
        site = Path(folder, "site")
        with open_server(site, port) as server:
            with _progress() as progress:
                build(site, "", data, progress)
            click.echo(f"Serving on http://127.0.0.1:{server.server_port}/ (Ctrl-C stops).")
            server.serve_forever()


@cli.command()
@click.option("--zone", help="1 to 4.")
@click.option("--terrain", help="inland, coast or north-sea-island.")
@click.option("--height", help="The building's height in m.")
@click.option("--size", help="Like 120x150, or d120 if round.")
@click.option("--substrate", help="timber, concrete, aerated-concrete, steel or aluminium.")
@click.option("--thickness", help="Of steel sheet, in mm.")
@_data
@click.option("--json", "as_json", is_flag=True, help="Print rows keyed like domes.csv.")
def lookup(data: Path | None, as_json: bool, **question: str | None) -> None:
    """Give the screws for one dome.

    German names and decimal commas work too.
    """
    from generator.catalog.domes import load_domes
    from generator.report import report
    from generator.tables.lookup import Question, look_up

    answer = look_up(load_domes(data), Question(**question))
    if as_json:
        for note in answer.taken:
            click.echo(note, err=True)
    click.echo(json.dumps(answer.rows, indent=2) if as_json else report(answer))


@cli.command()
@click.argument("folder", type=Path, metavar="DIR")
def init(folder: Path) -> None:
    """Write sample files for an operator's own data."""
    from generator.catalog.samples import write_samples

    click.echo(f"Wrote {', '.join(write_samples(folder))} to {folder}.")


@cli.command()
@_data
def check(data: Path | None) -> None:
    """List every fault in an operator's data folder."""
    from generator.build import load

    catalog, _ = load(data)
    domes = catalog.domes
    click.echo(
        f"No faults. Edition {catalog.edition}: {len(domes.sizes)} sizes, "
        f"{len(domes.fasteners)} fasteners, {len(domes.resistances)} resistances from approvals, "
        f"{len(catalog.profiles)} profiles."
    )


def _url(text: str) -> str:
    from generator.catalog.publisher import parse_url

    return text and parse_url(text)


@contextmanager
def _progress() -> Iterator[Callable[[str, float], None]]:
    """A bar on a terminal, and a line for each stage in a log."""
    from rich.console import Console
    from rich.progress import BarColumn, Progress

    console, stages = Console(stderr=True), set()
    # Without a thread of its own, since the build forks.
    columns = (BarColumn(), "{task.description}")
    with Progress(
        *columns,
        console=console,
        auto_refresh=False,
        transient=True,
        disable=not console.is_terminal,
    ) as bar:
        task = bar.add_task("Reading data", total=1)

        def show(stage: str, done: float) -> None:
            bar.update(task, description=stage, completed=done, refresh=True)
            if not console.is_terminal and stage not in stages:
                click.echo(stage)
            stages.add(stage)

        yield show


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
