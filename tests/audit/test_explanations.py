"""The audit refuses a rule that cannot be explained."""

import pytest

from normcheck.audit.symbols import explanations
from toy_series import REMEDY, load


def defects(folder, rules):
    return [f"{place}: {why.en}" for place, why in explanations(load(folder, rules)).defects]


def of_rules(folder, rules):
    return [defect for defect in defects(folder, rules) if "`methods`" not in defect]


def doubled(symbol="D", ru="двойная длина"):
    twice = f"{{is: 2 * beam.length, symbol: {symbol}, en: twice the length, ru: {ru}}}"
    return f"- {{provision: T-1, let: {{twice: {twice}}}, require: twice <= kb.limit, {REMEDY}}}"


def test_a_sound_rule(tmp_path):
    assert of_rules(tmp_path, doubled()) == []


@pytest.mark.parametrize("symbol", ["L", "L_max"], ids=["an input's", "a figure's"])
def test_a_symbol_with_two_meanings(tmp_path, symbol):
    (defect,) = of_rules(tmp_path, doubled(symbol))
    assert defect.startswith(f"T-1: the symbol {symbol} has several meanings")


def test_an_untranslated_name(tmp_path):
    assert of_rules(tmp_path, doubled(ru="twice")) == ["T-1: its Russian explanation says “twice”"]


def test_a_calculation_without_its_method(tmp_path):
    accounted = f"methods: {{halve: {{en: Half., ru: Половина.}}}}\nrules:\n{doubled()}"
    lacking = set(defects(tmp_path / "a", doubled())) - set(defects(tmp_path / "b", accounted))
    assert lacking == {"halve: the calculation has no account under `methods`"}
