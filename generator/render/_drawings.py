"""Writes a Drawing as SVG, or into a PDF page."""

from markupsafe import Markup, escape

from generator.render.pdf._pen import HEIGHT, Pen
from generator.tables._drawing import LABEL_SIZE, Circle, Drawing, Fill, Label, Line, Shape, Stroke

# The SVG takes the same from the stylesheet, by class, so that it follows the colour scheme.
_WEIGHTS = {Stroke.THIN: 0.5, Stroke.BOLD: 1.2, Stroke.DASHED: 0.4, Stroke.FAINT: 0.3}
_GREYS = {Fill.PAPER: 1, Fill.LIGHT: 0.92, Fill.DARK: 0.74, Fill.INK: 0}
_ALIGNS = {"start": 0, "middle": 0.5, "end": 1}


def to_svg(drawing: Drawing) -> Markup:
    return Markup(
        f'<svg class="drawing" role="img" aria-label="{escape(drawing.description)}" '
        f'viewBox="0 0 {drawing.width:g} {drawing.height:.1f}" font-size="{LABEL_SIZE + 1:g}">'
        f"{''.join(map(_element, drawing.shapes))}</svg>"
    )


def _element(shape: Shape) -> str:
    if isinstance(shape, Label):
        x, y = f"{shape.x:.1f}", f"{shape.y:.1f}"
        turn = f' transform="rotate(-90 {x} {y})"' if shape.upright else ""
        weight = ' font-weight="bold"' if shape.bold else ""
        place = f'x="{x}" y="{y}" text-anchor="{shape.anchor}"'
        return f"<text {place}{turn}{weight}>{escape(shape.text)}</text>"
    style = f'class="{f"{shape.stroke} fill-{shape.fill} {shape.name}".strip()}"'
    if isinstance(shape, Circle):
        return f'<circle {style} cx="{shape.x:.1f}" cy="{shape.y:.1f}" r="{shape.radius:g}"/>'
    points = " ".join(f"{x:.1f},{y:.1f}" for x, y in shape.points)
    return f'<{"polyline" if shape.fill is Fill.NONE else "polygon"} {style} points="{points}"/>'


def draw(pen: Pen, drawing: Drawing, left: float, top: float) -> None:
    for shape in drawing.shapes:
        if isinstance(shape, Label):
            x, y, align = left + shape.x, top + shape.y, _ALIGNS[shape.anchor]
            pen.text(
                x, y, shape.text, LABEL_SIZE, bold=shape.bold, align=align, upright=shape.upright
            )
        else:
            _outline(pen, shape, left, HEIGHT - top)


def _outline(pen: Pen, shape: Line | Circle, left: float, top: float) -> None:
    canvas, filled = pen.canvas, shape.fill is not Fill.NONE
    canvas.saveState()
    canvas.setLineWidth(_WEIGHTS[shape.stroke])
    if shape.stroke is Stroke.FAINT:
        canvas.setStrokeGray(0.65)
    if shape.stroke is Stroke.DASHED:
        canvas.setDash(3, 2)
    if filled:
        canvas.setFillGray(_GREYS[shape.fill])
    if isinstance(shape, Circle):
        canvas.circle(left + shape.x, top - shape.y, shape.radius, fill=filled)
    else:
        path = canvas.beginPath()
        for index, (x, y) in enumerate(shape.points):
            (path.lineTo if index else path.moveTo)(left + x, top - y)
        if filled:
            path.close()
        canvas.drawPath(path, fill=filled)
    canvas.restoreState()
