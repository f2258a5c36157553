"""Drawings for profiles: a schematic section and a load–span chart."""

import math
from collections.abc import Mapping, Sequence

from generator.catalog.records._profiles import ProfileType, Shape as ProfileShape
from generator.tables._drawing import Drawing, Label, Line, Shape, Stroke, dimension
from generator.tables._wording import number, plain

_HEIGHT = 190


def section(kind: ProfileType) -> Drawing:
    """Draws two ribs of a profile. Only height and pitch are known, so the shape is schematic."""
    scale = min(80 / kind.pitch_mm, 90 / kind.height_mm)
    pitch, height, left, bottom = kind.pitch_mm * scale, kind.height_mm * scale, 30, 28.0
    if kind.shape is ProfileShape.CORRUGATED:
        outline = [(i / 16, (1 - math.cos(math.pi * i / 8)) / 2) for i in range(33)]
    else:
        rib = ((0, 0), (0.12, 0), (0.32, 1), (0.68, 1), (0.88, 0), (1, 0))
        outline = [(n + x, y) for n in (0, 1) for x, y in rib]
    bottom += height
    crest = bottom - height - 10
    shapes = [
        Line(tuple((left + x * pitch, bottom - y * height) for x, y in outline), Stroke.BOLD),
        *dimension(
            (left + pitch / 2, crest), (left + 1.5 * pitch, crest), f"{plain(kind.pitch_mm)} mm"
        ),
        *dimension(
            (left - 10, bottom - height), (left - 10, bottom), f"{plain(kind.height_mm)} mm"
        ),
        Label(left + pitch, bottom + 16, "Form nur schematisch"),
    ]
    return Drawing(f"Querschnitt von {kind.name}", 200, bottom + 22, tuple(shapes))


def load_chart(lengths: Sequence[float], curves: Mapping[float, Sequence[float]]) -> Drawing:
    """Draws load over span, with a curve for each thickness. The load axis is logarithmic."""
    left, right, top, bottom = 36, 240, 18, _HEIGHT - 28
    loads = [load for curve in curves.values() for load in curve]
    steps = [factor * 10.0**power for power in range(-6, 7) for factor in (1, 2, 5)]
    low = max((step for step in steps if step <= min(loads)), default=steps[0])
    high = min((step for step in steps if step >= max(loads)), default=steps[-1])

    def x(length: float) -> float:
        return left + (right - left) * (length - lengths[0]) / (lengths[-1] - lengths[0])

    def y(load: float) -> float:
        return bottom - (bottom - top) * math.log(load / low) / math.log(high / low)

    shapes: list[Shape] = [
        Label(2, 9, "Last in kN/m²", "start"),
        Label((left + right) / 2, _HEIGHT - 3, "Stützweite in m"),
    ]
    for load in (step for step in steps if low <= step <= high):
        shapes.append(Line(((left, y(load)), (right, y(load))), Stroke.FAINT))
        shapes.append(Label(left - 4, y(load) + 3, plain(load), "end"))
    for length in lengths[:: math.ceil(len(lengths) / 8)]:
        shapes.append(Line(((x(length), top), (x(length), bottom)), Stroke.FAINT))
        shapes.append(Label(x(length), bottom + 11, plain(length)))
    level = bottom + 9.0
    for thickness, curve in curves.items():
        points = tuple((x(length), y(load)) for length, load in zip(lengths, curve, strict=True))
        level = min(points[-1][1], level - 9)  # so that the names never overlap
        shapes += [
            Line(points, Stroke.BOLD),
            Line((points[-1], (right + 9, level))),
            Label(right + 11, level + 3, f"{number(thickness)} mm", "start"),
        ]
    return Drawing("Zulässige Last über der Stützweite", 288, _HEIGHT, tuple(shapes))
