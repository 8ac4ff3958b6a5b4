"""How many of the rules that can fail can be planted as a fault, and how long an exercise takes to make.

python benchmarks/training.py [coverage|speed] [SERIES...]
"""

import statistics
import sys
import time

import normcheck
from normcheck.rulebase.catalogue import rule_base, series_ids
from normcheck.rulebase.rules import Rule, RuleBase
from normcheck.status import Status
from normcheck.training.classroom.papers import sheets_paper
from normcheck.training.designs.starts import starts_of
from normcheck.training.designs.verdicts import TRUSTED, Checked, can_fail
from normcheck.training.exercise import Exercise
from normcheck.training.kinds import Kind
from normcheck.training.making.faults import is_plain
from normcheck.training.making.generation import exercise_on, is_askable, make_exercise
from normcheck.training.sheets.sheet import Sheet

SEEDS = 5
EXERCISES_A_KIND = 6


def planted(base: RuleBase, rule: Rule) -> Exercise | None:
    """A whole exercise, in which `normcheck.check` finds this very rule failing."""
    for seed in range(SEEDS if is_askable(base, rule, Kind.FIND_FAULTS) else 0):
        if exercise := exercise_on(base, rule, Kind.FIND_FAULTS, 1, str(seed)):
            failures = normcheck.check(exercise.design).having("fail")
            assert {finding.provision for finding in failures} == set(exercise.answer.provisions)
            assert all(finding.citation.reading in TRUSTED for finding in failures)
            if rule.id in {finding.rule for finding in failures}:
                return exercise
    return None


def is_met(base: RuleBase, rule: Rule) -> bool:
    return any(
        o.status == Status.PASS for start in starts_of(base).listed for o in start.checked.of_rule(rule)
    )


def coverage(names: list[str]) -> None:
    for base in map(rule_base, names):
        began = time.process_time()
        made = {rule: planted(base, rule) for rule in base.rules.values() if can_fail(rule)}
        left = [rule for rule, exercise in made.items() if not exercise]
        doubtful = [
            rule for rule in left if is_met(base, rule) and not is_askable(base, rule, Kind.FIND_FAULTS)
        ]
        long = [
            rule
            for rule, exercise in made.items()
            if exercise and not is_plain(Checked.of_data(base, exercise.design), rule.provision or "", 3)
        ]
        count = len(made) - len(left)
        print(f"{base.id}: {count} of {len(made)} planted, {count - len(long)} of them plain", end=" ")
        print(f"({time.process_time() - began:.0f} s)")
        print(f"  {len(doubtful)} on doubtful figures:", *(rule.id for rule in doubtful))
        print("  otherwise not planted:", *(rule.id for rule in left if rule not in doubtful))
        print("  not plain:", *(rule.id for rule in long), flush=True)


def speed(names: list[str]) -> None:
    """Processor time, with the sheet written. The first exercise also loads the series."""
    for name in names:
        times = []
        for kind in Kind:
            for seed in range(EXERCISES_A_KIND):
                began = time.process_time()
                base = rule_base(name)
                sheets_paper([Sheet(base, make_exercise(base, kind, 1 + seed % 3, str(seed)), "ru")], "html")
                times.append(time.process_time() - began)
        median, longest = statistics.median(times), max(times[1:])
        print(f"{name}: first {times[0]:.1f} s; median {median:.1f} s, longest {longest:.1f} s", flush=True)


if __name__ == "__main__":
    {"coverage": coverage, "speed": speed}[sys.argv[1] if sys.argv[1:] else "coverage"](
        sys.argv[2:] or list(series_ids())
    )
