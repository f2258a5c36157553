"""Drawings for domes: the drill plan, its corner, the fitting rules, and a flat roof's zones."""

import math

from generator.catalog.records._constants import CONSTANTS
from generator.catalog.records._sizes import Size
from generator.design.kerb import Pattern
from generator.design.roof import edge_strip
from generator.reading._quantities import Metres
from generator.tables import _wording as wording
from generator.tables._drawing import (
    Circle,
    Drawing,
    Fill,
    Label,
    Line,
    Point,
    Shape,
    Stroke,
    box,
    dimension,
)
from generator.tables._wording import number, plain

_WIDTH, _HEIGHT = 240, 150
_FLANGE, _SCREW_LINE, _END = 19, 6, 13  # as drawn: wider than to scale, so that the dots show
_SCREW = 2.1


def _screw(x: float, y: float) -> Circle:
    return Circle(x, y, _SCREW, fill=Fill.INK, name="screw")


def plan_outline(size: Size, name: str, short: str, long: str) -> Drawing:
    """Draws the kerb from above, with its screw lines but no screws.

    The caller gives the labels.
    """
    if size.is_round:
        x, y, radius = _WIDTH / 2, 82.0, 64
        shapes: list[Shape] = [
            Circle(x, y, radius, fill=Fill.LIGHT),
            Circle(x, y, radius - _FLANGE, Stroke.BOLD, Fill.PAPER),
            Circle(x, y, radius - _SCREW_LINE, Stroke.DASHED, name="around"),
            Label(x, 11, f"{long} Schrauben im Kreis", bold=True),
        ]
    else:
        scale = min(164 / size.long, 88 / size.short)
        width, height = size.long * scale + 2 * _FLANGE, max(size.short * scale, 40) + 2 * _FLANGE
        left, top = (_WIDTH - width) / 2 + 6, 82 - height / 2
        right, bottom = left + width, top + height
        x, y = (left + right) / 2, (top + bottom) / 2
        opening = box(
            left + _FLANGE, top + _FLANGE, width - 2 * _FLANGE, height - 2 * _FLANGE, Fill.PAPER
        )
        shapes = [box(left, top, width, height, Fill.LIGHT), opening._replace(stroke=Stroke.BOLD)]
        for level in (top + _SCREW_LINE, bottom - _SCREW_LINE):
            shapes.append(
                Line(((left + _END, level), (right - _END, level)), Stroke.DASHED, name="long")
            )
        for plumb in (left + _SCREW_LINE, right - _SCREW_LINE):
            shapes.append(
                Line(((plumb, top + _END), (plumb, bottom - _END)), Stroke.DASHED, name="short")
            )
        shapes += [
            Label(x, top - 6, f"{long} Schrauben je Seite", bold=True),
            Label(left - 6, y, f"{short} Schrauben je Seite", bold=True, upright=True),
        ]
    shapes += [Label(x, y - 2, "Bestellgröße"), Label(x, y + 9, f"{name} cm", bold=True)]
    return Drawing(f"Bohrplan für {name} cm", _WIDTH, _HEIGHT, tuple(shapes))


def drill_plan(size: Size, pattern: Pattern) -> Drawing:
    counts = {
        "around": pattern.screws,
        "short": pattern.short_side or 0,
        "long": pattern.long_side or pattern.screws,
    }
    outline = plan_outline(size, wording.size(size), str(counts["short"]), str(counts["long"]))
    screws = [
        _screw(*point)
        for shape in outline.shapes
        if not isinstance(shape, Label) and shape.name
        for point in _spread(shape, counts[shape.name])
    ]
    return outline._replace(shapes=(*outline.shapes, *screws))


def _spread(line: Line | Circle, count: int) -> list[Point]:
    if isinstance(line, Circle):
        turns = (2 * math.pi * i / count for i in range(count))
        return [
            (line.x + line.radius * math.cos(t), line.y + line.radius * math.sin(t)) for t in turns
        ]
    (x1, y1), (x2, y2) = line.points
    steps = (i / (count - 1) for i in range(count))
    return [(x1 + (x2 - x1) * step, y1 + (y2 - y1) * step) for step in steps]


def flange_detail(spacing: str, *, is_round: bool = False) -> Drawing:
    """Draws the distances a1, a2, e1 and e2 at a corner. A round flange has no corner and no e1."""
    left, top, right, bottom, flange, line = 34, 34, 232, 144, 62, 20
    first, second = 92, 176
    inner = left if is_round else left + flange
    shapes: list[Shape] = [
        box(left, top, right - left, bottom - top, Fill.LIGHT)._replace(stroke=Stroke.FAINT),
        box(inner, top + flange, right - inner, bottom - top - flange, Fill.PAPER)._replace(
            stroke=Stroke.FAINT
        ),
        Line(((left, top), (right, top))),
        Line(((inner, top + flange), (right, top + flange)), Stroke.BOLD),
        Line(((left if is_round else first, top + line), (right, top + line)), Stroke.DASHED),
        Label((inner + right) / 2, 123, "Öffnung"),
        *dimension((first, 20), (second, 20), f"e2 ≤ {spacing} mm"),
        *dimension((222, top), (222, top + line), ""),
        *dimension((222, top + line), (222, top + flange), ""),
        Label(236, 29, f"a1 ≥ {plain(CONSTANTS.edge_distance)} mm", "end"),
        Label(217, top + 45, "a2 nach Zulassung", "end"),
    ]
    for x in (first, second):
        shapes += [Line(((x, 16), (x, top + line))), Circle(x, top + line, 3.2, fill=Fill.INK)]
    if not is_round:
        end = f"e1 ≤ {plain(CONSTANTS.end_distance)} mm"
        shapes += [
            Line(((left, 16), (left, bottom))),
            Line(((inner, top + flange), (inner, bottom)), Stroke.BOLD),
            Line(((left + line, first), (left + line, bottom)), Stroke.DASHED),
            Line(((16, top), (left, top))),
            Line(((16, first), (left + line, first))),
            Circle(left + line, first, 3.2, fill=Fill.INK),
            *dimension((left, 20), (first, 20), end),
            *dimension((20, top), (20, first), end),
        ]
    return Drawing("Abstände der Schrauben am Flansch", _WIDTH, _HEIGHT, tuple(shapes))


def rule_pictures() -> dict[str, Drawing]:
    """Draws the fitting rules without words, for every language. The slip fills in `{drill}`."""
    ground, flange = box(4, 36, 82, 14, Fill.DARK), box(4, 30, 82, 6, Fill.LIGHT)
    tip = ((41, 2), (49, 2), (49, 32), (45, 36), (41, 32))
    flutes = [Line(((41, y + 4), (49, y))) for y in range(8, 29, 5)]
    shank = Line(((43, 26), (47, 26), (47, 44), (45, 48), (43, 44)), fill=Fill.PAPER)
    thread = [Line(((41.5, y + 1.5), (48.5, y)), Stroke.BOLD) for y in (37, 40, 43)]
    nail = Line(((43.5, 9), (46.5, 9), (46.5, 40), (45, 47), (43.5, 40)), fill=Fill.DARK)
    ribs = [Line(((x, 2), (x, 50))) for x in range(10, 86, 7)]
    pictures: dict[str, list[Shape]] = {
        "edge": [
            box(4, 4, 82, 36, Fill.LIGHT),
            Line(((4, 40), (86, 40)), Stroke.BOLD),
            Line(((4, 22), (86, 22)), Stroke.DASHED),
            *(Circle(x, 22, 3, fill=Fill.INK) for x in (16, 74)),
            *dimension((28, 4), (28, 22), ""),
            Label(33, 17, f"≥ {plain(CONSTANTS.edge_distance)} mm", "start", bold=True),
        ],
        "drill": [
            *(ground, flange, Line(tip, fill=Fill.PAPER), *flutes),
            Label(53, 18, "Ø {drill}", "start", bold=True),
        ],
        "washer": [
            *(ground, flange, shank, *thread),
            box(39, 20, 12, 6, Fill.PAPER),
            box(29, 26, 32, 4, Fill.INK),
            Line(((64, 14), (69, 20), (79, 6)), Stroke.BOLD),
        ],
        "nail": [
            *(box(38, 6, 14, 3, Fill.DARK), nail),
            Line(((25, 6), (65, 46)), Stroke.BOLD),
            Line(((25, 46), (65, 6)), Stroke.BOLD),
        ],
        "ground": [
            *(box(4, 2, 82, 48, Fill.LIGHT), *ribs),
            box(22, 9, 46, 34, Fill.INK),
            box(27, 14, 36, 24, Fill.PAPER),
        ],
    }
    # The caption beside each says all that it shows.
    return {name: Drawing("", 90, 52, tuple(shapes)) for name, shapes in pictures.items()}


def roof_plan(length: Metres, width: Metres, height: Metres) -> Drawing:
    """Draws the areas F, G and H of a roof that has a middle.

    The strips are deeper than to scale.
    """
    along, across = edge_strip(length, height), edge_strip(width, height)
    left, top, wide, deep, strip = 36.0, 36.0, 240, 130, 15
    shapes: list[Shape] = [
        box(left, top, wide, deep, Fill.LIGHT),
        box(left + strip, top + strip, wide - 2 * strip, deep - 2 * strip, Fill.PAPER),
    ]
    corner = 36
    for x, east in ((left, 1), (left + wide, -1)):
        for y, south in ((top, 1), (top + deep, -1)):
            outline = (
                (0, 0),
                (corner, 0),
                (corner, strip),
                (strip, strip),
                (strip, corner),
                (0, corner),
            )
            points = tuple((x + east * dx, y + south * dy) for dx, dy in outline)
            shapes += [
                Line(points, fill=Fill.DARK),
                Label(x + east * 8, y + south * 8 + 3, "F", bold=True),
            ]
    x, y = left + wide / 2, top + deep / 2
    edges = ((x, top + 8), (x, top + deep - 7), (left + 8, y), (left + wide - 7, y))
    shapes += [Label(gx, gy + 3, "G", bold=True) for gx, gy in edges]
    shapes += [Label(x, y - 2, "H", bold=True), Label(x, y + 9, "Nur hier gilt die Richtlinie.")]
    xs = (left, left + corner, left + wide - corner, left + wide)
    ys = (top, top + corner, top + deep - corner, top + deep)
    for i, part in enumerate(("corner", "edge", "corner")):
        shapes += dimension((xs[i], 29), (xs[i + 1], 29), f"{number(getattr(along, part))} m")
        shapes += dimension((29, ys[i]), (29, ys[i + 1]), f"{number(getattr(across, part))} m")
    shapes += [
        *dimension((left, 13), (left + wide, 13), f"Länge {plain(length)} m"),
        *dimension((13, top), (13, top + deep), f"Breite {plain(width)} m"),
        *dimension((left + wide + 7, top), (left + wide + 7, top + strip), ""),
        Label(left + wide + 12, top + 11, f"{number(along.depth)} m", "start"),
        *dimension((left, top + deep + 7), (left + strip, top + deep + 7), ""),
        Label(left + strip + 6, top + deep + 10, f"{number(across.depth)} m", "start"),
    ]
    return Drawing("Flachdach mit den Bereichen F, G und H", 316, 182, tuple(shapes))
