"""The commands that build the website."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

import click

from generator.commands._options import data_option

_BAR_WIDTH = 30
_OUT = "A new folder, or an earlier build."
_base_url = click.option(
    "--base-url", default="", metavar="URL", help="The site's address, for the QR codes."
)


@click.command()
@click.option("--out", type=Path, default="site", metavar="DIR", help=_OUT)
@_base_url
@data_option
def build(out: Path, base_url: str, data: Path | None) -> None:
    """Build the finished site, with its PDFs and CSVs."""
    from generator.build import build

    _warn(data)
    with _progress() as progress:
        catalog = build(out, _url(base_url), data, progress)
    click.echo(f"Edition {catalog.edition} is in {out}.")


@click.command()
@click.option("--out", type=Path, default="build", metavar="DIR", help=_OUT)
@_base_url
@data_option
def generate(out: Path, base_url: str, data: Path | None) -> None:
    """Write the project that plain `mkdocs build` builds."""
    from generator.build import generate

    _warn(data)
    with _progress() as progress:
        catalog = generate(out, _url(base_url), data, progress)
    click.echo(f"The MkDocs project of edition {catalog.edition} is in {out}.")


@click.command()
@data_option
@click.option("--port", type=click.IntRange(0, 65535), default=8000, help="0 takes a free one.")
def serve(data: Path | None, port: int) -> None:
    """Build in a temporary folder, and serve on localhost."""
    from tempfile import TemporaryDirectory

    from generator.build import build
    from generator.commands._server import open_server

    _warn(data)
    with TemporaryDirectory() as folder:
        website = Path(folder, "site")
        with open_server(website, port) as server:
            with _progress() as progress:
                build(website, "", data, progress)
            click.echo(f"Serving on http://127.0.0.1:{server.server_port}/ (Ctrl-C stops).")
            server.serve_forever()


def _warn(data: Path | None) -> None:
    """Prints the warnings that `check` gives, before the progress bar starts."""
    from generator.build import examine
    from generator.own_data._report import warning_lines

    if data is not None:
        _, folder = examine(data)
        folder.raise_faults()
        for line in warning_lines(folder):
            click.echo(line, err=True)


def _url(text: str) -> str:
    from generator.catalog.records._publisher import parse_url

    return text and parse_url(text)


@contextmanager
def _progress() -> Iterator[Callable[[str, float], None]]:
    """Shows a bar on a terminal, and prints a line for each stage in a log."""
    if not sys.stderr.isatty():
        yield lambda stage, _: click.echo(stage)
        return

    def show(stage: str, done: float) -> None:
        bar = "#" * round(_BAR_WIDTH * done)
        click.echo(f"\r\x1b[K[{bar:-<{_BAR_WIDTH}}] {stage}", nl=False, err=True)

    try:
        show("Reading data", 0)
        yield show
    finally:
        click.echo("\r\x1b[K", nl=False, err=True)  # clears the line
