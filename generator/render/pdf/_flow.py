"""Stacks pieces of known height onto pages. Nothing is drawn until the arrangement is chosen."""

from collections.abc import Callable
from typing import NamedTuple

from generator.render.pdf._pen import SMALL, Pen

Draw = Callable[[Pen, float], object]  # is given the y of its top


class Density(NamedTuple):
    """Type sizes, the height of a table's row, and the room beside a cell and between blocks."""

    figures: float
    text: float
    row: float
    padding: float
    gap: float
    heads: float = SMALL


# A sheet takes the first of these that needs no more pages than a later one.
DENSITIES = (
    Density(figures=10, text=10, row=15, padding=4, gap=12),
    Density(figures=9, text=9, row=13, padding=3, gap=9),
    Density(figures=8.5, text=8.5, row=11.8, padding=2.5, gap=7),
    Density(figures=8.5, text=8, row=11, padding=2.5, gap=6),
    Density(figures=8, text=8, row=10, padding=2, gap=5),
)
# A card's side or a handbook's sheet must not run over, so its rows may stand closer.
FITTED = (
    *DENSITIES[:2],
    DENSITIES[2],
    Density(figures=9, text=8, row=10.4, padding=2, gap=5),
    DENSITIES[3],
    Density(figures=8.5, text=8, row=10.2, padding=2, gap=5),
    DENSITIES[4],
    Density(figures=8, text=8, row=9.2, padding=2, gap=3),
)


class Flow:
    def __init__(self, capacity: float, density: Density) -> None:
        self.capacity = capacity
        self.density = density
        self.pages: list[list[tuple[float, Draw]]] = [[]]
        self.used = 0.0

    @property
    def room(self) -> float:
        return self.capacity - self.used

    def need(self, height: float) -> None:
        """Starts a new page, unless `height` still fits on this one."""
        if height > self.room and self.pages[-1]:
            self.pages.append([])
            self.used = 0

    def add(self, height: float, draw: Draw) -> None:
        self.need(height)
        self.pages[-1].append((self.used, draw))
        self.used += height

    def end_block(self) -> None:
        self.used += self.density.gap
