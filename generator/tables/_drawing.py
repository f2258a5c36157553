"""A drawing, made once for both SVG and PDF. Units are points, from the top left."""

from enum import StrEnum
from typing import Literal, NamedTuple

Point = tuple[float, float]
LABEL_SIZE = 8.5


class Stroke(StrEnum):
    THIN = "thin"
    BOLD = "bold"
    DASHED = "dashed"
    FAINT = "faint"


class Fill(StrEnum):
    NONE = "none"
    PAPER = "paper"
    LIGHT = "light"
    DARK = "dark"
    INK = "ink"


class Line(NamedTuple):
    """A line through points. With a fill it is closed. `name` lets the finder pick it out."""

    points: tuple[Point, ...]
    stroke: Stroke = Stroke.THIN
    fill: Fill = Fill.NONE
    name: str = ""


class Circle(NamedTuple):
    x: float
    y: float
    radius: float
    stroke: Stroke = Stroke.THIN
    fill: Fill = Fill.NONE
    name: str = ""


class Label(NamedTuple):
    x: float
    y: float
    text: str
    anchor: Literal["start", "middle", "end"] = "middle"
    bold: bool = False
    upright: bool = False  # turned to read from the right


Shape = Line | Circle | Label


class Drawing(NamedTuple):
    description: str
    width: float
    height: float
    shapes: tuple[Shape, ...]


def box(x: float, y: float, width: float, height: float, fill: Fill) -> Line:
    return Line(((x, y), (x + width, y), (x + width, y + height), (x, y + height)), fill=fill)


def dimension(start: Point, end: Point, text: str) -> list[Shape]:
    """Draws a horizontal or vertical dimension line, with its text above it or to its left."""
    (x1, y1), (x2, y2) = start, end
    slashes = [Line(((x - 2.5, y + 2.5), (x + 2.5, y - 2.5))) for x, y in (start, end)]
    if y1 == y2:
        return [Line((start, end)), *slashes, Label((x1 + x2) / 2, y1 - 4, text)]
    return [Line((start, end)), *slashes, Label(x1 - 4, (y1 + y2) / 2, text, upright=True)]
