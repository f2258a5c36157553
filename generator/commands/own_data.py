"""The commands for an operator's own data."""

from pathlib import Path

import click

from generator.commands.options import data_option


@click.command()
@click.argument("folder", type=Path, metavar="DIR")
def init(folder: Path) -> None:
    """Write sample files for an operator's own data."""
    from generator.catalog.samples import write_samples

    click.echo(f"Wrote {', '.join(write_samples(folder))} to {folder}.")


@click.command()
@data_option
def check(data: Path | None) -> None:
    """List every fault in an operator's data folder."""
    from generator.build import load

    catalog, _ = load(data)
    domes = catalog.domes
    click.echo(
        f"No faults. Edition {catalog.edition}: {len(domes.sizes)} sizes, "
        f"{len(domes.fasteners)} fasteners, {len(domes.resistances)} resistances from approvals, "
        f"{len(catalog.profiles)} profiles."
    )
