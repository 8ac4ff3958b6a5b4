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
from normcheck.training.designs.verdicts import TRUSTED, can_fail
from normcheck.training.kinds import Kind
from normcheck.training.making.generation import exercise_on, is_askable, make_exercise
from normcheck.training.sheets.sheet import Sheet

SEEDS = 5
EXERCISES_A_KIND = 6


def is_planted(base: RuleBase, rule: Rule) -> bool:
    """Whether a whole exercise comes out, in which `normcheck.check` finds this very rule failing."""
    for seed in range(SEEDS if is_askable(base, rule, Kind.FIND_FAULTS) else 0):
        if exercise := exercise_on(base, rule, Kind.FIND_FAULTS, 1, str(seed)):
            failures = normcheck.check(exercise.design).having("fail")
            assert {finding.provision for finding in failures} == set(exercise.answer.provisions)
            assert all(finding.citation.reading in TRUSTED for finding in failures)
            return rule.id in {finding.rule for finding in failures}
    return False


def is_met(base: RuleBase, rule: Rule) -> bool:
    return any(
        o.status == Status.PASS for start in starts_of(base).listed for o in start.checked.of_rule(rule)
    )


def coverage(names: list[str]) -> None:
    planted = total = 0
    for base in map(rule_base, names):
        rules = [rule for rule in base.rules.values() if can_fail(rule)]
        left = [rule for rule in rules if not is_planted(base, rule)]
        doubtful = [
            rule for rule in left if is_met(base, rule) and not is_askable(base, rule, Kind.FIND_FAULTS)
        ]
        planted, total = planted + len(rules) - len(left), total + len(rules)
        print(f"{base.id}: {len(rules) - len(left)} of {len(rules)}")
        print("  on doubtful figures:", *(rule.id for rule in doubtful))
        print("  otherwise not planted:", *(rule.id for rule in left if rule not in doubtful), flush=True)
    print(f"all: {planted} of {total}, {100 * planted / total:.1f} %")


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
