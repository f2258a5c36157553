"""What the tests of a clerk's slips share."""

from click.testing import CliRunner

from generator.build import examine
from generator.cli import cli
from tests.reading.saving import write

MARK = "Herstellerwert auffällig, nicht bestätigt"
SITE = "--zone 2 --terrain inland --height 10"


def read(folder, files):
    catalog, examined = examine(write(folder, files))
    assert examined.faults == []
    return catalog, examined.warnings


def said(command, folder):
    result = CliRunner().invoke(cli, [*command.split(), "--data", str(folder)])
    assert result.exit_code == 0, result.output
    return result.stdout
