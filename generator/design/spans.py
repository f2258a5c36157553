"""The uniform load that a profiled sheet carries over 1, 2 or 3 equal, fully loaded spans.

The beam is that of `_beam.py`, and the checks those of `_checks.py`, for an array of lengths.
Lengths are in m. Loads are characteristic, in kN/m². Resistances are for each metre of width.
"""

from dataclasses import replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from generator.catalog.records._constants import CONSTANTS
from generator.catalog.records._profiles import UP_EVERY, Gauge, Loading, Material, Resistance
from generator.design._beam import Array, Effects, table_beam
from generator.design._checks import (
    MODULI,
    SPAN_OVER_DEFLECTION,
    Check,
    Limit,
    deflection_loads,
    pull_through_loads,
    pull_through_reaction,
    resisted_loads,
    stiffness,
)
from generator.design._ranges import not_negative, positive
from generator.design._span_ranges import check_spans
from generator.design.rounding import NOISE
from generator.reading._quantities import Kilonewtons, KilonewtonsPerSquareMetre, Metres

__all__ = [
    "BEAMS",
    "MODULI",
    "SPAN_OVER_DEFLECTION",
    "Array",
    "Beam",
    "Check",
    "Limit",
    "allowable_loads",
    "carries",
    "deflection_load",
    "fastener_force",
    "is_walkable",
    "lacks_pull_through",
    "resistance",
    "strength_loads",
    "walking_span",
]


class Beam(NamedTuple):
    """Factors on w·L² for moments, on w·L for forces, and on w·L⁴/EI for the deflection."""

    field_moment: float
    end_reaction: float
    deflection: float
    support_moment: float = 0
    inner_reaction: float = 0
    shear: float = 0


def _factors(spans: int) -> Beam:
    """The largest effects on equal spans of 1 m, without the noise in their last digits."""
    effects = table_beam(spans, 1)._asdict()
    return Beam(*(float(f"{effects[f'{name}s'].max(initial=0):.14g}") for name in Beam._fields))


BEAMS = {spans: _factors(spans) for spans in (1, 2, 3)}


def _effects(spans: int, length: Array) -> Effects:
    """The largest effects at each length. With up to three spans, they meet at the same support."""
    check_spans(spans, length)
    beam, inner = BEAMS[spans], np.asarray(length) if spans > 1 else np.empty(0)
    return Effects(
        bays=length,
        field_moments=beam.field_moment * length**2,
        deflections=beam.deflection * length**4,
        end_reactions=beam.end_reaction * length,
        support_moments=beam.support_moment * inner**2,
        inner_reactions=beam.inner_reaction * inner,
        shears=beam.shear * inner,
    )


def resistance(gauge: Gauge, loading: Loading) -> Resistance:
    """Returns a sheet's resistances under a loading.

    Corrugated sheet that is fixed in every second rib has half of each support value, but the whole
    field moment (Z-14.1-621, Anlagen 1.2 to 6.2, footnote 5).
    """
    factor = gauge.type.second_rib_factor
    if loading in gauge.resistances or factor is None:
        return gauge.resistances[loading]
    full = gauge.resistances[UP_EVERY]
    return replace(
        full,
        loading=loading,
        r_a=full.r_a * factor,
        m_c=full.m_c * factor,
        m_0=full.m_0 and full.m_0 * factor,
        r_0=full.r_0 and full.r_0 * factor,
        r_w=full.r_w and full.r_w * factor,
        v_w=full.v_w and full.v_w * factor,
    )


def lacks_pull_through(gauge: Gauge, loading: Loading) -> bool:
    """Tells whether aluminium under uplift lacks the pull-through value that an answer needs."""
    return loading.upward and gauge.type.material is Material.ALUMINIUM and not gauge.pull_through


def fastener_force(
    gauge: Gauge, loading: Loading, spans: int, length: Metres, load: KilonewtonsPerSquareMetre
) -> Kilonewtons:
    """The design force on a fastener: the largest reaction, over the width that it holds."""
    check_spans(spans, length)
    not_negative(load=load)
    beam = BEAMS[spans]
    reaction = CONSTANTS.gamma_f * load * max(beam.end_reaction, beam.inner_reaction) * length
    return reaction * loading.ribs_per_fastener * gauge.type.pitch_mm / 1000


def strength_loads(gauge: Gauge, loading: Loading, spans: int, length: Array) -> dict[Check, Array]:
    """The allowable load by each check for which the source has values."""
    effects = _effects(spans, length)
    loads = resisted_loads(effects, resistance(gauge, loading))
    if holds := pull_through_reaction(gauge, loading):
        largest = effects.inner_reactions if spans > 1 else effects.end_reactions
        loads[Check.PULL_THROUGH] = pull_through_loads(largest, holds)
    return loads


def deflection_load(
    gauge: Gauge, loading: Loading, spans: int, length: Array, limit: Limit
) -> Array:
    """The load that bends the sheet to the limit, with I+ downward and I− upward."""
    ratio = SPAN_OVER_DEFLECTION[limit]
    return deflection_loads(_effects(spans, length), stiffness(gauge, loading), ratio)


def allowable_loads(
    gauge: Gauge, loading: Loading, spans: int, length: Array
) -> dict[Limit, Array] | None:
    """The allowable loads by strength alone, and by strength and each deflection limit."""
    if lacks_pull_through(gauge, loading):
        return None
    strength = np.min(list(strength_loads(gauge, loading, spans, length).values()), axis=0)
    return {Limit.STRENGTH: strength} | {
        limit: np.minimum(strength, deflection_load(gauge, loading, spans, length, limit))
        for limit in SPAN_OVER_DEFLECTION
    }


def walking_span(gauge: Gauge, spans: int) -> Metres | None:
    """L_gr, up to which one may walk on the sheet without spreading the load (footnote 10)."""
    positive(spans=spans)
    return gauge.section.l_gr_single_m if spans == 1 else gauge.section.l_gr_multi_m


def is_walkable(gauge: Gauge, spans: int, length: Metres) -> bool:
    """Tells whether one may walk on a span. Without an L_gr, no span is walkable."""
    positive(length=length)
    return length <= (walking_span(gauge, spans) or 0)


def carries(allowable: Array, load: KilonewtonsPerSquareMetre) -> NDArray[np.bool_]:
    """Tells, for each allowable load, whether it is at least `load`. A tie passes."""
    not_negative(load=load)
    return load <= allowable * (1 + NOISE)
