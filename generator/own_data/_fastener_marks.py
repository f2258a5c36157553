"""Warns of each fastener's design value that is marked for being far above the formula's."""

from generator.catalog.loading._findings import Cell, Finding, Findings
from generator.catalog.loading._folder import Folder
from generator.design._pull_out import TIMES_THE_FORMULA, is_doubtful, yardstick
from generator.reading._errors import Fault, Message, figure


def too_high(folder: Folder) -> list[Fault]:
    warnings: list[Fault] = []
    findings = Findings(folder.accounts, warnings)
    records = (entry.record for entry in folder.merged["fasteners"])
    fasteners = {(each.substrate, each.fastener): each for each in records}
    for entry in folder.merged["resistances"]:
        row = entry.record
        fastener = fasteners.get((row.substrate, row.fastener))
        if fastener and is_doubtful(row, fastener):
            cause = Message(
                "{value} is more than {times} times the {usual} that the Eurocode's formula gives "
                "for such a screw.",
                "{value} ist mehr als das {times}-Fache der {usual}, die der Eurocode für eine "
                "solche Schraube ergibt.",
                value=figure(row.design_kn, "kN"),
                times=TIMES_THE_FORMULA,
                usual=figure(round(yardstick(fastener, row.thickness_mm) or 0, 2), "kN"),
            )
            findings.mark([Finding(cause, (Cell(entry, "design_kn"),))])
    return warnings
