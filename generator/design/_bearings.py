"""A sheet's downward resistances on bearings of any width. js/design/bearings.js is the twin."""

from collections.abc import Sequence
from dataclasses import replace

from generator.catalog.records._profiles import Gauge, Loading, Resistance
from generator.design._ranges import positive
from generator.reading._quantities import Millimetres

# The values that depend on the inner bearing: M0, M_c, R0 and R_w.
AT_INNER_BEARING = ("m_0", "m_c", "r_0", "r_w")


def is_reached(loading: Loading, end: Millimetres, inner: Millimetres | None) -> bool:
    """Tells whether the real bearings are as wide as a loading's. One span has no inner bearing."""
    positive(end=end, inner=inner)
    return end >= loading.end_bearing and (inner is None or inner >= loading.inner_bearing)


def can_interpolate(listed: Sequence[Resistance]) -> bool:
    """Tells whether all listed loadings have all four values, and the same kind of interaction."""
    complete = all(getattr(row, name) for row in listed for name in AT_INNER_BEARING)
    return complete and len({(row.epsilon, row.mv_limit, not row.v_w) for row in listed}) == 1


def on_inner_bearing(listed: Sequence[Resistance], inner: Millimetres) -> Resistance:
    """The values at an inner bearing.

    Between two listed widths they are interpolated (T13-175, footnote 5). Below the narrowest they
    fall in proportion (footnote 4), and above the widest they do not rise. All other values are
    those of the narrower listed bearing.
    """
    by_width = {row.loading.inner_bearing: row for row in reversed(listed)}
    below = max((width for width in by_width if width <= inner), default=None)
    above = min((width for width in by_width if width > inner), default=None)
    if below is None:
        row = by_width[min(by_width)]
        share = inner / row.loading.inner_bearing
        return replace(row, **{name: share * getattr(row, name) for name in AT_INNER_BEARING})
    if above is None:
        return by_width[below]
    low, high, share = by_width[below], by_width[above], (inner - below) / (above - below)
    between = {
        name: getattr(low, name) + share * (getattr(high, name) - getattr(low, name))
        for name in AT_INNER_BEARING
    }
    return replace(low, **between)


def resistance_on(gauge: Gauge, end: Millimetres, inner: Millimetres | None) -> Resistance | None:
    """The downward resistances on these bearings, or None if the source lists none so narrow.

    R_A is never interpolated: it is that of the widest listed end bearing that is reached. A
    profile that cannot be interpolated takes the widest listed loading that both bearings reach.
    """
    listed = [row for loading, row in sorted(gauge.resistances.items()) if not loading.upward]
    reached = [row for row in listed if is_reached(row.loading, end, inner)]
    is_listed = any(
        (row.loading.end_bearing, row.loading.inner_bearing) == (end, inner) for row in reached
    )
    if inner is None or is_listed or not can_interpolate(listed):
        return reached[-1] if reached else None
    ends = [row for row in listed if end >= row.loading.end_bearing]
    if not ends:
        return None
    at_end, inside = (
        max(ends, key=lambda row: row.loading.end_bearing),
        on_inner_bearing(listed, inner),
    )
    return replace(inside, r_a=at_end.r_a, m_f=min(at_end.m_f, inside.m_f))
