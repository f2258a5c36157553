"""Runs the command, and reads back what it built."""

import csv
import json
import subprocess
import sys
from contextlib import redirect_stderr, redirect_stdout
from functools import cache
from io import StringIO
from pathlib import Path
from unittest import mock

import pypdfium2
import pytest
from deno import find_deno_bin
from selectolax.lexbor import LexborHTMLParser

from generator.catalog.loading._places import gazetteer
from generator.cli import main
from generator.reading._errors import InputError

ROOT = Path(__file__).parent.parent
FIXTURES = ROOT / "tests/fixtures/format-1"
RELEASES = {
    path.stem.removeprefix("release-"): json.loads(path.read_text("utf-8"))
    for path in sorted(ROOT.glob("tests/fixtures/release-*.json"))
}
OPERATOR = FIXTURES / "data"
PUBLISHER = """=Dach & <script>alert(1)</script> {{ 7*7 }} "Söhne" 'GbR'"""
BASE_URL = "https://example.org/dachtafeln/"
COMMAND = (sys.executable, "-m", "generator")

TERRAINS = {"inland": "binnenland", "coast": "kueste", "north-sea-island": "nordseeinsel"}
SUBSTRATES = {"timber": "holz", "concrete": "stahlbeton", "aerated-concrete": "porenbeton"}


def run(*arguments, cwd=ROOT, **options):
    command = [*COMMAND, *map(str, arguments)]
    return subprocess.run(command, cwd=cwd, capture_output=True, text=True, check=False, **options)


def call(*arguments):
    """Like `run`, but in this process, which saves a start of Python for each call."""
    with (
        mock.patch("sys.argv", ["dachtafeln", *map(str, arguments)]),
        mock.patch("signal.signal"),
        redirect_stdout(StringIO()) as out,
        redirect_stderr(StringIO()) as errors,
        pytest.raises(SystemExit) as stop,
    ):
        main()
    status = stop.value.code or 0
    return subprocess.CompletedProcess(arguments, status, out.getvalue(), errors.getvalue())


def app(site):
    """The folder of the scripts and their data. A build names it after its mark."""
    return next(site.glob("app-*"), site / "assets")


def in_deno(scripts, function, cases):
    """The results of a JavaScript function for each case. It gets modules with `await js(path)`."""
    program = f"""
      const js = (path) => import(`{app(scripts).as_uri()}/js/${{path}}.js`);
      const results = [];
      for (const each of await new Response(Deno.stdin.readable).json()) {{
        results.push(await ({function})(each));
      }}
      console.log(JSON.stringify(results));"""
    command = [find_deno_bin(), "eval", "--no-config", "--ext=js", program]
    done = subprocess.run(
        command, input=json.dumps(list(cases)), capture_output=True, encoding="utf-8", check=False
    )
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


@cache
def dataset(site, name):
    with (site / "daten" / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def grouped(rows, *columns):
    groups = {}
    for row in rows:
        groups.setdefault(tuple(row[column] for column in columns), []).append(row)
    return groups


def only(rows, **values):
    [row] = [row for row in rows if all(row[name] == value for name, value in values.items())]
    return row


def german(cell):
    return cell.replace(".", ",") or "–"


def case_slug(row):
    return f"wz{row['zone']}-{TERRAINS[row['terrain']]}-{row['height_m']}"


def base_slug(row):
    return SUBSTRATES.get(row["substrate"]) or f"stahl-{row['thickness_mm'].replace('.', '')}"


def html(site, path):
    return LexborHTMLParser((site / path / "index.html").read_text(encoding="utf-8"))


def page_text(site, path):
    return " ".join(html(site, path).css_first("body").text().split())


def page_rows(site, path):
    """Each row of figures as one line, with a star on a marked cell."""
    return [
        " ".join(cell.text() + "*" * cell.css_matches(".marked") for cell in row.iter())
        for row in html(site, path).css("table.figures tbody tr:not(.heads):not(.group)")
    ]


@cache
def pdf_pages(path):
    with pypdfium2.PdfDocument(path) as document:
        return [page.get_textpage().get_text_range().replace("\r\n", "\n") for page in document]


def pdf_text(path):
    return " ".join(" ".join(pdf_pages(path)).split())


def assert_in_order(rows, path):
    """Each row stands in the PDF, whole and after the one before it."""
    text, position = f" {pdf_text(path)} ", 0
    assert rows
    for row in rows:
        found = text.find(f" {row} ", position)
        assert found >= 0, f"{path.name} lacks {row!r}"
        position = found + len(row)


def snapshot(folder):
    return {p.relative_to(folder): hash(p.read_bytes()) for p in folder.rglob("*") if p.is_file()}


def sample_site(chance):
    """Values for the site's flags, some of which have no answer."""
    known = gazetteer()
    place = chance.choice([None, *[chance.choice([*known.postcodes, *known.places])] * 2])
    blanks = [None] * 25 if place else []
    return {
        "place": place,
        "zone": chance.choice(["1", "2", "2", "3", "4", *blanks]),
        "terrain": chance.choice([*["inland"] * 4, "Küste", "Nordseeinsel", *blanks]),
        "height": chance.choice(["10", "10,01", "18 m", f"{chance.uniform(1, 53):.1f}"]),
        "altitude": chance.choice([None, "500", "1.050", *map(str, chance.sample(range(820), 3))]),
        "building": chance.choice([None] * 12 + ["geschlossen", "open", "Vordach"]),
    }


def unless_refused(look_up, *arguments):
    try:
        return look_up(*arguments)
    except InputError:
        return None
