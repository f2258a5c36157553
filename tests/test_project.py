"""The project itself: its workflows and its packaging."""

import os
import shutil
import subprocess
import sys

import pytest
import yaml

from tests.support import BASE_URL, ROOT, snapshot
from tools import webkit

WORKFLOWS = sorted((ROOT / ".github/workflows").glob("*.yml"))


def test_every_runner_is_pinned():
    """A label such as ubuntu-latest moves on, and packages are renamed under it."""
    jobs = [job for path in WORKFLOWS for job in yaml.safe_load(path.read_text())["jobs"].values()]
    assert {job["runs-on"] for job in jobs} == {"ubuntu-24.04"}


@pytest.mark.parametrize("offered", ["webkit2gtk-driver", "webkitgtk-webdriver"])
def test_webkit_is_installed_under_the_name_that_the_system_has(tmp_path, monkeypatch, offered):
    apt = tmp_path / "apt-get"
    apt.write_text(f"""#!/bin/sh
        case "$*" in *{offered}*) echo "$*" > "{tmp_path}/asked";; *) exit 100;; esac""")
    apt.chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr(os, "geteuid", lambda: 0)
    monkeypatch.delenv("CI", raising=False)
    webkit.install()
    assert (tmp_path / "asked").read_text() == f"install --yes {offered} xvfb xauth dbus-x11\n"


def test_only_the_deployment_may_write():
    writing = {}
    for path in WORKFLOWS:
        workflow = yaml.safe_load(path.read_text())
        for name, job in workflow["jobs"].items():
            permissions = job.get("permissions", workflow["permissions"])
            writing[name] = sorted(
                scope for scope, level in permissions.items() if level == "write"
            )
    assert writing == {"test": [], "build": [], "deploy": ["id-token", "pages"]}


@pytest.mark.parametrize("has_folder", [False, True])
def test_pages_prints_https_and_uses_the_operators_folder_if_there_is_one(tmp_path, has_folder):
    steps = yaml.safe_load((ROOT / ".github/workflows/pages.yml").read_text())["jobs"]["build"][
        "steps"
    ]
    [script] = [step["run"] for step in steps if "run" in step]
    (tmp_path / "Makefile").write_text("site:\n\t@echo $(ARGS)\n")
    if has_folder:
        (tmp_path / "edition").mkdir()
    environment = {"PATH": os.environ["PATH"], "BASE_URL": BASE_URL.replace("https", "http")}
    said = subprocess.check_output(
        ["bash", "-ec", script], cwd=tmp_path, env=environment, text=True
    )
    assert said.split() == ["--base-url", BASE_URL, *["--data", "edition"] * has_folder]


def test_an_installed_copy_builds_the_same_site_in_an_empty_folder(tmp_path, site):
    """A wheel and a git address install the same files, so one build stands for both."""
    source, target, empty = tmp_path / "source", tmp_path / "installed", tmp_path / "empty"
    for folder in ("generator", "data", "templates", "site_src"):
        shutil.copytree(ROOT / folder, source / folder)
    for file in ("pyproject.toml", "mkdocs.yml", "README.md", "LICENSE", ".gitignore"):
        shutil.copy(ROOT / file, source)
    git = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.org"]
    for command in ("init -q", "add .", "commit -q --no-gpg-sign -m Test"):
        subprocess.run([*git, *command.split()], cwd=source, check=True)
    subprocess.run([sys.executable, "-m", "build", "--outdir", tmp_path, source], check=True)
    [wheel] = tmp_path.glob("*.whl")
    install = [sys.executable, "-m", "pip", "install", "-q", "--no-deps", "--no-compile"]
    for folder, package in ((target, wheel), (tmp_path / "git", f"git+{source.as_uri()}")):
        subprocess.run([*install, "--target", folder, package], check=True)
    for part in ("generator", "bin"):
        assert snapshot(tmp_path / "git" / part) == snapshot(target / part) != {}
    shutil.rmtree(source)
    empty.mkdir()

    options = {"cwd": empty, "env": os.environ | {"PYTHONPATH": str(target)}, "text": True}
    where = "from generator._resources import DATA; print(DATA)"
    assert subprocess.check_output([sys.executable, "-c", where], **options).startswith(
        str(target.resolve())
    )
    subprocess.run(
        [target / "bin/dachtafeln", "build", "--base-url", BASE_URL], check=True, **options
    )
    assert snapshot(empty / "site") == snapshot(site)
