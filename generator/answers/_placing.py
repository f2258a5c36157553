"""Finds a part's roof area from its position, or takes the given one.

js/site/placing.js is its twin. The user may give a harsher area than the position's, but not a
milder one.
"""

from typing import NamedTuple, Protocol

from generator.answers._flags import optional, required
from generator.answers._site import Site, read_exposure
from generator.catalog.records._constants import CONSTANTS
from generator.catalog.records._names import Area, parse_yes_no
from generator.catalog.records._site import ROOF_AREAS
from generator.design._moves import nearest_in
from generator.design._position import TOUCH, Footprint, Outline, area_of, clearances, footprint
from generator.design._remedies import Trial
from generator.design.rounding import round_up
from generator.design.wind import Exposure
from generator.reading._errors import InputError
from generator.reading._quantities import Metres, parse_length

SHORTEST_ROOF, LONGEST_ROOF = 3, 300
_ALL_OR_NONE = "in m; a position needs --roof-length, --roof-width, --x and --y"


class PlacingFlags(Protocol):
    """The flags that say where a dome or a strip stands."""

    @property
    def area(self) -> str | None: ...
    @property
    def roof_length(self) -> str | None: ...
    @property
    def roof_width(self) -> str | None: ...
    @property
    def x(self) -> str | None: ...
    @property
    def y(self) -> str | None: ...
    @property
    def turned(self) -> str | None: ...


class Position(NamedTuple):
    roof: Outline
    part: Footprint
    area: Area  # the computed one

    def moved_to(self, area: Area) -> Footprint | None:
        """Where the part may count as standing in an area: here, further in, or nowhere."""
        return nearest_in(self.roof, self.part, area) if _is_milder(area, self.area) else self.part


class Placing(NamedTuple):
    exposure: Exposure
    position: Position | None

    def on_this_roof(self, trial: Trial) -> Trial:
        """Makes a trial fail in an area that the part cannot reach, so that none is advised."""
        position = self.position
        return lambda where, held: (
            trial(where, held) if not position or position.moved_to(where.area) else None
        )

    @property
    def notes(self) -> list[str]:
        """Sentences that say the position's area, and how far it is to the middle of the roof."""
        if not self.position:
            return []
        roof, part, area = self.position
        notes = [
            f"At {centre(part)} on a roof of {roof.length:g} x {roof.width:g} m, "
            f"the part stands in area {area}."
        ]
        if self.exposure.area is not area:
            notes.append(f"The harsher area {self.exposure.area} was taken, as given.")
        if area is Area.H:
            return notes
        if not (there := self.position.moved_to(Area.H)):
            return [*notes, "The middle of this roof (H) is too small for it."]
        steps = (("x", abs(there.x - part.x)), ("y", abs(there.y - part.y)))
        way = " and ".join(f"{round_up(step):.2f} m in {axis}" for axis, step in steps if step)
        return [*notes, f"It reaches H if it moves inwards by {way}, to {centre(there)}."]


def centre(part: Footprint) -> str:
    return f"x = {part.x:g} m, y = {part.y:g} m"


def read_placing(site: Site, flags: PlacingFlags, short: Metres, long: Metres) -> Placing:
    """Reads where a part stands. `short` and `long` are its sides, without the flange."""
    position = _position(site, flags, short, long)
    computed = position.area if position else Area.H
    exposure = read_exposure(site, flags.area, computed)
    if _is_milder(exposure.area, computed):
        raise InputError(f"--area: this position lies in {computed}; a milder area is refused.")
    return Placing(exposure, position)


def _is_milder(area: Area, other: Area) -> bool:
    return ROOF_AREAS.index(area) < ROOF_AREAS.index(other)


def _position(site: Site, flags: PlacingFlags, short: Metres, long: Metres) -> Position | None:
    texts = (flags.roof_length, flags.roof_width, flags.x, flags.y, flags.turned)
    if not any(text and text.strip() for text in texts):
        return None
    roof = Outline(
        required("roof-length", flags.roof_length, _roof_side, _ALL_OR_NONE),
        required("roof-width", flags.roof_width, _roof_side, _ALL_OR_NONE),
        site.height or site.case.height_m,
    )
    x = required("x", flags.x, _metres, _ALL_OR_NONE)
    y = required("y", flags.y, _metres, _ALL_OR_NONE)
    turned = optional("turned", flags.turned, parse_yes_no) or False
    part = footprint(short, long, CONSTANTS.flange / 1000, x, y, turned)
    if area := area_of(roof, part):
        return Position(roof, part, area)
    d_x, d_y = clearances(roof, part)
    flag, beyond = ("x", -d_x) if d_x < -TOUCH else ("y", -d_y)
    raise InputError(
        f"--{flag}: the flange would reach {round_up(beyond):.2f} m beyond the roof's edge; "
        "x and y run to the part's centre."
    )


def _metres(text: str) -> Metres:
    return parse_length(text, "m")


def _roof_side(text: str) -> Metres:
    side = _metres(text)
    if not SHORTEST_ROOF <= side <= LONGEST_ROOF:
        raise InputError(f"{side:g} m is outside {SHORTEST_ROOF} to {LONGEST_ROOF} m.")
    return side
