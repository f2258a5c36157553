"""The commands that give one answer."""

import json
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import click

from generator.commands.options import data_option

_SITE = {
    "place": "A postcode, a name, both, or a key. It gives zone and terrain.",
    "zone": "1 to 4.",
    "terrain": "inland, coast or north-sea-island.",
    "height": "The building's height in m, to the top of the parapet.",
    "altitude": "In m above sea level. If absent, at most 800.",
    "building": "closed, or open if one wall has open gates. If absent, closed.",
}
_AREA = "H (middle of the roof), G (edge) or F (corner). If absent, H."


def _question(**own: str) -> Callable[[Callable[..., None]], click.Command]:
    """A command with the site's flags and its own, each given with its help."""

    def declare(function: Callable[..., None]) -> click.Command:
        function = click.option("--json", "as_json", is_flag=True, help="Print JSON.")(function)
        function = data_option(function)
        for name, text in reversed((_SITE | own).items()):
            function = click.option(f"--{name.replace('_', '-')}", help=text)(function)
        return click.command(epilog="German names and decimal commas work too.")(function)

    return declare


def _say(rows: list[dict[str, Any]], taken: Sequence[str], words: str, as_json: bool) -> None:
    if as_json:
        for note in taken:
            click.echo(note, err=True)
    click.echo(json.dumps(rows, indent=2) if as_json else words)


@_question(
    size="Like 120x150, or d120 if round.",
    substrate="timber, concrete, aerated-concrete, steel or aluminium.",
    thickness="Of steel sheet, in mm.",
    area=_AREA,
)
def lookup(data: Path | None, as_json: bool, **question: str | None) -> None:
    """Give the screws for one dome."""
    from generator.catalog.domes import load_domes
    from generator.commands.dome_report import report
    from generator.tables.domes.lookup import Question, look_up

    answer = look_up(load_domes(data), Question(**question))
    _say(answer.rows, answer.taken, report(answer), as_json)
