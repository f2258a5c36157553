"""The file formats of profiles, and the records that join them."""

import datetime
import re
from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from generator.catalog.records._confirmed import confirmed_column
from generator.catalog.records._domes import THICKNESS_HEADS
from generator.catalog.records._names import derive_identifier, one_of, parse_source
from generator.reading._errors import Message, quoted, refusal
from generator.reading._quantities import (
    Force,
    Kilonewtons,
    KilonewtonsPerMetre,
    Metres,
    Millimetres,
    Number,
)
from generator.reading._table import column
from generator.reading._text import spell_out


class _AtLeast(Number):
    """Parses L_gr, which approvals may print as `> 10,00`. Taking that bound is safe."""

    def __call__(self, text: str) -> float:
        return super().__call__(re.sub(r"^(?:>=?|≥) ?", "", text))


_THICKNESS = Number("mm", 0.3, 5)
_LENGTH = Number("m", 0.05, 20)
_L_GR = _AtLeast(_LENGTH.unit, _LENGTH.least, _LENGTH.most)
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
    """A load case: uplift with a fastener in every rib or every second, or downward load.

    A downward load has the widths of its bearings, in mm.
    """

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

    @property
    def label(self) -> Message:
        """The loading as an operator types it, in both languages."""
        if self.upward:
            rib = "Rippe" if self.ribs_per_fastener == 1 else "2. Rippe"
            return Message(str(self), f"abhebend jede {rib}")
        return Message(str(self), f"andrückend {self.end_bearing}/{self.inner_bearing}")


UP_EVERY = Loading(ribs_per_fastener=1)
UP_SECOND = Loading(ribs_per_fastener=2)


# A loading's words, in English and German. Any word that is in none of the lists is refused.
_LOADING_WORDS = {
    "down": "down andrueckend andrueckende auflast druck winddruck",
    "up": "up abhebend abhebende sog windsog",
    "every": "every jede jeder jedem alle allen",
    "second": "second zweite zweiter zweiten",
    "": "in mm last belastung auflager rippe rippen gurt untergurt befestigt befestigung",
}
_MEANINGS = {word: meaning for meaning, words in _LOADING_WORDS.items() for word in words.split()}


def parse_loading(text: str) -> Loading:
    """Reads `down-40-160` or `andrückend 40/160`, and `up-every` or `abhebend, jede Rippe`."""
    words = re.findall(r"\d+(?:[.,]\d+)?|[^\s\d_,.:/()–-]+", spell_out(text))
    match [meaning for word in words if (meaning := _MEANINGS.get(word, word))]:
        case ["up", "every"]:
            return UP_EVERY
        case ["up", "second"] | ["up", "every", "second" | "2"]:
            return UP_SECOND
        case ["down", end, inner] if re.fullmatch(r"([1-9][0-9]{1,2} ){2}", f"{end} {inner} "):
            return Loading(end_bearing=int(end), inner_bearing=int(inner))
    raise refusal(
        "{text} is not up-every, up-second, or down with its bearings, like down-40-60.",
        "{text} ist kein Lastfall. Möglich sind „abhebend jede Rippe“, „abhebend jede 2. Rippe“ "
        "und „andrückend“ mit End- und Zwischenauflager in mm, etwa „andrückend 40/60“.",
        text=quoted(text),
    )


def parse_date(text: str) -> datetime.date:
    for form in ("%Y-%m-%d", "%d.%m.%Y", "%d.%m.%y"):
        try:
            return datetime.datetime.strptime(text, form).date()
        except ValueError:
            continue
    raise refusal(
        "{text} is not a date like 2031-12-31 or 31.12.2031.",
        "{text} ist kein Datum wie 31.12.2031.",
        text=quoted(text),
    )


_parse_material = one_of(Material, Stahl="steel", Aluminium="aluminium", Alu="aluminium")


@dataclass(frozen=True)
class ProfileType:
    """A row of profiles.csv. `second_rib_factor` derives `up-second` from `up-every`."""

    profile: str = column(derive_identifier, "Profil", key=True, derive=("name", derive_identifier))
    name: str = column(str, "Bezeichnung")
    material: Material = column(_parse_material, "Werkstoff", telling=True)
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
    confirmed: bool | None = confirmed_column()


@dataclass(frozen=True)
class Section:
    """The section values for one thickness.

    A roof deck needs the weight and L_gr. The areas and radii are stored, but no check uses them.
    """

    profile: str = column(str, "Profil", key=True, telling=True)
    thickness_mm: Millimetres = column(_THICKNESS, *THICKNESS_HEADS, key=True)
    weight_kn_m2: float | None = column(Number("kN/m²", most=1), "Eigenlast", optional=True)
    i_down_cm4_m: float = column(_INERTIA, "I unten", "I plus")
    i_up_cm4_m: float = column(_INERTIA, "I oben", "I minus")
    l_gr_single_m: Metres | None = column(_L_GR, "Grenzstützweite Einfeld", optional=True)
    l_gr_multi_m: Metres | None = column(_L_GR, "Grenzstützweite Mehrfeld", optional=True)
    a_g_cm2_m: float | None = column(Number("cm²/m"), "Fläche brutto", optional=True)
    i_g_cm: float | None = column(Number("cm"), "Trägheitsradius brutto", optional=True)
    z_g_cm: float | None = column(Number("cm"), "Schwerachse brutto", optional=True)
    a_eff_cm2_m: float | None = column(Number("cm²/m"), "Fläche wirksam", optional=True)
    i_eff_cm: float | None = column(Number("cm"), "Trägheitsradius wirksam", optional=True)
    z_eff_cm: float | None = column(Number("cm"), "Schwerachse wirksam", optional=True)
    source: str = column(parse_source, "Quelle")
    note: str | None = column(str, *_NOTE_HEADS, optional=True)
    confirmed: bool | None = confirmed_column()


@dataclass(frozen=True)
class Resistance:
    """Characteristic resistances for one thickness and loading, for each metre of width."""

    profile: str = column(str, "Profil", key=True, telling=True)
    thickness_mm: Millimetres = column(_THICKNESS, *THICKNESS_HEADS, key=True)
    loading: Loading = column(parse_loading, "Lastfall", "Belastung", key=True, telling=True)
    m_f: float = column(_MOMENT, "Feldmoment")
    r_a: KilonewtonsPerMetre = column(_REACTION, "Endauflagerkraft")
    m_0: float | None = column(_MOMENT, "M0", optional=True)
    r_0: KilonewtonsPerMetre | None = column(_REACTION, "R0", optional=True)
    m_c: float = column(_MOMENT, "Stützmoment")
    r_w: KilonewtonsPerMetre | None = column(_REACTION, "Zwischenauflagerkraft", optional=True)
    v_w: KilonewtonsPerMetre | None = column(_REACTION, "Querkraft", optional=True)
    epsilon: float | None = column(Number(least=1, most=2), "ε", optional=True)
    mv_limit: float | None = column(Number(least=1, most=2), "Grenze M-V", optional=True)
    source: str = column(parse_source, "Quelle")
    note: str | None = column(str, *_NOTE_HEADS, optional=True)
    confirmed: bool | None = confirmed_column()


@dataclass(frozen=True)
class PullThrough:
    profile: str = column(str, "Profil", key=True, telling=True)
    thickness_mm: Millimetres = column(_THICKNESS, *THICKNESS_HEADS, key=True)
    n_rk_kn: Kilonewtons = column(Force(), "Durchknöpfen", "Durchknöpftragfähigkeit")
    source: str = column(parse_source, "Quelle")
    confirmed: bool | None = confirmed_column()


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
    marked: tuple[Loading, ...] = ()  # those whose loads rest on a doubtful, unconfirmed value

    @property
    def thickness(self) -> Millimetres:
        return self.section.thickness_mm


@dataclass(frozen=True)
class Profile:
    type: ProfileType
    gauges: tuple[Gauge, ...]  # thinnest first
    loadings: tuple[Loading, ...]  # downward first, and the shortest bearings first
    lengths: tuple[Metres, ...]
