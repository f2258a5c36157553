"""The sheet of snow loads, snow.csv, and the deck finder's data about snow."""

from typing import Any

from generator.catalog.records._snow import DECK, SNOW_ZONES
from generator.design.snow import ALTITUDES, ground_snow
from generator.tables import _paths as paths
from generator.tables._sheet import Chapter, Column, Dataset, Group, Row, Sheet, Span, Table
from generator.tables._wording import number, plain

AUTHORITY = "Die Bauaufsicht kann eine höhere Schneelast festlegen."


def snow_data() -> dict[str, Any]:
    """Collects the snow loads for the deck finder. js/site/types.js describes the same fields."""
    return {
        "zones": [
            {"name": name, "loads": [ground_snow(zone, top) for top in ALTITUDES]}
            for name, zone in SNOW_ZONES.items()
        ],
        "altitudes": list(ALTITUDES),
        "lowAltitude": DECK.low_altitude,
        "authority": AUTHORITY,
    }


def snow_dataset() -> Dataset:
    return Dataset(
        "snow",
        ("snow_zone", "altitude_m", "snow_kn_m2"),
        [(z.zone, top, ground_snow(z, top)) for z in SNOW_ZONES.values() for top in ALTITUDES],
    )


def snow_sheet() -> Sheet:
    zones = SNOW_ZONES.values()
    rows = (
        Row((f"bis {top} m", *(number(ground_snow(z, top)) for z in zones)), anchor=f"m{top}")
        for top in ALTITUDES
    )
    table = Table(
        "",
        (Column("Gelände\nüber NN"), *(Column(name) for name in SNOW_ZONES)),
        (Group("", tuple(rows)),),
        spans=((Span("", 1), Span("Schneelastzone", len(zones))),),
    )
    return Sheet(
        path=paths.SNOW.path,
        subject="Schneelast auf dem Boden",
        title="Schneelast sk in kN/m²",
        subtitle="",
        chapter=Chapter.SITE,
        lead=f"Auf dem Flachdach liegt das {number(DECK.mu, 1)}-Fache. Misst die kürzere Dachseite "
        f"über {plain(DECK.large_roof)} m, den vollen Wert nehmen. {AUTHORITY} Das gilt besonders "
        "in Zone 3.",
        blocks=(table,),
        notes=(
            f"Im Norddeutschen Tiefland zusätzlich das {plain(DECK.lowland_factor)}-Fache als "
            "außergewöhnliche Last nachweisen.",
        ),
        conditions=(
            "Ohne Verwehungen an Attika und Höhensprung. Nicht für Orte mit Sonderwerten.",
            "Die Zone eines Orts steht in der Liste des DIBt.",
        ),
        sources=(*dict.fromkeys(zone.source for zone in zones), "eigene Rechnung"),
        entry="Schneelast nach Zone und Geländehöhe",
        number=f"{Chapter.SITE.code}-2",
        trail=(paths.DECKS,),
        tags=("Schneelast", "Schnee", "Schneelastzone", "Schneezone", "Tiefland"),
    )
