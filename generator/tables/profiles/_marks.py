"""The mark on a profile's sheets, answers and CSV rows that rest on an unconfirmed value."""

from collections.abc import Iterable, Sequence

from generator.catalog.own._findings import MARK
from generator.catalog.profiles import UP_SECOND, Gauge, Loading, Profile
from generator.design.choice import wind_loadings
from generator.design.domes import Status
from generator.tables.sheet import Banner, Dataset
from generator.tables.wording import SIGNS, number


def _thicknesses(gauges: Iterable[Gauge], loadings: Iterable[Loading]) -> list[float]:
    used = set(loadings)
    return [gauge.thickness for gauge in gauges if used.intersection(gauge.marked)]


def banners(gauges: Iterable[Gauge], loadings: Iterable[Loading]) -> tuple[Banner, ...]:
    """One if these thicknesses have a marked value under these loadings, and else none."""
    if not (marked := _thicknesses(gauges, loadings)):
        return ()
    reason = f"Betrifft {' / '.join(map(number, marked))} mm. Mit der Zulassung vergleichen."
    return (Banner(Status.PREDESIGN, f"{SIGNS[Status.PREDESIGN]} {MARK}", reason),)


def of_deck(profile: Profile) -> tuple[Banner, ...]:
    """A deck's answer compares all thicknesses and bearings, and is fixed in every rib."""
    return banners(profile.gauges, (each for each in profile.loadings if each != UP_SECOND))


def of_wall(profile: Profile, gauge: Gauge) -> tuple[Banner, ...]:
    return banners([gauge], wind_loadings(profile).values())


def remark(marks: Sequence[Banner]) -> dict[str, str]:
    """The further key of a marked answer's rows."""
    return {"remark": MARK} if marks else {}


def with_remarks(dataset: Dataset, marked: Sequence[bool]) -> Dataset:
    """Adds the column `remark`, but only to a table that has a marked row."""
    if not any(marked):
        return dataset
    rows = [(*row, MARK if flag else None) for row, flag in zip(dataset.rows, marked, strict=True)]
    return Dataset(dataset.name, (*dataset.columns, "remark"), rows)
