import json
import mimetypes
import subprocess
import sys
import threading
import urllib.request

import pytest

from generator.commands._server import open_server
from tests.support import COMMAND, OPERATOR, ROOT, call, dataset, only, run

QUESTION = {
    "zone": "2",
    "terrain": "inland",
    "height": "12",
    "size": "120x150",
    "substrate": "steel",
    "thickness": "1.00",
}


def flags(**changes):
    pairs = (QUESTION | changes).items()
    return [word for name, value in pairs if value is not None for word in (f"--{name}", value)]


def answer(**changes):
    result = call("lookup", *flags(**changes), "--json")
    assert result.returncode == 0, result.stderr
    return json.loads(result.stdout)


def test_the_answer_comes_first():
    first, second, *_ = run("lookup", *flags()).stdout.splitlines()
    assert first == "26 screws, at most 300 mm apart (6 on each short side, 7 on each long side)"
    assert second.startswith("guideline")


def test_json_is_the_csvs_rows(site):
    rows = answer()
    assert len(rows) == 2
    for row in rows:
        cells = {k: f"{v:.2f}" if isinstance(v, float) else str(v or "") for k, v in row.items()}
        released = {name: cells[name] for name in dataset(site, "domes")[0]}
        assert list(cells)[: len(released)] == list(only(dataset(site, "domes"), **released))


def test_a_place_gives_zone_and_terrain_and_is_named():
    result = call("lookup", *flags(zone=None, terrain=None, place="D-49632 Essen"), "--json")
    assert json.loads(result.stdout) == answer()
    assert "Essen (Oldenburg), Kreis Cloppenburg" in result.stderr


def test_values_as_typed():
    typed = answer(
        zone="WZ2",
        terrain="BINNENLAND",
        height="10,5 m",
        size="1,50 x 1,20",
        substrate="Trapezblech",
        thickness="1,0",
    )
    assert typed == answer()


@pytest.mark.parametrize(("height", "limit"), [("10", 10), ("10.01", 18), ("18", 18), ("25", 25)])
def test_a_class_includes_its_limit(height, limit):
    assert answer(height=height)[0]["height_m"] == limit


@pytest.mark.parametrize(
    ("asked", "taken"), [("115x141", "120x150"), ("30x45", "50x50"), ("d131", "d140")]
)
def test_other_sizes_round_up_and_are_a_predesign(asked, taken):
    assert {(row["size"], row["status"]) for row in answer(size=asked)} == {(taken, "predesign")}
    assert f"{asked} was rounded up to {taken}" in call("lookup", *flags(size=asked)).stdout


def test_steel_takes_the_next_thinner_sheet():
    assert answer(thickness="0,99")[0]["thickness_mm"] == 0.88
    assert "was taken as 1.50 mm" in call("lookup", *flags(thickness="2")).stdout


def test_aluminium_is_an_answer_without_a_count():
    [row] = answer(substrate="Alu")
    assert (row["status"], row["count"], row["fastener"]) == ("unsuitable", None, None)
    assert "trimmer frame" in call("lookup", *flags(substrate="Alu")).stdout


def test_an_operators_size_is_exact_and_its_resistance_can_fail():
    rows = answer(size="250x125", substrate="Gasbeton", data=OPERATOR)
    assert [(r["size"], r["status"], r["count"]) for r in rows] == [
        ("125x250", "predesign", 32),
        ("125x250", "fails", None),
    ]
    assert "fails: no spacing" in call("lookup", *flags(substrate="Gasbeton", data=OPERATOR)).stdout


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        *(({"height": height}, "at most 50 m") for height in ("50,01", "0", "-3")),
        *(({"height": height}, "not a number") for height in ("hoch", "nan", "1\n2")),
        ({"zone": "1", "terrain": "Küste"}, "zone 1 has no coast"),
        ({"zone": "3", "terrain": "north-sea-island"}, "exists in zone 4"),
        ({"altitude": "1101"}, "at most 1100 m"),
        ({"altitude": "801", "zone": "3"}, "at most 800 m"),
        ({"altitude": "-20"}, "lower than any land"),
        ({"area": "A"}, "H (middle)"),
        ({"building": "Carport"}, "canopy"),
        ({"substrate": "OSB"}, "not in Anlage 3"),
        ({"substrate": "Holz", "thickness": "24"}, "thinner than 40 mm"),
        ({"place": "Hanover"}, "03241001 for Hannover"),
        ({"place": "34117 Kiel"}, "does not fit"),
        ({"place": "Borkum", "zone": "4", "terrain": "coast"}, "milder"),
        ({"place": "Kiel", "terrain": None}, "--terrain is missing (inland or coast"),
        ({"zone": "5"}, "1, 2, 3 and 4"),
        ({"size": "400x400"}, "unit is unclear"),
        ({"size": "20x100 cm"}, "30 to 300 cm"),
        ({"substrate": "Pappe"}, "timber, concrete"),
        ({"thickness": "0,74"}, "from 0.75"),
        ({"thickness": "75"}, "to 20 mm"),
        ({"data": "nowhere"}, "not a folder"),
        ({"colour": "red"}, "--colour"),
        *(({name: None}, f"--{name} is missing") for name in QUESTION),
    ],
)
def test_bad_input_gets_status_2_and_one_line(changes, cause):
    result = call("lookup", *flags(**changes))
    assert (result.returncode, result.stdout, len(result.stderr.splitlines())) == (2, "", 1)
    assert cause in result.stderr


def test_lookup_imports_nothing_heavy():
    command = [sys.executable, "-X", "importtime", *COMMAND[1:], "lookup", *flags()]
    log = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True).stderr
    imported = {line.split("|")[-1].strip().split(".")[0] for line in log.splitlines()}
    assert "generator" in imported
    assert not imported & {"mkdocs", "reportlab", "numpy", "jinja2", "openpyxl"}


@pytest.mark.built
def test_serve_builds_and_serves():
    with subprocess.Popen(
        [*COMMAND, "serve", "--port", "0"], cwd=ROOT, stdout=subprocess.PIPE, text=True
    ) as server:
        try:
            url = next(line for line in server.stdout if line.startswith("Serving")).split()[2]
            direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
            assert b"Lichtkuppel" in direct.open(f"{url}groessen/d120/").read()
        finally:
            server.terminate()


def test_serve_names_the_types_whatever_the_system_says(tmp_path, monkeypatch):
    """Windows' registry can call a script plain text, which no browser runs as a module."""
    monkeypatch.setattr(mimetypes, "guess_type", lambda *_, **__: ("text/plain", None))
    types = {"a.js": "text/javascript", "a.css": "text/css", "a.html": "text/html"}
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with open_server(tmp_path, 0) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        for name, wanted in types.items():
            (tmp_path / name).touch()
            with direct.open(f"http://127.0.0.1:{server.server_port}/{name}") as response:
                assert response.headers.get_content_type() == wanted
        server.shutdown()


DECK = "deck --place Bremen --height 8 --span 6 --spans 2 --end-bearing 90 --inner-bearing 160"


@pytest.mark.parametrize(
    ("command", "key", "values", "words"),
    [
        (
            "strip --zone 2 --terrain inland --height 10 --width 2,5 --length 20",
            "count",
            [158],
            ["158 screws", "0.37 kN", "Holzbinder", "Not checked"],
        ),
        (
            "strip --zone 2 --terrain inland --height 10 --width 2,5 --length 20 --resistance 0,1",
            "status",
            ["fails"],
            ["must hold 0.13 kN"],
        ),
        (
            f"{DECK} --load 0,35",
            "thickness_mm",
            [1.13] * 3,
            ["1.13 mm everywhere", "on wider bearings", "at most 50 m", "Not checked"],
        ),
        (f"{DECK} --load 5", "status", ["fails"] * 3, ["no thickness passes"]),
        (
            "wall --zone 3 --terrain coast --height 25 --profile sp45-150-pos "
            "--thickness 1 --spans 2",
            "max_length_m",
            [1.18, 1.33],
            ["1.18 m near corners", "2024-02-07", "no taller than", "Not checked"],
        ),
    ],
)
def test_the_other_three_questions(command, key, values, words):
    assert [row[key] for row in json.loads(call(*command.split(), "--json").stdout)] == values
    said = call(*command.split())
    assert (said.returncode, [word for word in words if word not in said.stdout]) == (0, [])


def test_a_load_in_kilograms_is_asked_about():
    said = run(*DECK.split(), "--load", "35")
    assert (said.returncode, said.stdout, said.stderr.count("\n")) == (2, "", 1)
    assert "35kg/m2" in said.stderr
