# Short names for the tasks of run.py.
PYTHON ?= python3

.PHONY: demo test install lint evidence mutants probe

demo test install lint evidence:
	@$(PYTHON) run.py $@

mutants:
	@$(PYTHON) run.py $@ $(SERIES) --only "$(ONLY)"

probe:
	@$(PYTHON) run.py $@ $(SERIES)
