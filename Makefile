PYTHON ?= python3
BIN := .venv/bin
PIP := $(BIN)/python -m pip install --quiet --constraint constraints.txt

DENO := DENO_NO_UPDATE_CHECK=1 $(BIN)/deno
PYTEST := $(BIN)/pytest --numprocesses auto --maxprocesses 4 --dist worksteal
SIDE_BY_SIDE := $(MAKE) --jobs 4 --no-print-directory

.PHONY: site check test bench lint scripts browser webkit ruff mypy deno workflows quick-tests all-tests

# For example: make site ARGS="--data edition --base-url https://example.org/dachtafeln/"
site: .venv/installed
	$(BIN)/dachtafeln build $(ARGS)

# All that needs neither a built site nor a browser, without the longest sweeps.
check: .venv/installed-dev
	$(SIDE_BY_SIDE) quick-tests lint scripts

test: browser webkit
	$(SIDE_BY_SIDE) all-tests lint scripts

quick-tests: .venv/installed-dev
	$(PYTEST) -m "not built and not sweep" $(ARGS)

all-tests: .venv/installed-dev
	$(PYTEST) $(ARGS)

bench: browser
	$(BIN)/python -m tools.bench $(ARGS)

lint: mypy ruff deno workflows

mypy: .venv/installed-dev
	$(BIN)/mypy

ruff: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .

deno: .venv/installed-dev
	$(DENO) lint
	$(DENO) fmt --check
	$(DENO) check --quiet site_src

workflows: .venv/installed-dev
	$(BIN)/python -m tools.actionlint .github/workflows/*.yml

scripts: .venv/installed-dev
	$(DENO) test --no-check --reporter dot

browser: .venv/installed-dev
	$(BIN)/python -m tools.chromium

webkit: browser
	$(BIN)/python -m tools.webkit

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml constraints.txt | $(BIN)/python
	$(PIP) --editable .
	touch $@

.venv/installed-dev: .venv/installed
	$(PIP) --editable '.[dev]'
	touch $@
