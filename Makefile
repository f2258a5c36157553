PYTHON ?= python3
BIN := .venv/bin
PIP := $(BIN)/python -m pip install --quiet --constraint constraints.txt

.PHONY: site test bench lint browser

# For example: make site ARGS="--data edition --base-url https://example.org/dachtafeln/"
site: .venv/installed
	$(BIN)/dachtafeln build $(ARGS)

test: lint browser
	$(BIN)/pytest $(ARGS)

bench: browser
	$(BIN)/python -m tools.bench $(ARGS)

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

browser: .venv/installed-dev
	$(BIN)/python -m tools.chromium

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml constraints.txt | $(BIN)/python
	$(PIP) --editable .
	touch $@

.venv/installed-dev: .venv/installed
	$(PIP) --editable '.[dev]'
	touch $@
