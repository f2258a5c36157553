"""The verdict on one dome: spacing, force, and whether the guideline covers it."""

from collections.abc import Sequence
from enum import IntEnum, StrEnum
from functools import cache
from typing import NamedTuple

from generator.catalog.records._sizes import Size
from generator.design import kerb
from generator.design._ranges import positive
from generator.design.rounding import at_most, round_up
from generator.design.wind import SHELTERED, Exposure
from generator.reading._quantities import Kilonewtons, KilonewtonsPerSquareMetre


class Status(StrEnum):
    GUIDELINE = "guideline"
    PREDESIGN = "predesign"
    FAILS = "fails"
    UNSUITABLE = "unsuitable"


class Gap(StrEnum):
    """Why the guideline does not cover an answer."""

    WIND = "wind"
    AREA = "area"
    BUILDING = "building"
    SIZE = "size"
    FASTENER = "fastener"
    RESISTANCE = "resistance"


class Footing(IntEnum):
    """How much evidence there is for a fastener on a base."""

    DOUBTED = 0  # its approval may not cover sheet this thin
    LISTED = 1
    APPROVED = 2  # an approval covers it, with its plug
    KNOWN = 3  # a formula or an approval gives its resistance


class Verdict(NamedTuple):
    """The result for one fastener. Its figures are rounded for output, after all comparisons."""

    status: Status
    gaps: tuple[Gap, ...] = ()
    pattern: kerb.Pattern | None = None
    force: Kilonewtons | None = None
    utilisation: float | None = None  # where the resistance is known
    required: Kilonewtons | None = None  # where the resistance is unknown


UNSUITABLE = Verdict(Status.UNSUITABLE)


@cache
def verdict(
    size: Size,
    q: KilonewtonsPerSquareMetre,
    resistance: Kilonewtons | None,
    printed_force: Kilonewtons | None,
    gaps: tuple[Gap, ...],
    exposure: Exposure = SHELTERED,
) -> Verdict:
    """Finds a dome's spacing, screw force and status.

    `printed_force` is Anlage 5's at 300 mm, by which FVLR 03, 5.2 chooses fasteners. `gaps` are
    those of the wind case, the size and the fastener.
    """
    positive(printed_force=printed_force)
    spacing = kerb.recommended_spacing(size, q, resistance, exposure)
    if spacing is None:
        return Verdict(Status.FAILS)
    force = kerb.screw_force(size, q, spacing, exposure)
    if exposure.area is not SHELTERED.area:
        gaps += (Gap.AREA,)
    if exposure.building is not SHELTERED.building:
        gaps += (Gap.BUILDING,)
    if resistance and printed_force and not at_most(printed_force, resistance):
        gaps += (Gap.RESISTANCE,)
    return Verdict(
        status=Status.PREDESIGN if gaps else Status.GUIDELINE,
        gaps=gaps,
        pattern=kerb.pattern(size, spacing),
        force=round_up(force),
        utilisation=round_up(force / resistance) if resistance else None,
        required=None if resistance else round_up(max(force, printed_force or 0)),
    )


def headline(verdicts: Sequence[Verdict], footings: Sequence[Footing] = ()) -> int:
    """Picks the fastener that leads an answer: the one with the most screws.

    On a tie it prefers one of Anlage 3, then a pre-design to a covered result, and then the higher
    footing. Returns its index.
    """
    ranks = [
        (
            each.pattern.screws if each.pattern else 0,
            Gap.FASTENER not in each.gaps,
            each.status is Status.PREDESIGN,
            footing,
        )
        for each, footing in zip(
            verdicts, footings or [Footing.LISTED] * len(verdicts), strict=True
        )
    ]
    return ranks.index(max(ranks))
