PYTHON ?= python3
BIN := .venv/bin

.PHONY: run site lint check test bench check-sage check-gap

# Pass flags as in: make run ARGS="--port 8080 --open"
run: .venv/installed
	$(BIN)/mullineux-explorer $(ARGS)

# The explorer for a static host, as in: make site ARGS="--public-url https://example.org/mullineux"
site: .venv/installed
	$(BIN)/mullineux-explorer site _site $(ARGS)

lint: .venv/installed-test
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy

check: lint
	$(BIN)/pytest --quiet --numprocesses auto -m 'not slow'

test: lint
	$(BIN)/python -m tests.system_tools
	$(BIN)/pytest --numprocesses auto --dist worksteal

$(BIN)/python:
	$(PYTHON) -c 'import sys; sys.exit("Python 3.11 or later is needed: set PYTHON." if sys.version_info < (3, 11) else 0)'
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable .
	touch $@

.venv/installed-test: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[test]'
	touch $@ .venv/installed

# Sage gets an environment of its own: it is large, and no dependency of the explorer.
SAGE := .venv-sage/bin/python

# GAP and HECKE are as for check-gap. Without them, the race against hecke says that it was not run.
bench: .venv/installed-test .venv-sage/installed
	$(BIN)/python -m tests.system_tools
	$(BIN)/python -m tests.benchmarks $(SAGE) $(ARGS) --gap "$(GAP)" $(if $(HECKE),--hecke "$(HECKE)")

check-sage: .venv/installed-test .venv-sage/installed-groups
	$(BIN)/python -m tests.snippets sage $(SAGE)

# Needs GAP with the packages ctbllib and hecke. If GAP does not find hecke by itself, give the
# package's folder, as in: make check-gap HECKE=../hecke-1.5.4
GAP ?= gap

check-gap: .venv/installed-test
	$(BIN)/python -m tests.snippets gap "$(GAP)" $(if $(HECKE),--hecke "$(HECKE)")

.venv-sage/installed-groups: .venv-sage/installed
	$(SAGE) -m pip install --quiet passagemath-groups
	touch $@

.venv-sage/installed:
	$(PYTHON) -m venv .venv-sage
	$(SAGE) -m pip install --quiet passagemath-combinat passagemath-modules passagemath-flint
	touch $@

# Installs the oldest version that pyproject.toml allows of each dependency, and tests with those.
MINIMUM := .venv-minimum/bin/python

.PHONY: check-minimum
check-minimum: | $(BIN)/python
	$(BIN)/python -m venv --clear .venv-minimum
	$(MINIMUM) -c 'import tomllib; project = tomllib.load(open("pyproject.toml", "rb"))["project"]; print("\n".join(project["dependencies"]).replace(">=", "=="))' > .venv-minimum/constraints.txt
	$(MINIMUM) -m pip install --quiet --disable-pip-version-check --constraint .venv-minimum/constraints.txt --editable '.[test]'
	$(MINIMUM) -m pytest tests/commands tests/figures/test_writers.py tests/web/server \
		$(addprefix tests/web/,decks inputs/test_refusals.py files/test_exports.py test_old_links.py) $(ARGS)
