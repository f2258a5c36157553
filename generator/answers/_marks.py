"""Tells which answers for a profile rest on a doubtful value that is not confirmed."""

from collections.abc import Iterable, Sequence

from generator.catalog.records._confirmed import MARK
from generator.catalog.records._profiles import UP_SECOND, Gauge, Loading, Profile
from generator.design.choice import wind_loadings
from generator.reading._quantities import Millimetres


def marked(gauges: Iterable[Gauge], loadings: Iterable[Loading]) -> list[Millimetres]:
    """Lists the thicknesses that have a marked value under any of these loadings."""
    used = set(loadings)
    return [gauge.thickness for gauge in gauges if used.intersection(gauge.marked)]


def marked_in_deck(profile: Profile) -> list[Millimetres]:
    """Lists them for a deck, which is fixed in every rib and tried in all thicknesses."""
    return marked(profile.gauges, (each for each in profile.loadings if each != UP_SECOND))


def marked_in_wall(profile: Profile, gauge: Gauge) -> list[Millimetres]:
    return marked([gauge], wind_loadings(profile).values())


def remark(thicknesses: Sequence[Millimetres]) -> dict[str, str]:
    """Returns the extra key of an answer's rows, if any thickness is marked."""
    return {"remark": MARK} if thicknesses else {}
