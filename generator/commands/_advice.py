"""Words the changes that would help where no spacing is close enough."""

from collections.abc import Iterable

from generator.answers._placing import Position, centre
from generator.catalog.records._names import Area
from generator.design._remedies import Remedy
from generator.design.roof import edge_strip
from generator.design.rounding import round_up
from generator.reading._quantities import Kilonewtons, Metres


def advice_lines(
    advice: Iterable[tuple[Remedy, Kilonewtons]], height: Metres, position: Position | None
) -> list[str]:
    """Words each remedy in a line.

    Without a position, the distances hold for a roof of any size, since e is never more than twice
    the height.
    """
    strip = edge_strip(2 * height, height)
    places = {
        Area.H: f"the flange at least {round_up(strip.depth):.2f} m from every edge (H)",
        Area.G: f"the flange at least {round_up(strip.corner):.2f} m along the edge from the "
        "corner (G)",
    }
    for area in places:
        if position and (there := position.moved_to(area)):
            places[area] = f"the centre at {centre(there)} ({area})"
    lines = []
    for remedy, force in advice:
        words = {
            "area": places.get(remedy.exposure.area, ""),
            "building": "a closed building",
            "fastener": f"a fastener that holds {force:.2f} kN",
        }
        changes = " and ".join(text for name, text in words.items() if name in remedy.changes)
        pattern = remedy.pattern
        lines.append(f"With {changes}: {pattern.screws} screws at {pattern.spacing} mm.")
    return lines
