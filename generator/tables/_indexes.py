"""The index pages. They are grids of links, so that any table is three taps away."""

from itertools import groupby
from typing import NamedTuple

from generator.catalog.records._domes import Base
from generator.catalog.records._names import Substrate
from generator.catalog.records._profiles import Material
from generator.catalog.records._wind import WindCase
from generator.design.domes import Gap, Status
from generator.design.wind import is_covered
from generator.tables import _paths as paths, _wording as wording
from generator.tables._edition import Edition
from generator.tables._sheet import Banner, Link, Links
from generator.tables.domes._limits import EXPOSURES
from generator.tables.profiles._chapters import related_pages
from generator.tables.site._pressures import case_grids


class Index(NamedTuple):
    """An index page. Its parts are paragraphs, banners and grids of links, in their order."""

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


def _base_link(case: WindCase, base: Base) -> Link:
    thickness = f"{wording.number(base.thickness)} mm" if base.thickness else ""
    return Link(wording.SUBSTRATES[base.substrate], paths.dome_table(case, base), thickness)


def _wind_case_index(edition: Edition, case: WindCase) -> Index:
    bases = (base for base, fixings in edition.domes.fixings.items() if fixings)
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
                tuple(_base_link(case, base) for base in bases),
            ),
            Links("Lichtband", (Link("Kraft je Schraube", paths.strip(case)),)),
            Links("Aluminium", ()),
            wording.banner(Status.UNSUITABLE),
            Links("", related_pages(edition.catalog, Base(Substrate.ALUMINIUM))),
        ),
        trail=(paths.DOMES,),
        tags=wording.case_tags(case),
    )
