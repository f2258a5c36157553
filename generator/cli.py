"""Flags and messages. Each command imports what it needs itself, so that `lookup` starts fast."""

import json
import signal
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated, NoReturn

import typer

from generator import __version__
from generator.catalog.errors import InputError

app = typer.Typer(add_completion=False, pretty_exceptions_enable=False)

Data = Annotated[Path | None, typer.Option(metavar="DIR", help="An operator's own data folder.")]
Out = Annotated[Path, typer.Option(metavar="DIR", help="A new folder, or an earlier build.")]
BaseUrl = Annotated[str, typer.Option(metavar="URL", help="The site's address, for the QR codes.")]


@app.callback(invoke_without_command=True)
def _start(
    context: typer.Context,
    version: Annotated[bool, typer.Option("--version", help="Show the version.")] = False,
) -> None:
    """Printable design tables for German roofers."""
    if version or context.invoked_subcommand is None:
        typer.echo(__version__ if version else context.get_help())
        raise typer.Exit


@app.command()
def build(out: Out = Path("site"), base_url: BaseUrl = "", data: Data = None) -> None:
    """Build the finished site, with its PDFs and CSVs."""
    from generator.build import build

    with _progress() as progress:
        catalog = build(out, _url(base_url), data, progress)
    typer.echo(f"Edition {catalog.edition} is in {out}.")


@app.command()
def generate(out: Out = Path("build"), base_url: BaseUrl = "", data: Data = None) -> None:
    """Write the project that plain `mkdocs build` turns into the site."""
    from generator.build import generate

    with _progress() as progress:
        catalog = generate(out, _url(base_url), data, progress)
    typer.echo(f"The MkDocs project of edition {catalog.edition} is in {out}.")


@app.command()
def serve(
    data: Data = None,
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes a free one.")] = 8000,
) -> None:
    """Build the site in a temporary folder, and serve it on localhost."""
    from tempfile import TemporaryDirectory

    from generator.build import build
    from generator.serve import open_server

    with TemporaryDirectory() as folder:
        site = Path(folder, "site")
        with open_server(site, port) as server:
            with _progress() as progress:
                build(site, "", data, progress)
            typer.echo(f"Serving on http://127.0.0.1:{server.server_port}/ (Ctrl-C stops).")
            server.serve_forever()


@app.command()
def lookup(
    zone: Annotated[str | None, typer.Option(help="1 to 4.")] = None,
    terrain: Annotated[str | None, typer.Option(help="inland, coast or north-sea-island.")] = None,
    height: Annotated[str | None, typer.Option(help="The building's height in m.")] = None,
    size: Annotated[str | None, typer.Option(help="Like 120x150, or d120 if round.")] = None,
    substrate: Annotated[
        str | None, typer.Option(help="timber, concrete, aerated-concrete, steel or aluminium.")
    ] = None,
    thickness: Annotated[str | None, typer.Option(help="Of steel sheet, in mm.")] = None,
    data: Data = None,
    as_json: Annotated[bool, typer.Option("--json", help="Rows keyed like domes.csv.")] = False,
) -> None:
    """Give the screws for one dome. German names and decimal commas work too."""
    from generator.catalog.domes import load_domes
    from generator.report import report
    from generator.tables.lookup import Question, look_up

    answer = look_up(load_domes(data), Question(zone, terrain, height, size, substrate, thickness))
    if as_json:
        for note in answer.taken:
            typer.echo(note, err=True)
    typer.echo(json.dumps(answer.rows, indent=2) if as_json else report(answer))


@app.command()
def init(folder: Annotated[Path, typer.Argument(metavar="DIR")]) -> None:
    """Write sample files for an operator's own data."""
    from generator.catalog.samples import write_samples

    typer.echo(f"Wrote {', '.join(write_samples(folder))} to {folder}.")


@app.command()
def check(data: Data = None) -> None:
    """List every fault in an operator's data folder."""
    from generator.build import load

    catalog, _ = load(data)
    domes = catalog.domes
    typer.echo(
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
                typer.echo(stage)
            stages.add(stage)

        yield show


def _fail(message: object, status: int) -> NoReturn:
    typer.echo(message, err=True)
    sys.exit(status)


def main() -> None:
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that it cleans up, like Ctrl-C
    try:
        sys.exit(app(prog_name="dachtafeln", standalone_mode=False))
    except InputError as error:
        _fail(error, 2)
    except typer.TyperException as error:
        _fail(f"{' '.join(error.format_message().split())} See `dachtafeln --help`.", 2)
    except OSError as error:
        _fail(f"Stopped by the file system: {error}. Any earlier build is unchanged.", 2)
