"""The wind zone of each district, as a table for each state."""

from itertools import groupby

from generator.catalog.load import Catalog
from generator.catalog.records._wind import STATES, District, district_kind
from generator.tables._sheet import Column, Group, Marked, Row, Table


def district_tables(catalog: Catalog) -> dict[str, Table]:
    """A table for each state."""

    def row(district: District) -> Row:
        own = sorted((e.zone, e.place) for e in catalog.zone_exceptions if e.ags == district.ags)
        remarks = [
            f"Zone {zone}: {', '.join(place for _, place in places)}."
            for zone, places in groupby(own, lambda exception: exception[0])
        ]
        if district.coast:
            remarks.append("Küste oder Insel möglich.")
        zone = Marked(district.zone) if own else str(district.zone)
        name = ", ".join(filter(None, (district.name, district_kind(district))))
        return Row((name, zone, " ".join(remarks)), f"?place={district.ags}")

    columns = (
        Column("Kreis", prose=True),
        Column("Zone", strong=True),
        Column("Ausnahmen", prose=True),
    )
    ordered = sorted(catalog.districts, key=lambda district: district.name)
    return {
        name: Table("", columns, (Group("", tuple(row(d) for d in ordered if d.state == code)),))
        for code, name in STATES.items()
    }
