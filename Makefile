PYTHON ?= python3
BIN := .venv/bin
# pip compiles bytecode as it installs, which the servers' first start relies on.
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check
WHEEL := build/installed

.PHONY: install demo test test-flows lint wheel docs benchmarks

install: .venv/.installed

demo: install
	$(BIN)/knockon --home knockon-demo demo

test: .venv/.installed-dev
	$(BIN)/pytest -n 2 --dist loadfile --ignore tests/flows

# Whole nights against real servers, and the examples in the docs.
test-flows: .venv/.installed-dev
	$(BIN)/pytest -n 2 tests/flows

# mypy and import-linter cannot follow the editable folder mapping, so they read the wheel.
lint: wheel
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	cd $(WHEEL) && ../../$(BIN)/mypy --config-file ../../pyproject.toml --cache-dir ../../.mypy_cache -p knockon
	cd $(WHEEL) && ../../$(BIN)/lint-imports --config ../../pyproject.toml --no-cache

wheel: .venv/.installed-dev
	rm -rf build dist
	$(BIN)/python -m pip wheel --quiet --disable-pip-version-check --no-deps --wheel-dir dist .
	$(PIP) --no-deps --target $(WHEEL) dist/*.whl

docs: .venv/.installed-dev
	$(BIN)/python docs/generate.py

benchmarks: .venv/.installed-dev
	$(BIN)/python -m benchmarks $(ONLY)

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.installed: pyproject.toml constraints.txt | $(BIN)/python
	$(PIP) --constraint constraints.txt --editable .
	touch $@

.venv/.installed-dev: pyproject.toml constraints.txt | $(BIN)/python
	$(PIP) --constraint constraints.txt --editable '.[dev]'
	touch $@ .venv/.installed
