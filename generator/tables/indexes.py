"""The pages that only lead to others: grids of choices, so that any table is three taps away."""

from itertools import groupby
from typing import NamedTuple

from generator.catalog.domes import Deck
from generator.catalog.names import Substrate
from generator.catalog.profiles import Material
from generator.catalog.wind import WindCase
from generator.design.domes import Gap, Status
from generator.design.wind import is_covered
from generator.tables import paths, wording
from generator.tables.domes import EXPOSURES
from generator.tables.edition import Edition
from generator.tables.profiles import related_pages
from generator.tables.sheet import Banner, Link, Links
from generator.tables.site import case_grids


class Index(NamedTuple):
    """Its parts are paragraphs, banners and grids, in their order."""

    path: str
    title: str
    parts: tuple[str | Banner | Links, ...]
    trail: tuple[Link, ...] = ()
    tags: tuple[str, ...] = ()


def all_indexes(edition: Edition) -> list[Index]:
    catalog, cases = edition.catalog, edition.catalog.domes.wind_cases
    choose = "Windzone, Lage und Gebäudehöhe wählen. Zur Küste zählen auch die Ostseeinseln."
    places = Links("Windzone unbekannt?", (Link("Nach Ort nachsehen", "orte/"),))
    beyond = Links("Über 25 m, am Rand oder offen?", (paths.LIMITS,))
    materials = {
        Material.STEEL: "Stahl, für das Dach",
        Material.ALUMINIUM: "Aluminium, für die Wand",
    }
    sizes = (
        Links(shape, tuple(Link(wording.size(size), paths.size(size)) for size in same))
        for shape, same in groupby(catalog.domes.sizes, wording.shape)
    )
    kinds = [profile.type for profile in catalog.profiles]
    profiles = (
        Links(
            heading, tuple(Link(k.name, paths.profile(k)) for k in kinds if k.material is material)
        )
        for material, heading in materials.items()
    )
    limits = tuple(Link(wording.exposure(each), paths.limit_table(each)) for each in EXPOSURES)
    return [
        Index(
            paths.DOMES.path,
            "Lichtkuppeln befestigen",
            (choose, *case_grids(cases, paths.wind_case), places, beyond),
            tags=("Lichtkuppel", "Kuppel", "Oberlicht", "Dachkuppel", "Dachluke", "RWA"),
        ),
        Index(
            paths.SIZES.path,
            "Größen und Bohrpläne",
            ("Bestellgröße in cm. Andere Größen rechnet der Finder.", *sizes),
            tags=("Bohrplan", "Lochbild", "Bestellgröße"),
        ),
        Index(
            paths.PROFILES.path,
            "Lasttabellen für Bleche",
            (
                "Was ein Blech trägt, wie weit es spannt, und welche Dicke zu bestellen ist.",
                *profiles,
            ),
            tags=(
                "Stützweite",
                "Spannweite",
                "Lasttabelle",
                "Trapezprofil",
                "Wellprofil",
                "Wellblech",
            ),
        ),
        Index(
            paths.LIMITS.path,
            "Sonderfälle: Rand, Ecke, offen, hoch",
            (
                "Lichtkuppeln außerhalb der Richtlinie, in zwei Schritten. Der Finder rechnet "
                "dasselbe in einem.",
                Links("1. Staudruck ablesen", (paths.PRESSURES,)),
                Links("2. Abstand ablesen", limits),
            ),
            tags=("Randbereich", "Eckbereich", "Ecke", "offen", "Innendruck", "Tor"),
        ),
        *(_wind_case_index(edition, case) for case in cases),
    ]


def _deck_link(case: WindCase, deck: Deck) -> Link:
    thickness = f"{wording.number(deck.thickness)} mm" if deck.thickness else ""
    return Link(wording.SUBSTRATES[deck.substrate], paths.dome_table(case, deck), thickness)


def _wind_case_index(edition: Edition, case: WindCase) -> Index:
    decks = (deck for deck, fixings in edition.domes.fixings.items() if fixings)
    covered = "Das gilt für die Größen der Anlage 5 und die Schrauben der Anlage 3."
    return Index(
        paths.wind_case(case),
        wording.wind_case(case),
        (
            f"Staudruck {wording.pressure(case)}",
            wording.banner(Status.GUIDELINE, reason=covered)
            if is_covered(case)
            else wording.banner(Status.PREDESIGN, (Gap.WIND,)),
            Links(
                "Lichtkuppel: Untergrund wählen",
                tuple(_deck_link(case, deck) for deck in decks),
            ),
            Links("Lichtband", (Link("Kraft je Schraube", paths.strip(case)),)),
            Links("Aluminium", ()),
            wording.banner(Status.UNSUITABLE),
            Links("", related_pages(edition.catalog, Deck(Substrate.ALUMINIUM))),
        ),
        trail=(paths.DOMES,),
        tags=wording.case_tags(case),
    )
