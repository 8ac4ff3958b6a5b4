"""Programs for those who work on Normcheck. They are not installed."""

from pathlib import Path

from normcheck.rulebase.rules import RuleBase


def tests_of(base: RuleBase) -> Path:
    return Path(__file__).resolve().parents[1] / "tests" / "series" / (base.document.package or base.id)
