"""The mutation run catches what a case would notice, and nothing else."""

import random

import pytest
from tools.mutants.hunt import calculations_tried, score, survivors_of
from tools.mutants.mutations import mutants_of

from harness import cases_of
from normcheck.audit.cases import Case, CaseFile, CaseFormat
from normcheck.audit.coverage import run_case
from normcheck.audit.redundancy import checks_of
from normcheck.rulebase.catalogue import rule_base

BASE = rule_base("ke-01-56")
MUTANTS = mutants_of(BASE)
OF_THE_BLOCK = [mutant for mutant in MUTANTS if mutant.name.startswith(("KE-4 |", "kb.longest_block |"))]


def block_of(length, status):
    written = CaseFormat(name="a block", set={"blocks.1.length": length}, expect={"KE-4@blocks.1": status})
    return Case("a block", CaseFile(design="ke-01-56-warehouse.yaml", cases=[]), written)


@pytest.mark.parametrize(
    ("cases", "surviving"),
    [
        ([], {"to >=", "to <", "up", "down"}),
        ([block_of(60, "pass")], {"to <", "up", "down"}),
        ([block_of(72, "pass")], {"to >=", "up"}),
        ([block_of(72, "pass"), block_of(72.01, "fail")], set()),
    ],
)
def test_a_limit_is_pinned_only_by_cases_on_it_and_just_beyond(cases, surviving):
    assert {m.name.rpartition("| ")[2] for m in survivors_of(BASE, cases, [], OF_THE_BLOCK)} == surviving


def test_replaying_part_of_a_case_agrees_with_running_it_afresh():
    chance = random.Random(1)
    cases = chance.sample([case for case in cases_of(BASE.id) if not case.written.refused], 6)
    # The block and its mutants make sure that some are caught, whatever the samples hold.
    cases.append(block_of(72, "pass"))
    mutants = list({mutant.name: mutant for mutant in chance.sample(MUTANTS, 60) + OF_THE_BLOCK}.values())
    afresh = []
    for mutant in mutants:
        with mutant.applied():
            if not any(run_case(BASE, case).problems for case in cases):
                afresh.append(mutant.name)
    assert 0 < len(afresh) < len(mutants)
    assert [mutant.name for mutant in survivors_of(BASE, cases, [], mutants)] == afresh


def test_a_redundancy_check_catches_a_cell():
    mutants = [mutant for mutant in MUTANTS if mutant.name == "kb.steel_mass[С51] | up"]
    assert len(survivors_of(BASE, [], [], mutants)) == 1
    assert survivors_of(BASE, [], checks_of(BASE), mutants) == []


def test_a_case_that_is_already_red_stops_the_run():
    with pytest.raises(SystemExit, match="without any mutant"):
        survivors_of(BASE, [block_of(60, "fail")], [], OF_THE_BLOCK)


def test_equivalents_leave_the_score_and_a_caught_one_is_stale():
    first, second, third, _ = OF_THE_BLOCK
    found = score(BASE.id, OF_THE_BLOCK, [first, second], {first.name: "why", third.name: "why"})
    assert (found.caught, found.equivalent, found.share, found.stale) == (2, 1, 2 / 3, [third.name])


def test_a_calculations_mutant_is_caught_only_where_a_case_rests_on_its_result():
    def of_the_margin(mutants):
        return [mutant for mutant in mutants if mutant.name.startswith("bays_at_the_middle |")]

    cases = [case for case in cases_of(BASE.id) if "braced_bays" in str(case.written.set)]
    tried, survivors = calculations_tried(BASE, cases, of_the_margin)
    assert {"bays - panel_bays", "margin + 1"} <= {
        m.name.split(" | ")[1] for m in tried if m not in survivors
    }
    assert calculations_tried(BASE, [block_of(72, "pass")], of_the_margin) == ([], [])
