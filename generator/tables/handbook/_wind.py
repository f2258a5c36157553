"""The handbook's sheets from a district to its wind zone, and from there to q."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from generator.catalog.load import Catalog
from generator.catalog.loading._places import gazetteer
from generator.catalog.records._names import Terrain
from generator.catalog.records._site import WIND_PROFILES
from generator.catalog.records._wind import (
    STATES,
    USUAL_ALTITUDE,
    District,
    WindCase,
    ZoneException,
    district_label,
)
from generator.design.domes import Status
from generator.design.wind import HEIGHTS, all_cases, is_covered
from generator.tables import _wording as wording
from generator.tables._sheet import Column, Group, Marked, Row, Sheet, Span, Table, Text
from generator.tables._wording import SIGNS, number
from generator.tables.handbook._leaves import Leaf, leaf

# Hamburg has no coast in our list, but a North Sea island, and a reader looks for it in the north.
_COASTAL = ("HB", "HH", "MV", "NI", "SH")
_NAMED = 8  # up to this many districts of a state's commonest zone are named too
_NOTE = (
    "* Geteilter Kreis: Die genannten Orte haben ihre eigene Zone. Im Zweifel die höhere nehmen. "
    "Maßgebend ist die Windzonenliste des DIBt."
)


def pressure_cell(case: WindCase) -> str:
    """Words q with its sign. The sign goes by the wind case, and equal values of q may differ."""
    status = Status.GUIDELINE if is_covered(case) else Status.PREDESIGN
    return f"{SIGNS[status]} {number(case.q_kn_m2)}"


def inland_sheet(catalog: Catalog) -> Sheet:
    zones = _zones(catalog, [state for state in STATES if state not in _COASTAL])
    coastal = ", ".join(STATES[state] for state in _COASTAL)
    return replace(
        leaf(Leaf.INLAND, "Windzone", "Windzone: Länder ohne Küste", zones),
        lead=f"Die Lage ist hier überall Binnenland. Auf Blatt {Leaf.COAST} stehen "
        f"{coastal}, und der Staudruck q.",
        notes=(_NOTE,),
        sources=_sources(catalog),
    )


def coast_sheet(catalog: Catalog) -> Sheet:
    terrains = Text(
        "Lage",
        (
            "Küste: bis etwa 5 km vom Meer, von Förden, Bodden und Flussmündungen, und jede "
            "Ostseeinsel. Im Zweifel Küste. Alles andere: Binnenland.",
            f"Nordseeinsel: {wording.WHERE[Terrain.NORTH_SEA_ISLAND]}, auch Neuwerk. Sie ist "
            "immer Zone 4 und hat unten ihre eigene Zeile.",
        ),
    )
    blocks = (_zones(catalog, _COASTAL), terrains, _pressures(catalog.domes.wind_cases))
    return replace(
        leaf(Leaf.COAST, "Küste, q", "Windzone: Küstenländer. Staudruck q", *blocks),
        notes=(
            f"{SIGNS[Status.GUIDELINE]} Die Richtlinie deckt diese Windlast ab. "
            f"{SIGNS[Status.PREDESIGN]} Vorbemessung, auch wenn dasselbe q anderswo ein "
            f"{SIGNS[Status.GUIDELINE]} hat.",
            _NOTE,
        ),
        conditions=(
            f"Genau 10 m gehört zu „bis 10 m“. Kein Wert über {HEIGHTS[-1]} m, für fehlende "
            "Zeilen und für exponierte Lagen.",
        ),
        sources=(*_sources(catalog), f"{wording.FVLR}, Anlage 2", WIND_PROFILES[0].source),
    )


def _sources(catalog: Catalog) -> tuple[str, ...]:
    return tuple(dict.fromkeys(district.source for district in catalog.districts))


def _zones(catalog: Catalog, states: Iterable[str]) -> Table:
    """Tabulates the states' districts. The states that have only one zone come first."""
    whole, groups = [], []
    for state in states:
        districts = sorted((d for d in catalog.districts if d.state == state), key=lambda d: d.name)
        rows = tuple(_state_rows(districts, catalog.zone_exceptions))
        if len(rows) == 1:
            whole.append(Row((STATES[state], str(districts[0].zone), "Das ganze Land.")))
        else:
            groups.append(Group(STATES[state], rows))
    uniform = Group("Länder mit nur einer Zone" if len(whole) > 1 else "", tuple(whole))
    columns = (
        Column("Land, Kreis", prose=True),
        Column("Zone", strong=True),
        Column("", prose=True),
    )
    return Table("", columns, (uniform, *groups))


def _state_rows(
    districts: Sequence[District], exceptions: Sequence[ZoneException]
) -> Iterator[Row]:
    """Yields the split districts, then the whole ones by zone, and last the commonest zone."""
    undivided = []
    for district in districts:
        if own := [exception for exception in exceptions if exception.ags == district.ags]:
            others = (
                f"Zone {zone}: {', '.join(_places(district, zone, own))}."
                for zone in sorted({exception.zone for exception in own}, reverse=True)
            )
            yield Row((district_label(district), Marked(district.zone), f"Aber {' '.join(others)}"))
        else:
            undivided.append(district)
    counts = Counter(district.zone for district in undivided)
    usual = max(counts, key=lambda zone: (counts[zone], zone))
    rest = {usual} if counts[usual] > _NAMED else set()
    for zone in sorted(counts.keys() - rest, reverse=True):
        named = _names([district for district in undivided if district.zone == zone])
        yield Row(("Ganze Kreise, Städte", str(zone), named))
    if rest:
        yield Row(("Alle übrigen", str(usual), "Nur, was in keiner Zeile darüber steht."))


def _places(district: District, zone: int, exceptions: Sequence[ZoneException]) -> list[str]:
    """Lists the places of a district that are in another zone.

    The DIBt names some by their Amt, or by a former name. A reader who missed his place there would
    take too little wind, so in a higher zone the municipalities that its list hides are added.
    """
    named = [exception.place for exception in exceptions if exception.zone == zone]
    if zone < district.zone:
        return sorted(named)
    hidden = [
        place.name
        for place in gazetteer().places.values()
        if place.district == district.ags
        and {wind.zone for wind in place.ground.winds} == {zone}
        and not any(name in place.name or name.startswith(_stem(place.name)) for name in named)
    ]
    return sorted([*named, *hidden])


def _stem(name: str) -> str:
    """A name without an addition that the two lists abbreviate differently, as in `Gmund a. T.`."""
    return re.sub(r" \w+\..*", "", name)


def _names(districts: Sequence[District]) -> str:
    """Lists rural districts and cities apart, since some of them share a name."""
    lists = []
    for kind, several in (("Kreis", "Kreise"), ("Stadt", "Städte")):
        if names := [district.name for district in districts if district.kind == kind]:
            lists.append(f"{kind if len(names) == 1 else several}: {', '.join(names)}.")
    return " ".join(lists)


def _pressures(anlage_2: Sequence[WindCase]) -> Table:
    def name(case: WindCase) -> str:
        region = f"Zone {case.zone}, {wording.TERRAIN_OPTIONS[case.terrain]}"
        return region if is_usual(case) else f"{region}, Gelände bis {case.altitude_m} m"

    def is_usual(case: WindCase) -> bool:
        return case.altitude_m == USUAL_ALTITUDE

    groups = (
        Group(
            f"Gelände {label} {USUAL_ALTITUDE} m über dem Meer",
            tuple(
                Row((region, *map(pressure_cell, cases)))
                for region, cases in groupby(
                    (case for case in all_cases(anlage_2) if is_usual(case) == usual), name
                )
            ),
        )
        for label, usual in (("bis", True), ("über", False))
    )
    return Table(
        "Staudruck q in kN/m², für alle Länder",
        (Column("Zone, Lage"), *(Column(f"bis {height} m") for height in HEIGHTS)),
        tuple(groups),
        spans=((Span("", 1), Span("Gebäudehöhe bis Oberkante Attika", len(HEIGHTS))),),
    )
