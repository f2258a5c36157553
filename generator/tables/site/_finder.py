"""The finders' data about sites and places. js/site/types.js describes the same fields."""

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cache
from typing import Any, cast

from generator.answers._place_names import name_index, roles, words_of
from generator.answers._placing import LONGEST_ROOF, SHORTEST_ROOF
from generator.answers._site import LOWEST_ALTITUDE
from generator.catalog.loading._places import gazetteer
from generator.catalog.records._names import SYNONYMS, Terrain
from generator.catalog.records._places import Ground, Place
from generator.catalog.records._site import ROOF_AREAS, SITE, Building
from generator.catalog.records._wind import STATES, USUAL_ALTITUDE, WindCase, district_label
from generator.design.wind import INTERNAL_PRESSURE, is_covered
from generator.tables import _paths as paths, _wording as wording


def site_data(cases: Sequence[WindCase], anlage_2: Sequence[WindCase]) -> dict[str, Any]:
    """Collects the data about a site.

    `cases` are those for which a finder has an answer. Only those of `anlage_2` have pages to link
    to.
    """
    synonyms: dict[str, dict[str, list[str]]] = {}
    for each in SYNONYMS:
        synonyms.setdefault(each.field, {}).setdefault(each.value, []).append(each.word)
    return {
        "cases": [
            {
                "zone": case.zone,
                "terrain": case.terrain,
                "height": case.height_m,
                "altitude": case.altitude_m,
                "q": case.q_kn_m2,
                "covered": is_covered(case),
                "slug": paths.case_slug(case) if case in anlage_2 else "",
            }
            for case in cases
        ],
        "terrains": {
            t: {"label": wording.TERRAINS[t], "detail": wording.WHERE[t]} for t in Terrain
        },
        "areas": {
            area: {"label": wording.AREAS[area], "detail": wording.AREA_CONDITIONS[area]}
            for area in ROOF_AREAS
        },
        "buildings": {
            building: {
                "label": wording.BUILDINGS[building],
                "detail": wording.BUILDING_CONDITIONS[building],
            }
            for building in Building
        },
        "inside": INTERNAL_PRESSURE,
        "excluded": wording.NO_RULE,
        "synonyms": synonyms,
        "usualAltitude": USUAL_ALTITUDE,
        "lowestAltitude": LOWEST_ALTITUDE,
        "altitudeSlip": SITE.altitude_slip,
        "shortestRoof": SHORTEST_ROOF,
        "longestRoof": LONGEST_ROOF,
    }


def zone_data(anlage_2: Sequence[WindCase]) -> dict[str, Any]:
    """Collects the data for the page of places."""
    return {"site": site_data(anlage_2, anlage_2)}


def place_data() -> dict[str, Any]:
    """Splits the gazetteer into pieces, so that a question loads only one or two small ones.

    There are some 40,000 rows of places, so each is a list. `rowToPlace` in JavaScript names its
    cells. A piece of postcodes or keys covers one region, and brings its districts and grounds
    along. A piece of names covers the whole country, and needs the piece `districts` beside it.
    """
    known = gazetteer()
    grounds = dict.fromkeys(place.ground for place in known.places.values())
    numbers = {ground: number for number, ground in enumerate(grounds)}
    districts = {ags: _district(ags) for ags in known.districts}
    pieces: dict[str, Any] = {}

    def piece(name: str, places: Iterable[Place] = ()) -> list[Any]:
        """Gives a piece the districts and grounds of these places, and returns its rows."""
        found = pieces.setdefault(name, {"rows": [], "districts": {}, "grounds": {}})
        for place in places:
            found["districts"][place.district] = districts[place.district]
            found["grounds"][numbers[place.ground]] = _ground(place.ground)
        return cast(list[Any], found["rows"])

    def row(place: Place) -> list[Any]:
        return [place.key, place.name, place.district, numbers[place.ground], place.elevation_m]

    piece("districts", known.places.values())
    for code, places in known.postcodes.items():
        piece(f"postcodes-{code[:2]}", places).append([code, list(map(row, places))])
    for place in known.places.values():
        piece(f"keys-{place.key[:3]}", [place]).append([row(place), place.position])
    # The more postcodes a place has, the sooner it is suggested.
    weights = Counter(place.key for places in known.postcodes.values() for place in places)
    names = [name for same in name_index().values() for name in same]
    for name in sorted(names, key=lambda n: (bool(n.village), -weights[n.place.key], n.stem)):
        entry = [name.stem, name.addition, name.village, row(name.place)]
        piece(f"names-{name.stem[0]}").append(entry)
    return {"index": {"roles": roles(), "pieces": sorted(pieces)}, **pieces}


@cache
def _ground(ground: Ground) -> dict[str, Any]:
    return {
        "winds": [wind._asdict() for wind in ground.winds],
        "relief": ground.relief,
        "snowZones": ground.snow_zones,
        "lowland": ground.lowland,
    }


def _district(ags: str) -> dict[str, Any]:
    known = gazetteer()
    district = known.districts[ags]
    return {
        "label": district_label(district),
        "state": STATES[district.state],
        "isCity": known.places[f"{ags}000"].is_city,
        "words": [w.text for w in words_of(f"{district.name} {STATES[district.state]}")],
        "exceptions": [
            {"zone": e.zone, "where": e.place} for e in known.exceptions if e.ags == ags
        ],
    }
