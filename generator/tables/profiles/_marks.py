"""The mark on a profile's sheets, answers and CSV rows that rest on an unconfirmed value."""

from collections.abc import Sequence

from generator.catalog.records._confirmed import MARK
from generator.design.domes import Status
from generator.tables._sheet import Banner, Dataset
from generator.tables._wording import SIGNS, number


def banners(thicknesses: Sequence[float]) -> tuple[Banner, ...]:
    """Returns a banner that names the marked thicknesses, or nothing if there are none."""
    if not thicknesses:
        return ()
    reason = f"Betrifft {' / '.join(map(number, thicknesses))} mm. Mit der Zulassung vergleichen."
    return (Banner(Status.PREDESIGN, f"{SIGNS[Status.PREDESIGN]} {MARK}", reason),)


def with_remarks(dataset: Dataset, marked: Sequence[bool]) -> Dataset:
    """Adds the column `remark`, but only to a table that has a marked row."""
    if not any(marked):
        return dataset
    rows = [(*row, MARK if flag else None) for row, flag in zip(dataset.rows, marked, strict=True)]
    return Dataset(dataset.name, (*dataset.columns, "remark"), rows)
