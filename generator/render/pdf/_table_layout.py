"""Sets a Table on paper.

A narrow, long table runs in two halves side by side. One that is too wide is cut into bands, each
with the first column. One that is too long goes on overleaf, under the same heads.
"""

import math
from collections.abc import Sequence
from functools import partial
from itertools import accumulate, pairwise
from typing import NamedTuple

from generator.render.pdf._flow import Density, Flow
from generator.render.pdf._fonts import BOLD, REGULAR, unit_width, wrap
from generator.render.pdf._pen import BODY, LEADING, LEFT, Pen
from generator.tables._sheet import Group, Marked, Row, Table

_GUTTER = 12
_HALVE_FROM = 16  # rows
_STRIPE, _MARK = 0.94, 0.80
_STAR = unit_width("*", REGULAR)


class _Line(NamedTuple):
    """A row, or a group's heading if `row` is None."""

    height: float
    group: Group
    row: Row | None


class _Band:
    """Those columns of a table that are printed side by side, with their measures."""

    def __init__(self, table: Table, columns: Sequence[int], widths: list[float], d: Density):
        self.table, self.columns, self.density = table, columns, d
        self.edges = list(accumulate(widths))  # the first width is that of the groups' column
        self.head_lines = max(table.columns[i].head.count("\n") for i in columns) + 1
        self.head_height = (len(table.spans) + self.head_lines) * d.heads * LEADING + 4
        starts = {i for spans in table.spans for i in accumulate(s.columns for s in spans)}
        self.dividers = [place for place, column in enumerate(columns) if column in starts]
        prose = [
            (index, width - 2 * d.padding)
            for index, width in zip(columns, widths[1:], strict=True)
            if table.columns[index].prose
        ]
        self.lines = []
        for group in table.groups:
            if group.label and not table.group_head:
                self.lines.append(self._heading(group))
            for row in group.rows:
                lines = max((len(self._wrap(row, i, w)) for i, w in prose), default=1)
                self.lines.append(_Line(d.row + (lines - 1) * d.figures * LEADING, group, row))

    def _wrap(self, row: Row, index: int, width: float) -> tuple[str, ...]:
        cell, font = row.cells[index], BOLD if self.table.columns[index].strong else REGULAR
        text = f"{cell}*" if isinstance(cell, Marked) else cell
        return wrap(text, font, self.density.figures, width)

    def _heading(self, group: Group) -> _Line:
        d = self.density
        lines = len(wrap(group.label, BOLD, d.figures, self.edges[-1] - 2 * d.padding))
        return _Line(d.row + (lines - 1) * d.figures * LEADING, group, None)

    def take(self, lines: list[_Line], room: float) -> tuple[list[_Line], list[_Line]]:
        """Splits off the lines that fit into `room`.

        A group that continues gets its heading again.
        """
        heights = accumulate(line.height for line in lines)
        count = max(2, sum(height <= room - self.head_height + 0.01 for height in heights))
        if count < len(lines) and lines[count - 1].row is None and count > 2:
            count -= 1
        rest = lines[count:]
        if rest and rest[0].row and rest[0].group.label and not self.table.group_head:
            rest.insert(0, self._heading(rest[0].group))
        return lines[:count], rest

    def height(self, lines: Sequence[_Line]) -> float:
        return self.head_height + sum(line.height for line in lines)

    def draw(self, halves: list[list[_Line]], pen: Pen, top: float) -> None:
        for index, lines in enumerate(halves):
            left = LEFT + index * (self.edges[-1] + _GUTTER)
            edges = [left + edge for edge in self.edges]
            y = top + self.head_height
            stripe, group = False, None
            for line in lines:
                stripe = line.group is group and line.row is not None and not stripe
                self._draw_line(
                    pen, line, left, edges, y, stripe=stripe, first=line.group is not group
                )
                y, group = y + line.height, line.group
            self._draw_head(pen, left, edges, top, y)

    def _draw_head(
        self, pen: Pen, left: float, edges: list[float], top: float, bottom: float
    ) -> None:
        padding, size = self.density.padding, self.density.heads
        line = size * LEADING
        y = top + line
        for spans in self.table.spans:
            owners = [i for i, span in enumerate(spans) for _ in range(span.columns)]
            for index, span in enumerate(spans):
                places = [p for p, column in enumerate(self.columns) if owners[column] == index]
                if places and span.text:
                    start, end = edges[places[0]], edges[places[-1] + 1]
                    pen.text((start + end) / 2, y - 1, span.text, size, bold=True, align=0.5)
                    pen.rule(start, y - line, start, top + self.head_height, 0.25)
            y += line
        pen.text(left + padding, y, self.table.group_head, size, bold=True)
        for index, (start, end) in zip(self.columns, pairwise(edges), strict=True):
            column = self.table.columns[index]
            right = index > 0 and not (column.prose or column.attached)
            x = end - self._inset() if right else start + padding
            for number, text in enumerate(column.head.split("\n")):
                pen.text(x, y + number * line, text, size, bold=not number, align=right)
        for level, weight in ((top, 0.9), (top + self.head_height, 0.6), (bottom, 0.9)):
            pen.rule(left, level, edges[-1], level, weight)

    def _inset(self) -> float:
        """The gap between a figure and its column's edge.

        A star stands in this gap, so that the commas stay aligned.
        """
        return max(self.density.padding, _STAR * self.density.figures + 0.3)

    def _draw_line(
        self,
        pen: Pen,
        line: _Line,
        left: float,
        edges: list[float],
        top: float,
        *,
        stripe: bool,
        first: bool,
    ) -> None:
        size, padding, inset = self.density.figures, self.density.padding, self._inset()
        baseline, width = top + self.density.row / 2 + size * 0.32, edges[-1] - left
        if stripe:
            pen.shade(left, top, width, line.height, _STRIPE)
        if line.row is None:
            label = line.group.label
            pen.paragraph(
                left + padding, baseline - size * 0.9, label, size, width - 2 * padding, bold=True
            )
        else:
            if first and self.table.group_head:
                pen.text(left + padding, baseline, line.group.label, size, bold=True)
            if line.row.link:
                pen.links.append((top, top + line.height, left, edges[-1], line.row.link))
            for index, (start, end) in zip(self.columns, pairwise(edges), strict=True):
                cell, column = line.row.cells[index], self.table.columns[index]
                marked = isinstance(cell, Marked)
                if marked:
                    pen.shade(start, top, end - start, line.height, _MARK)
                if column.prose or column.attached or not index:
                    text = f"{cell}*" if marked else cell
                    room = end - start - 2 * padding if column.prose else BODY
                    pen.paragraph(
                        start + padding, baseline - size * 0.9, text, size, room, bold=column.strong
                    )
                else:
                    pen.text(end - inset, baseline, cell, size, bold=column.strong, align=1)
                    pen.text(end - inset, baseline, "*" if marked else "", size)
            for place in self.dividers:
                pen.rule(edges[place], top, edges[place], top + line.height, 0.25)
        if first:
            pen.rule(left, top, edges[-1], top)


class TableLayout:
    """Measures a table once, and then places it at any density."""

    def __init__(self, table: Table) -> None:
        self.table = table
        rows = [row.cells for group in table.groups for row in group.rows]
        self.rows = len(rows)
        self.cell_widths = [
            max(unit_width(cell, BOLD if column.strong else REGULAR) for cell in set(cells))
            for column, cells in zip(table.columns, zip(*rows, strict=True), strict=True)
        ]
        if any(isinstance(cells[0], Marked) for cells in rows):
            self.cell_widths[0] += _STAR
        self.head_widths = [_head_width(column.head) for column in table.columns]
        for spans in table.spans:  # a head above several columns needs its share of each
            shares = (_head_width(s.text) / s.columns for s in spans for _ in range(s.columns))
            self.head_widths = list(map(max, self.head_widths, shares))
        labels = [table.group_head, *(group.label for group in table.groups)]
        self.label_width = max(unit_width(t, BOLD) for t in labels) if table.group_head else 0

    def place(self, flow: Flow) -> None:
        density = flow.density
        bands, halves = self._bands(density)
        caption = (density.text + 1) * LEADING + 3 if self.table.caption else 0
        whole = caption + sum(band.height(band.lines) / halves + density.gap for band in bands)
        if whole - density.gap <= flow.capacity and flow.used > flow.capacity / 3:
            flow.need(whole - density.gap)  # rather than start it at the foot of a page
        captioned = 0
        for band in bands:
            rest = band.lines
            while rest:
                flow.need(caption + band.height(rest[:4]))
                if caption and captioned < len(flow.pages):
                    flow.add(caption, partial(self._draw_caption, density))
                    captioned = len(flow.pages)
                parts, rest = self._fill(band, rest, flow.room, halves)
                flow.add(max(map(band.height, parts)), partial(band.draw, parts))
                if rest:
                    flow.need(math.inf)
            flow.end_block()

    def _draw_caption(self, density: Density, pen: Pen, top: float) -> None:
        pen.text(LEFT, top + density.text, self.table.caption, density.text + 1, bold=True)

    def _fill(
        self, band: _Band, lines: list[_Line], room: float, halves: int
    ) -> tuple[list[list[_Line]], list[_Line]]:
        if halves == 1:
            part, rest = band.take(lines, room)
            return [part], rest
        even = (band.height(lines) + band.head_height + band.density.row) / 2
        first, rest = band.take(lines, min(room, even))
        second, rest = band.take(rest, room)
        return [first, second] if second else [first], rest

    def _bands(self, density: Density) -> tuple[list[_Band], int]:
        """Cuts the table into bands.

        Also returns whether each is printed in 1 piece or in 2 halves.
        """
        table, padding = self.table, 2 * density.padding
        label = self.label_width and self.label_width * density.figures + padding
        widths = [
            max(cell * density.figures, head * density.heads) + padding + 1.5
            for cell, head in zip(self.cell_widths, self.head_widths, strict=True)
        ]
        half = (BODY - _GUTTER) / 2
        halves = 2 if label + sum(widths) <= half and self.rows >= _HALVE_FROM else 1
        target = (half if halves == 2 else BODY) - label
        prose = [i for i, column in enumerate(table.columns) if column.prose]
        if prose:
            _share(widths, prose, target)
        count = math.ceil(sum(widths[1:]) / (target - widths[0]) - 1e-9)
        while True:
            step = math.ceil((len(widths) - 1) / count)
            cuts = [[0, *range(i, min(i + step, len(widths)))] for i in range(1, len(widths), step)]
            widest = max(sum(widths[i] for i in cut) for cut in cuts)
            if widest <= target + 1e-6 or step == 1:
                break
            count += 1
        spare = (target - widest) / (step + 1)
        return [
            _Band(table, cut, [label, *(widths[i] + spare for i in cut)], density) for cut in cuts
        ], halves


def _head_width(head: str) -> float:
    """The width of a head at a size of 1 pt."""
    name, _, unit = head.partition("\n")
    return max(unit_width(name, BOLD), unit_width(unit, REGULAR))


def _share(widths: list[float], prose: list[int], target: float) -> None:
    """Shares the remaining width among the prose columns, starting with the narrowest."""
    left = target - sum(width for index, width in enumerate(widths) if index not in prose)
    ordered = sorted(prose, key=widths.__getitem__)
    for served, index in enumerate(ordered):
        share = left / (len(ordered) - served)
        widths[index] = share if index == ordered[-1] else min(widths[index], share)
        left -= widths[index]
