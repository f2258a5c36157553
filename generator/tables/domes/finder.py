"""All that the finder looks up, for every size on the grid.

Few results differ, so each is listed once and named by its index. A size has a row for each
distinct wind. A row names its headlines (the leading fastener of each deck), and then a verdict
for each kind of fixing. Verdicts and screws are stored column by column, which compresses better.
"""

from collections.abc import Iterable, Sequence
from functools import cache
from typing import Any

from generator.catalog.constants import CONSTANTS
from generator.catalog.domes import Deck
from generator.catalog.load import Catalog
from generator.catalog.names import SYNONYMS, Area
from generator.catalog.sizes import Size
from generator.catalog.wind import WindCase
from generator.design import kerb
from generator.design.domes import Gap, Status, Verdict, headline
from generator.design.fasteners import THICKEST_PLAUSIBLE
from generator.design.wind import is_covered, pressure_coefficient
from generator.tables import paths, wording
from generator.tables.domes.figures import flange_detail, plan_outline
from generator.tables.domes.results import Domes, Fixing
from generator.tables.domes.sheets import fastener_parts, resistance_note
from generator.tables.drawing import Drawing
from generator.tables.profiles import related_pages
from generator.tables.site import STATES, district_kind
from generator.tables.wording import number, plain

Fixings = tuple[Fixing, ...]
Kind = tuple[float | None, bool]


class _Pool(dict[tuple[Any, ...], int]):
    """Gives each distinct item the next index."""

    def __missing__(self, item: tuple[Any, ...]) -> int:
        self[item] = len(self)
        return self[item]


def _columns(rows: Iterable[Sequence[Any]]) -> list[tuple[Any, ...]]:
    return list(zip(*rows, strict=True))


def finder_drawings() -> dict[str, Drawing]:
    """Outlines whose `{names}` the finder fills in, and along whose lines it sets the screws."""
    samples = {"round": Size(True, 1, 1), "square": Size(False, 1, 1), "oblong": Size(False, 2, 3)}
    return {
        **{name: plan_outline(s, "{size}", "{short}", "{long}") for name, s in samples.items()},
        "corner": flange_detail("{spacing}"),
        "rim": flange_detail("{spacing}", is_round=True),
    }


def finder_data(catalog: Catalog) -> dict[str, Any]:
    domes, cases = Domes(catalog.domes), catalog.domes.wind_cases
    winds = {_wind(case): case for case in cases}
    kinds = {_kind(fixing): fixing for fixings in domes.fixings.values() for fixing in fixings}
    return {
        "edition": catalog.edition,
        "publisher": catalog.publisher.publisher,
        "cases": [_case(case, list(winds).index(_wind(case))) for case in cases],
        "decks": [_deck(catalog, *each, list(kinds)) for each in domes.fixings.items()],
        "grid": list(kerb.GRID),
        "thickest": THICKEST_PLAUSIBLE,
        "spacings": kerb.SPACINGS,
        **_results(domes, list(winds.values()), kinds),
        "names": {"terrain": wording.TERRAINS, "substrate": wording.SUBSTRATES},
        "synonyms": [(s.field, s.value, s.word) for s in SYNONYMS],
        "states": STATES,
        "districts": [
            (
                *(d.ags, d.state, d.name, district_kind(d), d.zone, d.coast),
                [(e.place, e.zone) for e in catalog.zone_exceptions if e.ags == d.ags],
            )
            for d in catalog.districts
        ],
        "text": {
            "conditions": wording.KERB_CONDITIONS,
            "rules": (*wording.FITTING_RULES, wording.BOTH_BIND),
            "close": wording.CLOSE_SPACING,
            "required": wording.REQUIRED,
            "gamma": plain(CONSTANTS.gamma_q),
            "flange": plain(CONSTANTS.flange),
            "covered": number(CONSTANTS.covered_q),
        },
    }


def _wind(case: WindCase) -> tuple[float, bool]:
    """All that a verdict takes from a wind case."""
    return case.q_kn_m2, is_covered(case)


def _kind(fixing: Fixing) -> Kind:
    """All that a verdict takes from a fixing."""
    return fixing.resistance, fixing.fastener.in_guideline


def _case(case: WindCase, wind: int) -> dict[str, Any]:
    return {
        "wind": wind,
        "zone": case.zone,
        "terrain": case.terrain,
        "height": case.height_m,
        "q": number(case.q_kn_m2),
        "label": wording.wind_case(case),
        "path": paths.wind_case(case),
    }


def _deck(catalog: Catalog, deck: Deck, fixings: Fixings, kinds: list[Kind]) -> dict[str, Any]:
    return {
        "substrate": deck.substrate,
        "thickness": deck.thickness,
        "label": wording.deck(deck),
        "slug": paths.deck_slug(deck),
        "links": related_pages(catalog, deck),
        "fasteners": [
            {
                "id": fixing.fastener.fastener,
                "kind": kinds.index(_kind(fixing)),
                "name": fixing.fastener.name,
                "washer": fixing.fastener.washer,
                "plug": fixing.fastener.plug,
                "parts": fastener_parts(fixing),
                "resistance": fixing.shown_resistance,
                "basis": resistance_note(fixing),
            }
            for fixing in fixings
        ],
    }


def _results(domes: Domes, winds: list[WindCase], kinds: dict[Kind, Fixing]) -> dict[str, Any]:
    banners, verdicts, headlines, rows = _Pool(), _Pool(), _Pool(), _Pool()
    decks = [[list(kinds).index(_kind(f)) for f in fixings] for fixings in domes.fixings.values()]

    @cache
    def banner(status: Status, gaps: tuple[Gap, ...]) -> int:
        return banners[wording.banner(status, gaps)]

    def describe(verdict: Verdict, rounded: Verdict) -> int:
        """A verdict has two banners: the second is for a size that was rounded up to it."""
        both = banner(verdict.status, verdict.gaps), banner(rounded.status, rounded.gaps)
        spacing = verdict.pattern and verdict.pattern.spacing
        return verdicts[*both, spacing, verdict.force, verdict.utilisation, verdict.required]

    def row(case: WindCase, size: Size) -> int:
        exact = rounded = [domes.verdict(case, size, fixing) for fixing in kinds.values()]
        if size in domes.catalog.printed:
            rounded = [domes.verdict(case, size, f, rounded=True) for f in kinds.values()]
        leading = tuple(headline([exact[kind] for kind in deck]) if deck else 0 for deck in decks)
        return rows[headlines[leading], *map(describe, exact, rounded)]

    listed = set(domes.catalog.sizes)
    grid = [Size(False, a, b) for a in kerb.GRID for b in kerb.GRID if a <= b]
    grid += [Size(True, d, d) for d in kerb.GRID]
    sizes = {}
    for size in sorted({*grid, *listed}):
        area = kerb.plan_area(size)
        sizes[str(size)] = {
            "listed": size in listed,
            "area": number(area, 3),
            "cpe": number(pressure_coefficient(Area.H, area), 3),
            # By spacing: all screws, those of a short side, and those of a long side.
            "screws": _columns(kerb.pattern(size, spacing)[1:] for spacing in kerb.SPACINGS),
            "rows": [row(case, size) for case in winds],
        }
    unsuitable = banner(Status.UNSUITABLE, ())
    pools = {
        "banners": banners,
        "verdicts": _columns(verdicts),
        "headlines": headlines,
        "rows": rows,
    }
    return {"sizes": sizes, "unsuitable": unsuitable} | {k: list(v) for k, v in pools.items()}
