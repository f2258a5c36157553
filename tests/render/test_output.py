"""Whatever goes wrong, the previous site stays whole."""

import resource
import shutil
import signal
import subprocess

import psutil
import pytest

from generator.reading._errors import InputError
from generator.render import _output as output
from tests.support import BASE_URL, COMMAND, OPERATOR, ROOT, call, run, snapshot

STAGES = ["Computing tables", "Writing pages", "Running MkDocs", "Finishing PDFs"]


@pytest.fixture
def previous(own_site, tmp_path):
    return shutil.copytree(own_site, tmp_path / "site")


def stop_at(stage, out, how):
    command = [*COMMAND, "build", "--out", out, "--base-url", BASE_URL]
    with subprocess.Popen(
        command, cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True
    ) as build:
        next(line for line in build.stdout if line.startswith(stage))
        helpers = psutil.Process(build.pid).children()
        build.send_signal(how)
        errors = build.communicate(timeout=60)[1]  # the pipes close when the workers have ended too
    assert all(
        not p.is_running() or p.status() == psutil.STATUS_ZOMBIE
        for p in psutil.wait_procs(helpers, 2)[1]
    )
    return errors


def test_killed_at_any_stage_and_then_built_again(previous, site):
    old, new = snapshot(previous), snapshot(site)
    for stage in STAGES:
        stop_at(stage, previous, signal.SIGKILL)
        # In the last stage the build may win the race, and then the new site is whole instead.
        assert snapshot(previous) in ([old, new] if stage == STAGES[-1] else [old])
    assert run("build", "--out", previous, "--base-url", BASE_URL).returncode == 0
    assert snapshot(previous) == new  # and so two builds of one input are identical
    assert list(previous.parent.iterdir()) == [previous]


def test_interrupted(previous, own_site):
    assert "Traceback" not in stop_at("Running MkDocs", previous, signal.SIGTERM)
    assert snapshot(previous) == snapshot(own_site)
    assert list(previous.parent.iterdir()) == [previous]


def test_cannot_write(previous, own_site):
    def small_files_only():
        resource.setrlimit(resource.RLIMIT_FSIZE, (500_000, 500_000))

    result = run("build", "--out", previous, preexec_fn=small_files_only)
    assert (result.returncode, len(result.stderr.splitlines())) == (2, 1)
    assert snapshot(previous) == snapshot(own_site)


@pytest.mark.parametrize("name", ["CNAME", ".git/HEAD", "pdf/kuppeln/mine.pdf", "assets/mine.css"])
def test_a_foreign_file_in_an_earlier_build_is_never_lost(previous, name):
    (previous / name).parent.mkdir(exist_ok=True)
    (previous / name).write_text("mine")
    result = call("build", "--out", previous)
    assert (result.returncode, (previous / name).read_text()) == (2, "mine")
    assert name in result.stderr


@pytest.mark.parametrize("command", ["build", "generate"])
@pytest.mark.parametrize("name", ["index.html", "mkdocs.yml", "404.html"])
def test_somebody_elses_folder_is_refused(tmp_path, command, name):
    (tmp_path / name).write_text("mine")
    assert call(command, "--out", tmp_path).returncode == 2
    assert call(command, "--out", tmp_path / name).returncode == 2
    assert (tmp_path / name).read_text() == "mine"


def test_an_empty_folder_of_somebody_elses_counts_too(tmp_path):
    (tmp_path / "photos").mkdir()
    assert "photos" in call("build", "--out", tmp_path).stderr


def test_without_an_atomic_swap_the_next_build_recovers(previous, own_site, monkeypatch):
    monkeypatch.setattr(output, "_exchange", lambda *_: False)
    (previous.parent / ".site.dachtafeln").mkdir()
    previous.rename(previous.parent / ".site.dachtafeln/previous")  # killed between the two steps
    with pytest.raises(FileNotFoundError), output.replacing(previous):
        pass  # and this build fails between them, as it has nothing to put in place
    assert snapshot(previous) == snapshot(own_site)


def test_two_builds_never_share_a_folder(tmp_path):
    with output.replacing(tmp_path / "site") as scratch:
        (scratch / "new").mkdir()
        with pytest.raises(InputError, match="another build"), output.replacing(tmp_path / "site"):
            pass
    assert (tmp_path / "site").is_dir()


def test_plain_mkdocs_builds_the_same_site_in_a_checkout(tmp_path, own_site):
    shutil.copy(ROOT / "mkdocs.yml", tmp_path)
    assert run("generate", "--data", OPERATOR, cwd=tmp_path).returncode == 0
    subprocess.run(
        [COMMAND[0], "-m", "mkdocs", "build", "--strict", "-q"], cwd=tmp_path, check=True
    )
    plain, ours = snapshot(tmp_path / "site"), snapshot(own_site)
    differing = {str(path) for path in plain | ours if plain.get(path) != ours.get(path)}
    assert differing <= {"sitemap.xml.gz"}  # MkDocs by itself dates this file

    # That site counts as an earlier build, also when it lies inside the project.
    (tmp_path / "site").rename(tmp_path / "build/site")
    with output.replacing(tmp_path / "build") as scratch:
        (scratch / "new").mkdir()
    assert not any((tmp_path / "build").iterdir())
