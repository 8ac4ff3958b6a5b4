PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/.installed

.PHONY: demo test lint evidence mutants probe

demo: $(INSTALLED)
	$(BIN)/normcheck check rules/ke-01-56/examples/ke-01-56-warehouse.yaml -o build/report.html
	$(BIN)/normcheck check rules/ke-01-56/examples/ke-01-56-workshop-faulty.yaml --lang ru -o build/report-faulty.html; test $$? -eq 1

test: $(INSTALLED)
	$(BIN)/pytest -q -n auto
	$(BIN)/python -m tools.evidence --check

lint: $(INSTALLED)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

evidence: $(INSTALLED)
	$(BIN)/python -m tools.evidence

mutants: $(INSTALLED)
	$(BIN)/python -m tools.mutants $(SERIES) --only "$(ONLY)"
	$(BIN)/python -m tools.mutants $(SERIES) --only "$(ONLY)" --calculations --sample 100

probe: $(INSTALLED)
	$(BIN)/python -m tools.probe $(SERIES)

$(INSTALLED): pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check -c constraints.txt -e ".[dev]"
	touch $@
