import re

import pytest

from normcheck import ProductFault
from toy_series import CLAUSES, TABLES, load, rule


@pytest.mark.parametrize(
    ("expression", "cause"),
    [
        ("beam.lenght > 0", "did you mean “length”"),
        ("bean.length > 0", "unknown name “bean”"),
        ("beam.length <= kb.limits", "unknown table “limits”"),
        ("beam.length <= beam.load", "a number in m does not go with a number in kN"),
        ("beam.length <= 12", "does not go with a plain number"),
        ("beam.length * beam.overhang <= kb.limit", "a number in m2 does not go with"),
        ('beam.material == "stel"', "“stel” is not one of concrete, steel"),
        ('beam.material in ["steel", "wood"]', "“wood” is not one of"),
        ('beam.load <= kb.capacity[beam.mark, "wood"]', "“wood” is not one of"),
        ("beam.load <= kb.capacity[beam.mark]", "takes the keys mark, material"),
        ("beam.length", "not a condition"),
        ("beam.bolts and beam.painted", "not a condition"),
        ("beam.mark < beam.mark", "expected a number"),
        ("posts[0].height > 0", "from 1"),
        ("halve(beam.load).half > 0", r"halve\(length\)"),
        ("halve().half > 0", r"halve\(\) takes length"),
        ("assume(beam.length, 3*m) > 0", "wrong arguments for assume"),
        ("assume(beam.length, kb.fitted) > 0", "wrong arguments for assume"),
        ("beam.length >", "syntax"),
        ('__import__("os") == 1', "unknown function"),
        ("beam.__class__ == 1", "unknown field"),
        ("(lambda: True)()", "is not allowed"),
        ("beam.length is None", "is not allowed"),
    ],
)
def test_a_faulty_expression_stops_the_load_at_its_line(tmp_path, expression, cause):
    with pytest.raises(ProductFault, match=rf"rules\.yaml:3: 1\.require: .*{cause}") as refusal:
        load(tmp_path, rule(expression))
    assert re.search("[а-я]{3}", refusal.value.problems[0].cause.ru)


@pytest.mark.parametrize(
    ("rules", "cause"),
    [
        ("- derive: {x: y}\n- derive: {y: x}\n" + rule("x > 0"), "cycle: fact/x → fact/y → fact/x"),
        ("- derive: {x: 1}\n- derive: {y: 1, x: 2}\n" + rule("x > 0"), "already derived"),
        ("- {for: post, derive: {x: post.height}}\n" + rule("x > 0"), r"use every\(x\)"),
        (rule("z > 0", let="{z: 2 * beam.length}"), "needs its wording"),
        (rule("beam.painted", let="{beam: kb.limit}"), "already taken"),
        (rule("beam.painted") * 2, "already defined"),
        (rule("beam.painted", for_="pots"), "unknown subject"),
        (rule("beam.painted", note="{en: '{nothing}', ru: нет}"), "unknown name"),
        (rule("beam.painted", requires="beam.painted"), "unknown key"),
        (rule("beam.painted").replace("T-1", "T-2"), "unknown provision"),
        ("- {provision: T-1, require: beam.painted}", "goes with a remedy"),
        ("- {provision: T-1}", "a rule needs"),
        ("- derive: {x: 1}", "no rule for T-1"),
    ],
)
def test_a_faulty_rule_stops_the_load(tmp_path, rules, cause):
    with pytest.raises(ProductFault, match=cause):
        load(tmp_path, rules)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("[Б1, 10, ~]", "[Б1, 10]", "2 items, expected 3"),
        ("[Б1, 10, ~]", "[б-2, 10, ~]", "listed twice"),
        ("[Б1, 10, ~]", "[Б1, 1O, ~]", "unknown unit"),
        ("at: [Б2, steel]", "at: [Б3, steel]", "matches no cell"),
        ("value: 0.3", "value: 0.3, printed: '8'", "needs its evidence"),
        (", value: 0.3", "", "needs a value"),
        ("candidates: [60, 30]", "candidates: [60, 30], reading: clear", "only an unsettled figure"),
    ],
)
def test_a_faulty_table_stops_the_load(tmp_path, old, new, cause):
    with pytest.raises(ProductFault, match=rf"tables\.yaml:\d+: .*{cause}"):
        load(tmp_path, rule("beam.painted"), tables=TABLES.replace(old, new))


def test_a_clause_needs_both_languages(tmp_path):
    with pytest.raises(ProductFault, match=r"T-1\.text\.ru: this key is required"):
        load(tmp_path, rule("beam.painted"), clauses=CLAUSES.replace(", ru: Держит.", ""))


def test_the_graph_says_what_rests_on_what(tmp_path):
    rules = "- derive: {x: halve(beam.length).half}\n" + rule("x <= kb.limit", when="beam.painted")
    graph = load(tmp_path, rules).graph
    assert graph.sources(("provision", "T-1"), "input") == ["beam.length", "beam.painted"]
    assert graph.sources(("provision", "T-1"), "calculation") == ["halve"]
    assert graph.consequences(("input", "beam.length"), "rule") == ["T-1/check", "fact/x"]
    assert "beam.load" in graph.unconnected("input")
