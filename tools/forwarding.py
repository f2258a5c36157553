"""Writes the small site that stays at an old address and leads to the new one.

It is for hosts that cannot redirect, such as GitHub Pages. docs/publishing.md gives the steps.
"""

import html
import json
from pathlib import Path
from urllib.parse import urlsplit

import click

_PAGE = """<!doctype html>
<html lang="de">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1">
<meta name="robots" content="noindex">
<title>Umgezogen</title>
<script>
var oldPath = {old_path}, newAddress = {new_address};
var rest = location.pathname.slice(oldPath.length);
location.replace(newAddress + rest + location.search + location.hash);
</script>
<main style="font: 18px/1.5 system-ui, sans-serif; margin: 16px; overflow-wrap: anywhere">
<h1>Diese Seite ist umgezogen</h1>
<p><a href="{link}">{link}</a></p>
</main>
</html>
"""
# The host answers every unknown address with 404.html. It redirects a folder's name to the folder,
# so a phone that asks for build.txt gets a redirect, which tells it of a move.
_FILES = ("index.html", "404.html", "build.txt/index.html")


def _address(_context: click.Context, _parameter: click.Parameter, text: str) -> str:
    parts = urlsplit(text)
    if parts.scheme not in ("http", "https") or not parts.netloc or set(text) & set('?#<>" '):
        raise click.BadParameter(f"{text!r} is not an address like https://example.org/dachtafeln/")
    return text.rstrip("/") + "/"


@click.command()
@click.argument("old", callback=_address)
@click.argument("new", callback=_address)
@click.argument("folder", type=click.Path(file_okay=False, path_type=Path))
def main(old: str, new: str, folder: Path) -> None:
    """Write into FOLDER the pages that lead from the address OLD to the address NEW."""
    if old == new:
        raise click.UsageError("the two addresses are the same.")
    if taken := [
        name for name in ("index.html", "404.html", "build.txt") if (folder / name).exists()
    ]:
        raise click.UsageError(f"{folder} already has {taken[0]}; choose an empty folder.")
    page = _PAGE.format(
        old_path=json.dumps(urlsplit(old).path), new_address=json.dumps(new), link=html.escape(new)
    )
    for name in _FILES:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(page, encoding="utf-8")
    click.echo(f"Publish {folder} at {old}")


if __name__ == "__main__":
    main()
