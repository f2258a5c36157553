"""The commands that give one answer."""

import json
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import click

from generator.commands._options import data_option

_SITE = {
    "place": "A postcode, a name, both, or a key. It gives zone and terrain.",
    "zone": "1 to 4.",
    "terrain": "inland, coast or north-sea-island.",
    "height": "The building's height in m, to the top of the parapet.",
    "altitude": "In m above sea level. If absent, at most 800, unless place or snow need it.",
    "building": "closed, or open if one wall has open gates. If absent, closed.",
}
_PLACING = {
    "area": "H (middle of the roof), G (edge) or F (corner). If absent, the position's, or else H.",
    "roof_length": "In m. With --roof-width, --x and --y it gives the part's position.",
    "roof_width": "In m.",
    "x": "From a corner to the part's centre, along the roof's length, in m.",
    "y": "The same along the roof's width.",
    "turned": "yes if the part's longer side lies along the roof's width. If absent, no.",
}
_SPANS = "The number of equal spans: 1, 2 or 3."


def _question(**own: str) -> Callable[[Callable[..., None]], click.Command]:
    """Declares a command with the site's flags and its own. `own` gives each flag's help."""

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
    **_PLACING,
)
def lookup(data: Path | None, as_json: bool, **question: str | None) -> None:
    """Give the screws for one dome."""
    from generator.answers.dome import DomeQuestion, look_up_dome
    from generator.catalog.loading._domes import load_domes
    from generator.commands._dome_report import report

    answer = look_up_dome(load_domes(data), DomeQuestion(**question))
    _say(answer.rows, answer.taken, report(answer), as_json)


@_question(
    width="In m.",
    length="In m.",
    resistance="The fastener's design resistance in kN, from its approval. It picks the spacing.",
    support="Lists only this support's fasteners, such as Holzbinder.",
    **_PLACING,
)
def strip(data: Path | None, as_json: bool, **question: str | None) -> None:
    """Give the screws for one rooflight strip."""
    from generator.answers.strip import StripQuestion, look_up_strip
    from generator.catalog.load import load_catalog
    from generator.commands._reports import strip_report

    answer = look_up_strip(load_catalog(data), StripQuestion(**question))
    _say([answer.row], answer.taken, strip_report(answer), as_json)


@_question(
    bays="In m, from centre to centre, like 6+6+4,5 or 5x6+4,5.",
    parapet="Its height above the roof's surface in m, or 0. Needed with --bays.",
    sheet_length="The longest sheet that you can lay, in m. If absent, 18. Only with --bays.",
    span="In m. With --spans, it stands in place of --bays.",
    spans=_SPANS,
    load="The permanent load on the sheet, without the sheet: in kN/m2, like 35kg/m2, or a sum "
    "of layers like 12kg/m2+160mm*30kg/m3.",
    end_bearing="Its width in mm.",
    inner_bearing="Its width in mm. Not for one span.",
    snow_zone="1, 1a, 2, 2a or 3. If absent, the place's.",
    lowland="yes or no, for the Norddeutsches Tiefland. If absent, the place's.",
    large="yes if the roof's shorter side exceeds 50 m. If absent, no.",
    profile="One steel profile. If absent, all.",
)
def deck(data: Path | None, as_json: bool, **question: str | None) -> None:
    """Give the thinnest steel sheet for one roof."""
    from generator.answers.deck import DeckQuestion, look_up_deck
    from generator.catalog.load import load_catalog
    from generator.commands._deck_report import deck_report

    answer = look_up_deck(load_catalog(data), DeckQuestion(**question))
    _say(answer.rows, answer.taken, deck_report(answer), as_json)


@_question(profile="An aluminium profile, such as sp45-150-pos.", thickness="In mm.", spans=_SPANS)
def wall(data: Path | None, as_json: bool, **question: str | None) -> None:
    """Give the longest span of one aluminium wall sheet."""
    from generator.answers.wall import WallQuestion, look_up_wall
    from generator.catalog.load import load_catalog
    from generator.commands._reports import wall_report

    answer = look_up_wall(load_catalog(data), WallQuestion(**question))
    _say(answer.rows, answer.taken, wall_report(answer), as_json)
