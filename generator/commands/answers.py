"""The commands that give one answer."""

import json
from pathlib import Path

import click

from generator.commands.options import data_option


@click.command()
@click.option("--zone", help="1 to 4.")
@click.option("--terrain", help="inland, coast or north-sea-island.")
@click.option("--height", help="The building's height in m.")
@click.option("--size", help="Like 120x150, or d120 if round.")
@click.option("--substrate", help="timber, concrete, aerated-concrete, steel or aluminium.")
@click.option("--thickness", help="Of steel sheet, in mm.")
@data_option
@click.option("--json", "as_json", is_flag=True, help="Print rows keyed like domes.csv.")
def lookup(data: Path | None, as_json: bool, **question: str | None) -> None:
    """Give the screws for one dome.

    German names and decimal commas work too.
    """
    from generator.catalog.domes import load_domes
    from generator.commands.dome_report import report
    from generator.tables.domes.lookup import Question, look_up

    answer = look_up(load_domes(data), Question(**question))
    if as_json:
        for note in answer.taken:
            click.echo(note, err=True)
    click.echo(json.dumps(answer.rows, indent=2) if as_json else report(answer))
