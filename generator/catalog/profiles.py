"""The file formats of profiles, and the records that join them."""

import datetime
import re
from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from generator.catalog.domes import THICKNESS_HEADS
from generator.catalog.errors import InputError, quoted
from generator.catalog.names import one_of, parse_identifier, parse_source
from generator.catalog.quantities import (
    Force,
    Kilonewtons,
    KilonewtonsPerMetre,
    Metres,
    Millimetres,
    Number,
)
from generator.catalog.table import column

_THICKNESS = Number("mm", 0.3, 5)
_LENGTH = Number("m", 0.05, 20)
_MOMENT = Number("kNm/m", most=300)
_REACTION = Number("kN/m", most=500)
_INERTIA = Number("cm⁴/m", 0.01)
_NOTE_HEADS = ("Hinweis", "Anmerkung", "Bemerkung")


class Material(StrEnum):
    STEEL = "steel"
    ALUMINIUM = "aluminium"


class Shape(StrEnum):
    TRAPEZOID = "trapezoid"
    CORRUGATED = "corrugated"


class Loading(NamedTuple):
    """Uplift, fixed in every rib or every second; or downward load on bearings in mm."""

    ribs_per_fastener: int = 0
    end_bearing: int = 0
    inner_bearing: int = 0

    @property
    def upward(self) -> bool:
        return self.ribs_per_fastener > 0

    def __str__(self) -> str:
        if self.upward:
            return "up-every" if self.ribs_per_fastener == 1 else "up-second"
        return f"down-{self.end_bearing}-{self.inner_bearing}"


UP_EVERY = Loading(ribs_per_fastener=1)
UP_SECOND = Loading(ribs_per_fastener=2)


def parse_loading(text: str) -> Loading:
    name = re.sub(r"[ _–]", "-", text.lower())
    if match := re.fullmatch(r"down-([1-9][0-9]{1,2})-([1-9][0-9]{1,2})", name):
        return Loading(end_bearing=int(match[1]), inner_bearing=int(match[2]))
    for loading in (UP_EVERY, UP_SECOND):
        if name == str(loading):
            return loading
    raise InputError(
        f"{quoted(text)} is not up-every, up-second, or down with its bearings, like down-40-60."
    )


def parse_date(text: str) -> datetime.date:
    for form in ("%Y-%m-%d", "%d.%m.%Y", "%d.%m.%y"):
        try:
            return datetime.datetime.strptime(text, form).date()
        except ValueError:
            continue
    raise InputError(f"{quoted(text)} is not a date like 2031-12-31 or 31.12.2031.")


@dataclass(frozen=True)
class ProfileType:
    """A row of profiles.csv. `second_rib_factor` derives `up-second` from `up-every`."""

    profile: str = column(parse_identifier, "Profil", key=True)
    name: str = column(str, "Bezeichnung")
    material: Material = column(one_of(Material, Stahl="steel", Alu="aluminium"), "Werkstoff")
    shape: Shape = column(one_of(Shape, Trapez="trapezoid", Welle="corrugated"), "Form")
    height_mm: Millimetres = column(Number("mm", 5, 500), "Höhe", "Profilhöhe")
    pitch_mm: Millimetres = column(Number("mm", 30, 1000), "Rippenbreite", "Rippenabstand")
    span_from_m: Metres | None = column(_LENGTH, "Stützweite von", optional=True)
    span_to_m: Metres | None = column(_LENGTH, "Stützweite bis", optional=True)
    span_step_m: Metres | None = column(_LENGTH, "Schritt", optional=True)
    second_rib_factor: float | None = column(Number(most=1), "Faktor zweite Rippe", optional=True)
    screw: str | None = column(str, "Schraube", optional=True)
    valid_until: datetime.date | None = column(parse_date, "gültig bis", optional=True)
    conditions: str | None = column(str, "Bedingungen", optional=True)
    source: str = column(parse_source, "Quelle")
    note: str | None = column(str, *_NOTE_HEADS, optional=True)


@dataclass(frozen=True)
class Section:
    """Section values for one thickness. The areas and radii are on record, but no check's."""

    profile: str = column(str, "Profil", key=True)
    thickness_mm: Millimetres = column(_THICKNESS, *THICKNESS_HEADS, key=True)
    weight_kn_m2: float | None = column(Number("kN/m²", most=1), "Eigenlast", optional=True)
    i_down_cm4_m: float = column(_INERTIA, "I unten", "I plus")
    i_up_cm4_m: float = column(_INERTIA, "I oben", "I minus")
    l_gr_single_m: Metres | None = column(_LENGTH, "Grenzstützweite Einfeld", optional=True)
    l_gr_multi_m: Metres | None = column(_LENGTH, "Grenzstützweite Mehrfeld", optional=True)
    a_g_cm2_m: float | None = column(Number("cm²/m"), optional=True)
    i_g_cm: float | None = column(Number("cm"), optional=True)
    z_g_cm: float | None = column(Number("cm"), optional=True)
    a_eff_cm2_m: float | None = column(Number("cm²/m"), optional=True)
    i_eff_cm: float | None = column(Number("cm"), optional=True)
    z_eff_cm: float | None = column(Number("cm"), optional=True)
    source: str = column(parse_source, "Quelle")
    note: str | None = column(str, *_NOTE_HEADS, optional=True)


@dataclass(frozen=True)
class Resistance:
    """Characteristic resistances for one thickness and loading, for each metre of width."""

    profile: str = column(str, "Profil", key=True)
    thickness_mm: Millimetres = column(_THICKNESS, *THICKNESS_HEADS, key=True)
    loading: Loading = column(parse_loading, "Lastfall", "Belastung", key=True)
    m_f: float = column(_MOMENT, "Feldmoment")
    r_a: KilonewtonsPerMetre = column(_REACTION, "Endauflagerkraft")
    m_0: float | None = column(_MOMENT, optional=True)
    r_0: KilonewtonsPerMetre | None = column(_REACTION, optional=True)
    m_c: float = column(_MOMENT, "Stützmoment")
    r_w: KilonewtonsPerMetre | None = column(_REACTION, "Zwischenauflagerkraft", optional=True)
    v_w: KilonewtonsPerMetre | None = column(_REACTION, "Querkraft", optional=True)
    epsilon: float | None = column(Number(least=1, most=2), "ε", optional=True)
    mv_limit: float | None = column(Number(least=1, most=2), "Grenze M-V", optional=True)
    source: str = column(parse_source, "Quelle")
    note: str | None = column(str, *_NOTE_HEADS, optional=True)


@dataclass(frozen=True)
class PullThrough:
    profile: str = column(str, "Profil", key=True)
    thickness_mm: Millimetres = column(_THICKNESS, *THICKNESS_HEADS, key=True)
    n_rk_kn: Kilonewtons = column(Force(), "Durchknöpfen", "Durchknöpftragfähigkeit")
    source: str = column(parse_source, "Quelle")


@dataclass(frozen=True)
class DiaphragmValues:
    """Shear flows in kN/m and flexibilities, named as in T13-175. `k_1` is its k′1."""

    profile: str = column(str)
    grade: str = column(str, key=True)
    thickness_mm: Millimetres = column(_THICKNESS, key=True)
    l_r_m: Metres = column(_LENGTH)
    t_1: KilonewtonsPerMetre = column(_REACTION)
    t_crit_g: KilonewtonsPerMetre = column(_REACTION)
    t_crit_l: KilonewtonsPerMetre = column(_REACTION)
    t_3_n: KilonewtonsPerMetre = column(_REACTION)
    t_3_s: KilonewtonsPerMetre = column(_REACTION)
    k_1: float = column(Number())
    k_2: float = column(Number())
    k_1_star: float = column(Number())
    k_2_star: float = column(Number())
    k_3: float = column(Number())
    source: str = column(str)
    note: str | None = column(str, optional=True)


@dataclass(frozen=True)
class DiaphragmFactors:
    spans: int = column(int, key=True)
    alpha_1: float = column(Number())
    alpha_2: float = column(Number())
    alpha_3: float = column(Number())
    source: str = column(str)


@dataclass(frozen=True)
class Gauge:
    """A profile in one thickness, with all that the checks need."""

    type: ProfileType
    section: Section
    resistances: Mapping[Loading, Resistance]
    pull_through: PullThrough | None

    @property
    def thickness(self) -> Millimetres:
        return self.section.thickness_mm


@dataclass(frozen=True)
class Profile:
    type: ProfileType
    gauges: tuple[Gauge, ...]  # thinnest first
    loadings: tuple[Loading, ...]  # downward first, and the shortest bearings first
    lengths: tuple[Metres, ...]
