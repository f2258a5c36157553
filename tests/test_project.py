"""The project itself: its direction of imports, its workflows and its packaging."""

import ast
import os
import shutil
import subprocess
import sys
from importlib import import_module

import pytest
import yaml

from generator import released
from tests.support import BASE_URL, ROOT, snapshot

LAYERS = ["catalog", "design", "tables", "render"]
SUBJECTS = [path.parent.name for path in sorted(ROOT.glob("generator/tables/*/__init__.py"))]
SCRIPTS = ROOT / "site_src/assets/js"
WORKFLOWS = sorted((ROOT / ".github/workflows").glob("*.yml"))


def imports(folder, pattern="**/*.py"):
    for path in (ROOT / "generator" / folder).glob(pattern):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import):
                yield from (alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                assert not node.level, f"{path} has a relative import"
                yield from (f"{node.module}.{alias.name}" for alias in node.names)


@pytest.mark.parametrize("layer", LAYERS)
def test_each_folder_imports_only_those_before_it(layer):
    used = {name.split(".")[1] for name in imports(layer) if name.startswith("generator.")}
    assert used
    assert used <= {*LAYERS[: LAYERS.index(layer) + 1], "__version__"}


@pytest.mark.parametrize("subject", SUBJECTS)
def test_a_subject_uses_only_what_another_exports(subject):
    for name in imports(f"tables/{subject}"):
        other, _, inside = name.removeprefix("generator.tables.").partition(".")
        assert other not in ("edition", "indexes"), name
        if other in SUBJECTS and other != subject and inside:
            assert inside in import_module(f"generator.tables.{other}").__all__, name


def test_the_shared_parts_of_the_tables_use_no_subject():
    for shared in ("sheet", "drawing", "paths", "wording"):
        used = [name.split(".") for name in imports("tables", f"{shared}.py")]
        assert used
        assert not [name for name in used if name[1:2] == ["tables"] and name[2] in SUBJECTS]


def test_the_code_uses_no_released_path_that_has_moved():
    old = tuple(f"{module}." for module in released._HOMES)
    assert not [name for name in imports(".") if f"{name}.".startswith(old)]


def test_no_folder_is_a_heap():
    for top in (ROOT / "generator/tables", SCRIPTS):
        for folder in (top, *(path for path in top.rglob("*") if path.is_dir())):
            assert len([*folder.glob("*.py"), *folder.glob("*.js")]) <= 11, folder


def test_design_is_pure_and_render_has_no_engineering():
    pure = {
        "generator",
        "collections",
        "dataclasses",
        "enum",
        "functools",
        "math",
        "numpy",
        "typing",
    }
    assert {name.split(".")[0] for name in imports("design")} <= pure
    assert not [name for name in imports("render") if name.startswith("generator.design")]


def test_workflows_fit_the_schema():
    assert len(WORKFLOWS) == 2
    schema = ["--builtin-schema", "vendor.github-workflows"]
    subprocess.run([sys.executable, "-m", "check_jsonschema", *schema, *WORKFLOWS], check=True)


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


@pytest.mark.parametrize("route", ["wheel", "git"])
def test_an_installed_copy_builds_the_same_site_in_an_empty_folder(tmp_path, site, route):
    source, target, empty = tmp_path / "source", tmp_path / "installed", tmp_path / "empty"
    for folder in ("generator", "data", "templates", "site_src"):
        shutil.copytree(ROOT / folder, source / folder)
    for file in ("pyproject.toml", "mkdocs.yml", "README.md", "LICENSE", ".gitignore"):
        shutil.copy(ROOT / file, source)
    if route == "wheel":
        subprocess.run([sys.executable, "-m", "build", "--outdir", tmp_path, source], check=True)
        [package] = tmp_path.glob("*.whl")
    else:
        git = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.org"]
        for command in ("init -q", "add .", "commit -q --no-gpg-sign -m Test"):
            subprocess.run([*git, *command.split()], cwd=source, check=True)
        package = f"git+{source.as_uri()}"
    subprocess.run(
        [sys.executable, "-m", "pip", "install", "-q", "--no-deps", "--target", target, package],
        check=True,
    )
    shutil.rmtree(source)
    empty.mkdir()

    options = {"cwd": empty, "env": os.environ | {"PYTHONPATH": str(target)}, "text": True}
    where = "from generator.catalog.resources import DATA; print(DATA)"
    assert subprocess.check_output([sys.executable, "-c", where], **options).startswith(
        str(target.resolve())
    )
    subprocess.run(
        [target / "bin/dachtafeln", "build", "--base-url", BASE_URL], check=True, **options
    )
    assert snapshot(empty / "site") == snapshot(site)
