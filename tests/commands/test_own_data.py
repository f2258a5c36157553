"""`init` and `check`, and the warnings of `build`."""

import ast
import os
import pickle
import subprocess
from string import Formatter

import pytest

from generator.reading._errors import Fault, Message, quoted
from tests.reading.saving import CONCRETE, HEAD, STEEL, text, write
from tests.support import COMMAND, ROOT, call, run

FOLDERS = ("reading", "catalog", "own_data")
# These parse only flags, define the messages themselves, or serve `init`, which speaks English.
ENGLISH = ("_site.py", "_snow.py", "_errors.py", "_workbook.py")
BILINGUAL = [
    p for f in FOLDERS for p in ROOT.glob(f"generator/{f}/**/*.py") if p.name not in ENGLISH
]
SLIP = text(["Werte 2026"], HEAD, STEEL, ["Stahl", 0.88, "drill-4.8x32", 0.4, "Blatt 1"], STEEL)


def test_init_writes_samples_that_pass_and_never_overwrites(tmp_path):
    assert call("init", tmp_path).returncode == 0
    verdict, *rest = call("check", "--data", tmp_path).stdout.splitlines()
    assert verdict == call("check").stdout.strip()
    starts = ["A report without ", "README.txt", "  skipped: not a ", "Without data: dac"]
    assert [line[:17] for line in rest if line] == starts
    (tmp_path / "sizes.csv").write_text("mine")
    assert call("init", tmp_path).returncode == 2
    assert (tmp_path / "sizes.csv").read_text() == "mine"


def test_the_sample_sizes_of_an_earlier_release_are_left_out(tmp_path):
    (tmp_path / "sizes.csv").write_bytes("size\r\n125x250\r\nd140\r\n".encode("utf-8-sig"))
    report = call("check", "--data", tmp_path).stdout
    assert "53 sizes" in report
    assert "Warning: sizes.csv: not read, since it holds only the sample sizes" in report
    (tmp_path / "sizes.csv").write_bytes("size\r\nd140\r\n125x250\r\n".encode("utf-8-sig"))
    assert "55 sizes" in call("check", "--data", tmp_path).stdout


def test_check_lists_every_fault_at_once(tmp_path):
    (tmp_path / "sizes.csv").write_text("size\n400x400\n")
    (tmp_path / "resistances.csv").write_text(
        "substrate,fastener,design_kn,source\ntimber,asy,0,\n"
    )
    (tmp_path / "profils.csv").write_text("")
    result = call("check", "--data", tmp_path)
    assert (result.returncode, len(result.stderr.splitlines())) == (2, 5)


def test_check_shows_what_it_read_and_what_that_changes(tmp_path):
    replaced = "Profil;Dicke;Durchknöpfen;Quelle\nsp18-76-r5;0,8;0,7;Z-14.1-621, Anlage 8\n"
    files = {"resistances.csv": SLIP, "pull_through.csv": replaced, "sizes.csv": "size\n120x150"}
    verdict, *rest = call("check", "--data", write(tmp_path, files)).stdout.splitlines()
    assert verdict.startswith("No faults. Edition ")
    assert list(filter(None, rest)) == [
        "A report without warnings proves nothing: a second person must compare each value with "
        "the approval.",
        "pull_through.csv (pull_through): 1 taken, 1 skipped, 0 refused",
        "  row 1: skipped: column heads",
        "  row 2: replaces the bundled sp18-76-r5, 0.8 mm; n_rk_kn 0.7 kN instead of 0.74 kN",
        "resistances.csv (resistances): 2 taken, 3 skipped, 0 refused",
        "  row 1: skipped: title or note 'Werte 2026'",
        "  row 2: skipped: column heads",
        "  row 3: adds steel, 0.75 mm, drill-4.8x32; design_kn 0.45 kN",
        "  row 4: adds steel, 0.88 mm, drill-4.8x32; design_kn 0.4 kN",
        "  row 5: skipped: the same as row 3",
        "sizes.csv (sizes): 1 taken, 1 skipped, 0 refused",
        "  row 1: skipped: column heads",
        "  row 2: 120x150, as bundled",
        "Warning: resistances.csv, row 3, column design_kn: the value falls with thickness: "
        "0.45 at 0.75 mm here, and 0.4 at 0.88 mm (row 4).",
    ]


def test_build_prints_the_same_warnings_and_goes_on(tmp_path, monkeypatch, catalog):
    monkeypatch.setattr("generator.build.build", lambda *arguments: catalog)
    write(tmp_path, {"resistances.csv": SLIP})
    result = call("build", "--data", tmp_path)
    assert result.returncode == 0
    assert result.stderr.strip() == call("check", "--data", tmp_path).stdout.splitlines()[-1]


def test_the_german_report(tmp_path):
    write(tmp_path, {"resistances.csv": text(HEAD, CONCRETE, ["Stal", *STEEL[1:3], 650, "{0}a"])})
    result = run("check", "--data", tmp_path, "--lang", "de")
    assert result.returncode == 2
    assert "  Zeile 2: neu: Stahlbeton, assy-6x70-plug; Bemessungswert 0,05 kN\n" in result.stdout
    assert result.stderr.splitlines() == [
        "resistances.csv, Zeile 3, Spalte „Untergrund“: „Stal“ steht nicht zur Wahl. Möglich "
        "sind: Holz, Stahlbeton, Porenbeton, Stahl, Aluminium. Ist Stahl gemeint?",
        "resistances.csv, Zeile 3, Spalte „Bemessungswert“: „650“ sieht nach Newton aus. Bitte in "
        "kN angeben (650 N sind 0,65 kN).",
    ]


@pytest.mark.skipif(not hasattr(os, "openpty"), reason="needs a pseudo-terminal")
@pytest.mark.parametrize(
    ("language", "terminal", "flags", "expected"),
    [
        ("de_AT.UTF-8", True, [], "Keine Fehler"),
        ("de_DE.UTF-8", False, [], "No faults"),
        ("de_DE.UTF-8", True, ["--lang", "en"], "No faults"),
        ("en_GB.UTF-8", True, [], "No faults"),
    ],
)
def test_the_locale_counts_only_on_a_terminal(language, terminal, flags, expected):
    ours, theirs = os.openpty() if terminal else os.pipe()
    environment = os.environ | {"LC_ALL": "", "LC_MESSAGES": "", "LANG": language}
    with os.fdopen(ours, "rb", buffering=0) as output, os.fdopen(theirs, "wb") as stdout:
        command = [*COMMAND, "check", *flags]
        subprocess.run(command, cwd=ROOT, stdout=stdout, env=environment, check=True)
        assert output.read(200).decode().startswith(expected)


def calls(*names):
    for path in BILINGUAL:
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            called = isinstance(node, ast.Call) and ast.unparse(node.func).rpartition(".")[2]
            if called in names:
                yield f"{path.name}:{node.lineno}", node


def test_no_cause_is_only_english():
    position = {"InputError": 0, "refuse": 0, "warn": 0, "Fault": 1, "fault": 1, "skip": 1}
    plain = [
        ast.unparse(node.args[index])
        for name, index in position.items()
        for _, node in calls(name)
        if isinstance(node.args[index], ast.Constant | ast.JoinedStr)
    ]
    [zone] = [cause for cause in plain if cause != "''"]  # which no operator's table has
    assert "wind zone" in zone


def test_every_field_of_a_message_is_filled_in_both_languages():
    for place, node in calls("Message", "refusal"):
        given = {keyword.arg for keyword in node.keywords}
        texts = [part.value for part in node.args if isinstance(part, ast.Constant)]
        used = {field for each in texts for _, field, _, _ in Formatter().parse(each) if field}
        assert used == given, place


def test_a_fault_keeps_its_german_and_the_users_braces_between_processes():
    fault = Fault("a.csv", Message("{text} is odd", "{text} ist seltsam", text=quoted("{x}")), 2)
    assert pickle.loads(pickle.dumps(fault)).message.german == "a.csv, Zeile 2: „{x}“ ist seltsam"
